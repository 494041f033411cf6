package org.patina.packages;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** Compresses files as "gzip -9n" does, which Debian asks for and Ant cannot do. */
public final class Gzip extends GZIPOutputStream {
  private static final int EXTRA_FLAGS = 8;
  private static final byte BEST_COMPRESSION = 2;

  private Gzip(OutputStream to) throws IOException {
    super(to);
    def.setLevel(Deflater.BEST_COMPRESSION);
  }

  /** Takes pairs of a file and its compressed copy. */
  public static void main(String[] arguments) throws IOException {
    for (int i = 0; i < arguments.length; i += 2) {
      var packed = new ByteArrayOutputStream();
      try (var gzip = new Gzip(packed)) {
        Files.copy(Path.of(arguments[i]), gzip);
      }
      byte[] bytes = packed.toByteArray();
      bytes[EXTRA_FLAGS] = BEST_COMPRESSION;
      Files.write(Path.of(arguments[i + 1]), bytes);
    }
  }
}
