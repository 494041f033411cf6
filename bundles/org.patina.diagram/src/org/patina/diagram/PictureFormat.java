package org.patina.diagram;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.diagram.scene.Scene;
import org.patina.engine.Refusal;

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
    return this == SVG ? Svg.of(scene).getBytes(StandardCharsets.UTF_8) : png(scene);
  }

  private static byte[] png(Scene scene) {
    // Java2D would otherwise look for a display, or contend with SWT for the one that there is.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try {
      return Png.of(scene);
    } catch (LinkageError | InternalError missing) {
      throw noFonts();
    } catch (RuntimeException failed) {
      // Some Javas report that there are no fonts with a bare exception from deep within.
      if (Stream.of(failed.getStackTrace()).anyMatch(it -> it.getClassName().contains("Font"))) {
        throw noFonts();
      }
      throw failed;
    }
  }

  private static Refusal noFonts() {
    return new Refusal(
        "This Java cannot paint a PNG, because it has no fonts or no graphics library. Save the picture as SVG, or install a full Java, fontconfig and a font such as Liberation Sans.");
  }
}
