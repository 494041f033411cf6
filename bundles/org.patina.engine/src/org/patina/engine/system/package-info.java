/** Parts that share a set-up cost, their policies, and what those achieve. */
@NullMarked
package org.patina.engine.system;

import org.jspecify.annotations.NullMarked;
