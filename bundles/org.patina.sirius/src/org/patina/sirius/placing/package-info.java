/** Gives new figures the places and routes that the built-in editor would. */
@NullMarked
package org.patina.sirius.placing;

import org.jspecify.annotations.NullMarked;
