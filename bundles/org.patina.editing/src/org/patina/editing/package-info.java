/** Turns what a user does in a diagram or a form into the smallest edit of the text. */
@NullMarked
package org.patina.editing;

import org.jspecify.annotations.NullMarked;
