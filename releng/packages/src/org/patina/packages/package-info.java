/** Writes what the packages hold beside the program: completions, a manual and licences. */
@NullMarked
package org.patina.packages;

import org.jspecify.annotations.NullMarked;
