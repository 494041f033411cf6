/** Probability laws. */
@NullMarked
package org.patina.engine.law;

import org.jspecify.annotations.NullMarked;
