/** Policies with a timer on the calendar. */
@NullMarked
package org.patina.engine.calendar;

import org.jspecify.annotations.NullMarked;
