/** The diagram on the screen, and what mouse and keyboard do to it. */
@NullMarked
package org.patina.workbench.canvas;

import org.jspecify.annotations.NullMarked;
