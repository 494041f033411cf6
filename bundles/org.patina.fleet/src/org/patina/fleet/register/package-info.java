/** Reads the table that lists a fleet's assets. */
@NullMarked
package org.patina.fleet.register;

import org.jspecify.annotations.NullMarked;
