/** Solves in the background, and shows the results. */
@NullMarked
package org.patina.workbench.results;

import org.jspecify.annotations.NullMarked;
