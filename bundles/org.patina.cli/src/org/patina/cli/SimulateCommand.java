package org.patina.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.patina.lang.problem.Lines;
import org.patina.report.SimulationCsv;
import org.patina.report.SimulationJson;
import org.patina.report.SimulationText;
import org.patina.simulation.Effort;
import org.patina.simulation.Event;
import org.patina.simulation.Simulated;
import org.patina.study.Result;
import org.patina.study.SimulationStudy;
import org.patina.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code patina simulate}. */
@Command(name = "simulate", description = "Check each study's results by Monte Carlo simulation.")
final class SimulateCommand implements Callable<Integer> {
  private static final Pattern PERCENTAGE = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)%");

  private final Console console;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same output (default: 1).")
  private long seed = Effort.USUAL.seed();

  @Option(
      names = "--precision",
      paramLabel = "PERCENT",
      description = "Run until the value is known to this, at 99%% confidence (default: 1%%).")
  private String precision = "1%";

  @Option(
      names = "--budget",
      paramLabel = "EVENTS",
      description = "Settle for less after this many events for one result (default: 200000000).")
  private long budget = Effort.USUAL.budget();

  @Option(names = "--policy", paramLabel = "NAME", description = "Only this strategy or policy.")
  private List<String> wanted = new ArrayList<>();

  @Option(
      names = "--trace",
      description = "Print one history of the best or the named policy, event by event.")
  private boolean trace;

  @Mixin private StudyOptions options;

  SimulateCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Effort effort = effort();
    return options.solve(console).map(solved -> simulate(solved, effort)).orElse(Exit.BAD_INPUT);
  }

  private Effort effort() {
    Matcher percentage = PERCENTAGE.matcher(precision);
    double share = percentage.matches() ? Double.parseDouble(percentage.group(1)) / 100 : 0;
    if (share <= 0 || share >= 1) {
      throw options.wrong("--precision takes a percentage above 0% and below 100%, as in 0.5%.");
    }
    if (budget < 1) {
      throw options.wrong("--budget takes a number of events above 0.");
    }
    return new Effort(seed, share, budget, Effort.USUAL.threads());
  }

  private int simulate(StudyOptions.Solved solved, Effort effort) {
    solved.report(console, solved.model().problems());
    List<String> names =
        solved.results().stream()
            .flatMap(study -> study.results().stream())
            .map(Result::name)
            .distinct()
            .toList();
    for (String name : wanted) {
      if (!names.contains(name) && solved.complete().size() == solved.results().size()) {
        throw options.wrong("--policy: " + Unknown.message("result", name, names));
      }
    }
    return trace ? trace(solved) : estimate(solved, effort);
  }

  private int estimate(StudyOptions.Solved solved, Effort effort) {
    List<SimulationStudy<Simulated>> studies = new ArrayList<>();
    try (ProgressLine progress = ProgressLine.on(console)) {
      for (StudyResult study : solved.results()) {
        studies.add(
            SimulationStudy.estimate(
                study,
                selected(study),
                effort,
                (name, share) ->
                    progress.show(
                        "simulating "
                            + study.name()
                            + ": "
                            + name
                            + ", "
                            + (int) (100 * share)
                            + "%")));
      }
    }
    Optional<String> title = solved.model().title();
    String report =
        switch (options.format()) {
          case TEXT -> SimulationText.estimates(title, studies, seed);
          case JSON ->
              SimulationJson.estimates(title, studies, seed, new Lines(solved.file().text()));
          case CSV -> SimulationCsv.estimates(studies);
        };
    return finish(solved, studies, report);
  }

  private int trace(StudyOptions.Solved solved) {
    List<SimulationStudy<List<Event>>> studies =
        solved.results().stream()
            .map(study -> SimulationStudy.trace(study, selected(study), seed))
            .toList();
    Optional<String> title = solved.model().title();
    String report =
        switch (options.format()) {
          case TEXT -> SimulationText.traces(title, studies, seed);
          case JSON -> SimulationJson.traces(title, studies, seed, new Lines(solved.file().text()));
          case CSV -> SimulationCsv.traces(studies);
        };
    return finish(solved, studies, report);
  }

  private List<Result> selected(StudyResult study) {
    if (wanted.isEmpty()) {
      return trace ? study.best().stream().toList() : study.results();
    }
    return study.results().stream().filter(result -> wanted.contains(result.name())).toList();
  }

  private <T> int finish(
      StudyOptions.Solved solved, List<SimulationStudy<T>> studies, String report) {
    for (SimulationStudy<T> study : studies) {
      Console.list(console.err(), solved.file(), study.problems());
      for (StudyResult.Skipped refused : study.refused()) {
        String message =
            "`"
                + refused.strategy()
                + "` of study `"
                + study.solved().name()
                + "` cannot be simulated. "
                + refused.reason();
        console.error(solved.file().path(), message, "no-answer");
      }
    }
    boolean delivered = options.deliver(console, report);
    return delivered && studies.stream().noneMatch(SimulationStudy::hasErrors)
        ? Exit.OK
        : Exit.BAD_INPUT;
  }
}
