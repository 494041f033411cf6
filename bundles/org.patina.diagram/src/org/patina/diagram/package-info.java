/** Draws a component and a policy, for any surface. */
@NullMarked
package org.patina.diagram;

import org.jspecify.annotations.NullMarked;
