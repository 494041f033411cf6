/** Reads tables as people keep them: CSV and xlsx. */
@NullMarked
package org.patina.table;

import org.jspecify.annotations.NullMarked;
