/** Gives expressions their values: parameters, units, and formulas compiled to plain functions. */
@NullMarked
package org.patina.lang.value;

import org.jspecify.annotations.NullMarked;
