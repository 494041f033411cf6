/** Turns a component and a policy into the objective's value and the indicators. */
@NullMarked
package org.patina.engine.evaluation;

import org.jspecify.annotations.NullMarked;
