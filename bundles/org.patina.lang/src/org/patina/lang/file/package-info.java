/** Reads and writes model files without losing or changing a byte that was not edited. */
@NullMarked
package org.patina.lang.file;

import org.jspecify.annotations.NullMarked;
