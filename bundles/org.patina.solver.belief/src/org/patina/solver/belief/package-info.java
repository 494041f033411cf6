/** Strategies for a state that inspections reveal only through signals. */
@NullMarked
package org.patina.solver.belief;

import org.jspecify.annotations.NullMarked;
