/** A form for whatever is selected in a model. */
@NullMarked
package org.patina.workbench.properties;

import org.jspecify.annotations.NullMarked;
