package org.patina.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.patina.dossier.plan.PlanPage;
import org.patina.report.PlanCsv;
import org.patina.report.PlanJson;
import org.patina.report.PlanReport;
import org.patina.report.PlanText;
import org.patina.report.PlanXlsx;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Where a plan goes, and in which format. */
final class PlanOutput {
  private static final int MOST_SHOWN = 10_000;

  private enum Format {
    TEXT,
    CSV,
    XLSX,
    JSON,
    HTML
  }

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Put the plan in this file, in the format of its ending.")
  private @Nullable Path path;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), csv, xlsx, json or html.")
  private @Nullable Format asked;

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "How many tasks text and HTML list (default: 20).")
  private @Nullable Integer top;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description = "What CSV holds: tasks (the default), years or budget.")
  private PlanCsv.@Nullable Contents table;

  private Format format = Format.TEXT;

  @Nullable Path path() {
    return path;
  }

  /** Settles the format, before any long work. */
  void check(Path register, boolean budgeted, Function<String, ParameterException> wrong) {
    format = asked != null ? asked : byEnding(wrong);
    if (path != null
        && OutputFile.wouldReplaceModel(path, register)
        && !path.toString().endsWith(".patina")) {
      throw wrong.apply(
          "-o " + path + " would put the plan in place of the assets. Name another file.");
    }
    if (path == null && format == Format.XLSX) {
      throw wrong.apply("A workbook needs a file. Add -o plan.xlsx.");
    }
    if (top != null && format != Format.TEXT && format != Format.HTML) {
      throw wrong.apply("--top is for text and HTML. The other formats hold every task.");
    }
    if (top != null && (top < 1 || top > MOST_SHOWN)) {
      throw wrong.apply("--top takes 1 to 10,000. For every task, write xlsx, CSV or JSON.");
    }
    if (table != null && format != Format.CSV) {
      throw wrong.apply("--table is for CSV. The other formats hold every table.");
    }
    if (table == PlanCsv.Contents.BUDGET && !budgeted) {
      throw wrong.apply("--table budget needs --budget AMOUNT.");
    }
  }

  private Format byEnding(Function<String, ParameterException> wrong) {
    String name = path == null ? "" : String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    return switch (name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "") {
      case "", "txt", "patina" -> Format.TEXT;
      case "csv" -> Format.CSV;
      case "xlsx" -> Format.XLSX;
      case "json" -> Format.JSON;
      case "html", "htm" -> Format.HTML;
      default ->
          throw wrong.apply(
              "-o "
                  + path
                  + " must end in .txt, .csv, .xlsx, .json or .html. "
                  + (name.endsWith(".pdf")
                      ? "For a PDF, write the page and print it from a browser."
                      : "For another ending, give --format."));
    };
  }

  /** Whether the user is looking at the plan itself, with its warnings and bad rows. */
  boolean isOnScreen() {
    return path == null && format == Format.TEXT;
  }

  /** Returns false, having said why, if the file could not be written. */
  boolean deliver(PlanReport report, Console console) {
    if (path != null) {
      return OutputFile.write(path, out -> write(report, out, console), console);
    }
    try {
      // A line of progress would get in among the results.
      write(report, console.out(), share -> {});
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void write(PlanReport report, OutputStream out, Console console) throws IOException {
    try (ProgressLine line = ProgressLine.on(console)) {
      DoubleConsumer progress =
          share -> line.show("writing the plan: " + (int) (100 * share) + "%");
      progress.accept(0);
      if (format == Format.XLSX) {
        PlanXlsx.write(report, out, progress);
      } else {
        write(report, new OutputStreamWriter(out, StandardCharsets.UTF_8), progress);
      }
    }
  }

  private void write(PlanReport report, Writer to, DoubleConsumer progress) throws IOException {
    var out = new BufferedWriter(to, 1 << 16);
    int shown = top == null ? 20 : top;
    switch (format) {
      case CSV ->
          PlanCsv.write(report, table == null ? PlanCsv.Contents.TASKS : table, out, progress);
      case JSON -> PlanJson.write(report, out, progress);
      case HTML -> out.write(PlanPage.html(report, shown));
      default -> out.write(PlanText.of(report, shown));
    }
    out.flush();
  }
}
