/** Policies that act on signals, and so on a belief about the state. */
@NullMarked
package org.patina.engine.belief;

import org.jspecify.annotations.NullMarked;
