/** A picture as plain shapes, which the canvas, the SVG and the PNG all paint alike. */
@NullMarked
package org.patina.diagram.scene;

import org.jspecify.annotations.NullMarked;
