package org.patina.study.templates;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Writes a file only where there is none, whoever else is writing at that moment. */
public final class NewFile {
  private NewFile() {}

  /** Makes its folder too. Returns what went wrong and what to do, if anything did. */
  public static Optional<String> write(Path file, String text) {
    Path folder = Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException e) {
      return Optional.of("Its folder cannot be made: " + reason(e) + ". Choose another place.");
    }
    try {
      fill(file, Files.newOutputStream(file, StandardOpenOption.CREATE_NEW), text);
      return Optional.empty();
    } catch (FileAlreadyExistsException e) {
      return Optional.of("It exists already, and is left as it is. Choose another name.");
    } catch (IOException e) {
      return Optional.of("It cannot be written: " + reason(e) + ". Choose another place.");
    }
  }

  private static void fill(Path file, OutputStream created, String text) throws IOException {
    try (created) {
      created.write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      Files.deleteIfExists(file);
      throw e;
    }
  }

  private static String reason(IOException fault) {
    if (fault instanceof AccessDeniedException) {
      return "permission is denied";
    }
    if (fault instanceof FileAlreadyExistsException) {
      return "a file has that name";
    }
    String reason =
        fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
    return Objects.requireNonNullElse(reason, "the system refuses").toLowerCase(Locale.ROOT);
  }
}
