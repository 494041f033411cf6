package org.patina.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.patina.diagram.PictureFormat;
import org.patina.diagram.scene.Scene;
import org.patina.dossier.section.FrontSection;
import org.patina.engine.Refusal;
import org.patina.engine.constraint.Frontier;
import org.patina.engine.evaluation.Indicator;
import org.patina.lang.problem.Lines;
import org.patina.report.FrontCsv;
import org.patina.report.FrontJson;
import org.patina.report.FrontText;
import org.patina.study.Forewarning;
import org.patina.study.Front;
import org.patina.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code patina front}. */
@Command(
    name = "front",
    description = "List the best policies from the cheapest to the most available.")
final class FrontCommand implements Callable<Integer> {
  private static final double CHART_WIDTH = 700;

  private final Console console;

  @Option(
      names = "--against",
      paramLabel = "INDICATOR",
      description = "Set the cost against this, such as failure_rate, and not availability.")
  private @Nullable String against;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "At most so many policies are traced for each strategy; 9 if not given.")
  private int points = 9;

  @Mixin private FormatOption format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Put the results in this file. With .svg or .png, draw the first study's chart there.")
  private @Nullable Path output;

  @Mixin private StudyChoice studies;

  FrontCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (points < 2 || points > Front.MOST_POINTS) {
      throw studies.wrong("--points must be from 2 to " + Front.MOST_POINTS + ".");
    }
    Optional<Indicator> indicator = Optional.ofNullable(against).map(this::indicator);
    return studies
        .solve(console, output)
        .map(solved -> trace(solved, indicator))
        .orElse(Exit.BAD_INPUT);
  }

  private Indicator indicator(String key) {
    List<Indicator> all = List.of(Indicator.values());
    return all.stream()
        .filter(it -> it.key().equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                studies.wrong(
                    "--against: "
                        + Unknown.message(
                            "indicator", key, all.stream().map(Indicator::key).toList())));
  }

  private int trace(StudyOptions.Solved solved, Optional<Indicator> indicator) {
    solved.report(console, solved.model().problems());
    for (StudyResult study : solved.complete()) {
      console.warn(solved.file(), Forewarning.ofFront(solved.model(), study, points));
    }
    List<Front> fronts = new ArrayList<>();
    for (StudyResult study : solved.complete()) {
      try (ProgressLine progress = ProgressLine.on(console)) {
        fronts.add(
            Front.of(
                solved.model(),
                study,
                indicator,
                new Frontier.Effort(points, true),
                doing -> progress.show("tracing " + study.name() + ": " + doing)));
      } catch (Refusal refusal) {
        console.error(
            solved.file().path(),
            "`" + study.name() + "` has no front. " + refusal.reason(),
            "no-front");
      }
    }
    return !fronts.isEmpty() && deliver(solved, fronts) && fronts.size() == solved.results().size()
        ? Exit.OK
        : Exit.BAD_INPUT;
  }

  private boolean deliver(StudyOptions.Solved solved, List<Front> fronts) {
    Optional<String> title = solved.model().title();
    String report =
        switch (format.chosen()) {
          case TEXT -> FrontText.of(title, fronts);
          case JSON -> FrontJson.of(title, fronts, new Lines(solved.file().text()));
          case CSV -> FrontCsv.of(fronts);
        };
    if (output == null || PictureFormat.of(output).isEmpty()) {
      return OutputFile.deliver(output, report, console);
    }
    return OutputFile.deliver(null, report, console) && draw(output, fronts);
  }

  private boolean draw(Path file, List<Front> fronts) {
    if (fronts.size() > 1) {
      console.say(
          file
              + ": note: this shows study "
              + fronts.get(0).base().name()
              + ". Name another with --study.");
    }
    try {
      Scene scene = FrontSection.chart(fronts.get(0)).at(CHART_WIDTH, false);
      return OutputFile.write(file, PictureFormat.of(file).orElseThrow().bytes(scene), console);
    } catch (Refusal refusal) {
      console.error(file, refusal.reason(), "no-picture");
      return false;
    }
  }
}
