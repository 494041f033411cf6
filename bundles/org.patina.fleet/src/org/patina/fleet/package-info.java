/** A work list and a budget for many assets. */
@NullMarked
package org.patina.fleet;

import org.jspecify.annotations.NullMarked;
