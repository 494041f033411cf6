/** Strategies that never look at the condition to decide. */
@NullMarked
package org.patina.solver.renewal;

import org.jspecify.annotations.NullMarked;
