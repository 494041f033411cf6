/** Strategies that decide on the condition, as an inspection or a sensor finds it. */
@NullMarked
package org.patina.solver.inspection;

import org.jspecify.annotations.NullMarked;
