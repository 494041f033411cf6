/** Sizes and places figures as the built-in editor would. */
@NullMarked
package org.patina.sirius.placing;

import org.jspecify.annotations.NullMarked;
