/** Wear whose level is a continuous measure, solved on grids that are refined until it settles. */
@NullMarked
package org.patina.engine.level;

import org.jspecify.annotations.NullMarked;
