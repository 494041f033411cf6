package org.patina.diagram.scene;

/** An opaque colour, as 0xRRGGBB. */
public record Colour(int rgb) {
  public int red() {
    return rgb >> 16 & 0xFF;
  }

  public int green() {
    return rgb >> 8 & 0xFF;
  }

  public int blue() {
    return rgb & 0xFF;
  }
}
