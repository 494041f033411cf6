/** The likelihoods of lifetimes and of measured wear, whose laws have a closed form. */
@NullMarked
package org.patina.fit.sample;

import org.jspecify.annotations.NullMarked;
