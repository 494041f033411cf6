/** Which names can be seen where, the built-in ones among them, and where they are written. */
@NullMarked
package org.patina.lang.scoping;

import org.jspecify.annotations.NullMarked;
