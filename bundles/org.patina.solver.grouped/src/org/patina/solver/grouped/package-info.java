/** Which parts of a system to act on together. */
@NullMarked
package org.patina.solver.grouped;

import org.jspecify.annotations.NullMarked;
