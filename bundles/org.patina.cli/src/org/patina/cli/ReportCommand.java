package org.patina.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.patina.diagram.LayoutFile;
import org.patina.dossier.Dossier;
import org.patina.study.PatinaModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code patina report}. */
@Command(
    name = "report",
    description = "Write a report on each study, as one HTML page or Markdown.")
final class ReportCommand implements Callable<Integer> {
  private enum Format {
    HTML,
    MARKDOWN
  }

  private final Console console;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The report's file, ending in .html or .md. Without it, Markdown is printed.")
  private @Nullable Path output;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "html or markdown, whatever the file's ending.")
  private @Nullable Format format;

  @Mixin private StudyChoice studies;

  ReportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Format wanted = format == null ? byEnding() : format;
    return studies.solve(console, output).map(it -> report(it, wanted)).orElse(Exit.BAD_INPUT);
  }

  private Format byEnding() {
    String name = String.valueOf(output).toLowerCase(Locale.ROOT);
    if (output == null || name.endsWith(".md") || name.endsWith(".markdown")) {
      return Format.MARKDOWN;
    }
    if (name.endsWith(".html") || name.endsWith(".htm")) {
      return Format.HTML;
    }
    throw studies.wrong(
        "-o "
            + output
            + " must end in .html or .md. "
            + (name.endsWith(".pdf")
                ? "For a PDF, write the page and print it from a browser."
                : "For another ending, give --format."));
  }

  private int report(StudyOptions.Solved solved, Format wanted) {
    PatinaModel model = solved.model();
    solved.report(console, model.problems());
    Path path = solved.file().path();
    Dossier dossier;
    try (ProgressLine progress = ProgressLine.on(console)) {
      dossier =
          Dossier.of(
              solved.file().text(),
              path,
              model.strategies(),
              model.set(),
              solved.results(),
              LayoutFile.read(LayoutFile.beside(path)),
              progress::show);
    }
    String report = wanted == Format.HTML ? dossier.html() : dossier.markdown();
    if (!OutputFile.deliver(output, report, console)) {
      return Exit.BAD_INPUT;
    }
    if (!dossier.bugs().isEmpty()) {
      throw new IllegalStateException("A section of the report is missing", dossier.bugs().get(0));
    }
    return solved.complete().size() == solved.results().size() ? Exit.OK : Exit.BAD_INPUT;
  }
}
