/** Pricing and searching when the time left matters. */
@NullMarked
package org.patina.engine.horizon;

import org.jspecify.annotations.NullMarked;
