/** The Patina language: its grammar, and the wiring of its services. */
@NullMarked
package org.patina.lang;

import org.jspecify.annotations.NullMarked;
