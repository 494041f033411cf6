/** Sparse Markov chains, solved without subtraction so that rare events keep their digits. */
@NullMarked
package org.patina.engine.chain;

import org.jspecify.annotations.NullMarked;
