/** A component with its maintenance actions, every formula already worked out. */
@NullMarked
package org.patina.engine.component;

import org.jspecify.annotations.NullMarked;
