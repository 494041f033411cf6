/** An open model, as the editor and the views share it. */
@NullMarked
package org.patina.workbench;

import org.jspecify.annotations.NullMarked;
