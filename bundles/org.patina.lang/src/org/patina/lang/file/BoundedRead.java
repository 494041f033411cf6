package org.patina.lang.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.patina.lang.problem.TextFault;

/** Reads a file's bytes within a bound on size and, for a pipe or device, on time. */
final class BoundedRead {
  static final int MAX_BYTES = 16 * 1024 * 1024;

  private static final Duration PATIENCE = Duration.ofSeconds(5);

  private BoundedRead() {}

  static byte[] bytes(Path path) throws FileException {
    if (Files.isDirectory(path)) {
      throw new FileException(
          TextFault.FILE_IS_FOLDER, "This is a folder. Name a .patina file inside it.");
    }
    byte[] bytes;
    try {
      bytes = Files.isRegularFile(path) ? head(path) : headOfStream(path);
    } catch (NoSuchFileException e) {
      throw new FileException(
          TextFault.FILE_MISSING, "There is no such file. Check its name and folder.", e);
    } catch (AccessDeniedException e) {
      throw new FileException(
          TextFault.FILE_UNREADABLE, "You may not read this file. Check its permissions.", e);
    } catch (IOException e) {
      throw new FileException(
          TextFault.FILE_UNREADABLE,
          "The file cannot be read ("
              + FileException.reason(e)
              + "). Check the path, or try a copy on a local disk.",
          e);
    }
    return withinLimit(bytes);
  }

  static byte[] withinLimit(byte[] bytes) throws FileException {
    if (bytes.length > MAX_BYTES) {
      throw new FileException(
          TextFault.FILE_TOO_LARGE,
          "The file is larger than 16 MB, the most that a model may have. Check that it is the"
              + " right file, or split it.");
    }
    return bytes;
  }

  /** Reads one byte past the limit: enough to tell that a file is too large. */
  static byte[] head(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return in.readNBytes(MAX_BYTES + 1);
    }
  }

  // Even opening a pipe can block for good, and cannot be interrupted, so another thread does it.
  private static byte[] headOfStream(Path path) throws IOException {
    var reading = new FutureTask<>(() -> head(path));
    var reader = new Thread(reading, "patina-read");
    reader.setDaemon(true);
    reader.start();
    try {
      return reading.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw new IllegalStateException(e);
    } catch (TimeoutException e) {
      reading.cancel(true);
      throw new IOException(
          "it is a pipe or device that did not end within " + PATIENCE.toSeconds() + " seconds", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("reading was interrupted", e);
    }
  }
}
