/** Likelihoods and their maximisation. It knows no file format and no EMF. */
@NullMarked
package org.patina.fit;

import org.jspecify.annotations.NullMarked;
