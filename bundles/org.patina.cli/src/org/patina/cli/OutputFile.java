package org.patina.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Objects;
import org.patina.report.ProblemText;

/** The file that {@code -o} names. It gets the whole report or stays as it was. */
final class OutputFile {
  private OutputFile() {}

  static boolean wouldReplaceModel(Path output, Path model) {
    try {
      return output.toString().toLowerCase(Locale.ROOT).endsWith(".patina")
          || (Files.exists(output) && Files.isSameFile(output, model));
    } catch (IOException missingModel) {
      return false;
    }
  }

  /** Returns false, having said why, if the file could not be written. */
  static boolean write(Path output, String report, Console console) {
    try {
      if (Files.exists(output) && !Files.isRegularFile(output)) {
        // A pipe or a device cannot be replaced.
        Files.writeString(output, report);
      } else {
        replace(Files.exists(output) ? output.toRealPath() : output.toAbsolutePath(), report);
      }
      return true;
    } catch (IOException e) {
      String message = "The results cannot be written: " + reason(e) + ". Name another file.";
      console
          .err()
          .print(ProblemText.heading(output.toString(), "error", message, "file-unwritable"));
      return false;
    }
  }

  private static void replace(Path target, String report) throws IOException {
    Path draft = target.resolveSibling(".patina-" + ProcessHandle.current().pid() + ".tmp");
    try {
      Files.writeString(draft, report);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, "the system gave no reason");
  }
}
