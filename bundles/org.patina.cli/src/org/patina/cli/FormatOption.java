package org.patina.cli;

import picocli.CommandLine.Option;

/** The {@code --format} option of the commands whose results are tables. */
final class FormatOption {
  enum Format {
    TEXT,
    JSON,
    CSV
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json or csv.")
  private Format format = Format.TEXT;

  Format chosen() {
    return format;
  }
}
