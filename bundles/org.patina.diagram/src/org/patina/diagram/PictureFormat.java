package org.patina.diagram;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.diagram.scene.Scene;

/** The files that a picture can be saved as. */
public enum PictureFormat {
  SVG,
  PNG;

  /** The format that a file's name asks for. */
  public static Optional<PictureFormat> of(Path file) {
    String name = file.toString().toUpperCase(Locale.ROOT);
    return Stream.of(values()).filter(format -> name.endsWith("." + format)).findFirst();
  }

  /**
   * The file's content. It needs no display.
   *
   * @throws org.patina.engine.Refusal if the picture cannot be had in this format
   */
  public byte[] bytes(Scene scene) {
    throw new UnsupportedOperationException();
  }
}
