/** Brings the language services into the Generic Editor. */
@NullMarked
package org.patina.workbench.text;

import org.jspecify.annotations.NullMarked;
