package org.patina.diagram;

/**
 * How a diagram is shown.
 *
 * @param actionArrows whether repairs and replacements get arrows
 */
public record Look(boolean dark, boolean actionArrows) {}
