/** Lays a model out in the standard way, changing only white space. */
@NullMarked
package org.patina.lang.format;

import org.jspecify.annotations.NullMarked;
