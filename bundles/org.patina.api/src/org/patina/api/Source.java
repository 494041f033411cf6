package org.patina.api;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.patina.lang.file.FileException;
import org.patina.lang.file.ModelFile;

/**
 * A model's text, and the file that held it.
 *
 * @param file as it was read; only a {@link #copyOf copy} is ever written
 */
record Source(String text, Optional<ModelFile> file) {
  static Source read(Path path) {
    try {
      ModelFile file = ModelFile.read(path);
      return new Source(file.text(), Optional.of(file));
    } catch (FileException e) {
      throw PatinaException.about(path, e);
    }
  }

  /** Holds a text to the limits of a file, so that the command line could read it once saved. */
  static Source of(String text) {
    try {
      holding(Path.of(""), text.getBytes(StandardCharsets.UTF_8));
    } catch (FileException e) {
      throw new PatinaException(e.code(), e.getMessage(), e);
    }
    return new Source(text.startsWith("\uFEFF") ? text.substring(1) : text, Optional.empty());
  }

  /** One that expects the bytes that were read, so that no solution writes over another's. */
  static ModelFile copyOf(ModelFile file) throws FileException {
    return holding(file.path(), file.bytesOf(file.text()));
  }

  private static ModelFile holding(Path path, byte[] bytes) throws FileException {
    try {
      return ModelFile.read(path, new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
