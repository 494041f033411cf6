package org.patina.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.patina.lang.file.FileException;
import org.patina.lang.file.WholeFile;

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

  /**
   * Writes a report to the file or, with none, prints it. False, having said why, if that fails.
   */
  static boolean deliver(@Nullable Path output, String report, Console console) {
    if (output != null) {
      return write(output, report.getBytes(StandardCharsets.UTF_8), console);
    }
    console.out().print(report);
    console.out().flush();
    return true;
  }

  /** Returns false, having said why, if the file could not be written. */
  static boolean write(Path output, byte[] results, Console console) {
    return write(output, out -> out.write(results), console);
  }

  /** The same, streamed. */
  static boolean write(Path output, WholeFile.Content results, Console console) {
    try {
      WholeFile.write(output, results);
      return true;
    } catch (FileException e) {
      String message = "The results cannot be written: " + e.getMessage() + ". Name another file.";
      console.error(output, message, e.code());
      return false;
    }
  }
}
