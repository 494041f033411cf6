/** How a component wears out when it is left alone: one implementation for each kind. */
@NullMarked
package org.patina.engine.deterioration;

import org.jspecify.annotations.NullMarked;
