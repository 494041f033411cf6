package org.patina.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code -o} option of the commands that otherwise print their results. */
final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Put the results in this file, not on standard output.")
  private @Nullable Path file;

  @Nullable Path file() {
    return file;
  }

  /** Prints a report, or writes it to the file. False, having said why, if that fails. */
  boolean deliver(String report, Console console) {
    return OutputFile.deliver(file, report, console);
  }
}
