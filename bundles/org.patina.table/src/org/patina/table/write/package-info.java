/** Writes workbooks, row by row. */
@NullMarked
package org.patina.table.write;

import org.jspecify.annotations.NullMarked;
