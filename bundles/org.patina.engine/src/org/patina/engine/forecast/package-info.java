/**
 * What a forecast is asked and what it answers. There are no numerics here, so that the simulator
 * can answer the same question.
 */
@NullMarked
package org.patina.engine.forecast;

import org.jspecify.annotations.NullMarked;
