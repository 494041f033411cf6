/** Reads text into a model, or says in plain words why it cannot be read. */
@NullMarked
package org.patina.lang.syntax;

import org.jspecify.annotations.NullMarked;
