package org.patina.diagram.scene;

import java.util.List;

/**
 * A finished picture.
 *
 * @param title what it shows, for those who cannot see it
 * @param figures from the back to the front
 */
public record Scene(String title, Box bounds, Colour background, List<Figure> figures) {}
