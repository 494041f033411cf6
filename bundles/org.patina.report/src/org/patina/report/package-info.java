/** Puts results and problems into sentences, tables, JSON and CSV. */
@NullMarked
package org.patina.report;

import org.jspecify.annotations.NullMarked;
