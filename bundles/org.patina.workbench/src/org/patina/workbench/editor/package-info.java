/** The editor that holds diagram and text, and the files behind it. */
@NullMarked
package org.patina.workbench.editor;

import org.jspecify.annotations.NullMarked;
