/** Reaches Sirius and GMF, which this bundle is compiled without. */
@NullMarked
package org.patina.sirius.bridge;

import org.jspecify.annotations.NullMarked;
