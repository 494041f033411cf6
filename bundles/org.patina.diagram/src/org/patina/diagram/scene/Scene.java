package org.patina.diagram.scene;

import java.util.List;

/**
 * A finished picture.
 *
 * @param figures from the back to the front
 */
public record Scene(Box bounds, Colour background, List<Figure> figures) {}
