/** A Sirius viewpoint over {@code .patina} files. It compiles and starts without Sirius. */
@NullMarked
package org.patina.sirius;

import org.jspecify.annotations.NullMarked;
