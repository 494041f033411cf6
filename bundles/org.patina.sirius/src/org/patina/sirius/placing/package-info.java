/** Hooks into Sirius by reflection, above all to place new figures as the built-in editor would. */
@NullMarked
package org.patina.sirius.placing;

import org.jspecify.annotations.NullMarked;
