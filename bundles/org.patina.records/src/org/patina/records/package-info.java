/**
 * Reads the table of a {@code data} block as histories, and fits the model's parameters to them.
 */
@NullMarked
package org.patina.records;

import org.jspecify.annotations.NullMarked;
