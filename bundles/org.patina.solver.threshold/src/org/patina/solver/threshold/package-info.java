/** Zones of wear, each with its own interval or remedy (Castanier, Bérenguer and Grall). */
@NullMarked
package org.patina.solver.threshold;

import org.jspecify.annotations.NullMarked;
