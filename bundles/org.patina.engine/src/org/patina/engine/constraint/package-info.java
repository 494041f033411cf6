/** The best policy within bounds on its indicators. */
@NullMarked
package org.patina.engine.constraint;

import org.jspecify.annotations.NullMarked;
