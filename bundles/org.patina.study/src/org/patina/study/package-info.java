/** Loads a model, solves its studies, and writes their answers back. */
@NullMarked
package org.patina.study;

import org.jspecify.annotations.NullMarked;
