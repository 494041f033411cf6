package org.patina.lang.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.patina.lang.problem.TextFault;

/** Writes a file that need not exist yet. It gets all of its bytes, or stays as it was. */
public final class WholeFile {
  /** Writes what a file is to hold, which need not fit in memory. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

  /**
   * Writes the bytes.
   *
   * @throws FileException whose message is the cause alone, as in "its folder does not exist"
   */
  public static void write(Path file, byte[] bytes) throws FileException {
    write(file, out -> out.write(bytes));
  }

  /** The same, streamed. */
  public static void write(Path file, Content content) throws FileException {
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device cannot be replaced.
        fill(file, content);
      } else {
        replace(Files.exists(file) ? file.toRealPath() : file.toAbsolutePath(), content);
      }
    } catch (NoSuchFileException e) {
      throw new FileException(TextFault.FILE_UNWRITABLE, "its folder does not exist", e);
    } catch (AccessDeniedException e) {
      throw new FileException(TextFault.FILE_UNWRITABLE, "permission is denied", e);
    } catch (IOException e) {
      throw new FileException(TextFault.FILE_UNWRITABLE, FileException.reason(e), e);
    }
  }

  private static void fill(Path file, Content content) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      content.writeTo(out);
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    // A rename asks only the folder's leave.
    if (Files.exists(target) && AtomicWrite.isReadOnly(target)) {
      throw new IOException("it is read-only");
    }
    try (var draft = new Replacement(target)) {
      draft.fill(content);
      draft.takePlace();
    }
  }
}
