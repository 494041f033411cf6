package org.patina.lang.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.patina.lang.problem.TextFault;

/** Writes a file that need not exist yet. It gets all of its bytes, or stays as it was. */
public final class WholeFile {
  private WholeFile() {}

  /**
   * Writes the bytes.
   *
   * @throws FileException whose message is the cause alone, as in "its folder does not exist"
   */
  public static void write(Path file, byte[] bytes) throws FileException {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device cannot be replaced.
        Files.write(file, bytes);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), bytes);
      }
    } catch (NoSuchFileException e) {
      throw new FileException(TextFault.FILE_UNWRITABLE, "its folder does not exist", e);
    } catch (AccessDeniedException e) {
      throw new FileException(TextFault.FILE_UNWRITABLE, "permission is denied", e);
    } catch (IOException e) {
      throw new FileException(TextFault.FILE_UNWRITABLE, FileException.reason(e), e);
    }
  }

  private static void replace(Path target, byte[] bytes) throws IOException {
    Path draft = target.resolveSibling(".patina-" + UUID.randomUUID() + ".tmp");
    try {
      Files.write(draft, bytes);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
