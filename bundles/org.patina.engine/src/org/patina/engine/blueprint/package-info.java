/**
 * A component as the user described it, with every formula compiled. There are no numerics here, so
 * that the simulator can check the solvers from the same description.
 */
@NullMarked
package org.patina.engine.blueprint;

import org.jspecify.annotations.NullMarked;
