package org.patina.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.patina.engine.Refusal;
import org.patina.engine.propagation.Care;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.lang.value.ValueException;
import org.patina.report.ForecastCsv;
import org.patina.report.ForecastJson;
import org.patina.report.ForecastText;
import org.patina.report.ProblemText;
import org.patina.study.ForecastQuestion;
import org.patina.study.ForecastStudy;
import org.patina.study.Result;
import org.patina.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code patina forecast}. */
@Command(
    name = "forecast",
    description = "Forecast conditions, work and spend under a policy, period by period.")
final class ForecastCommand implements Callable<Integer> {
  private final Console console;

  @Mixin private StudyChoice studies;
  @Mixin private ForecastOptions asked;

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      description = "This strategy or policy (default: each study's best).")
  private List<String> wanted = new ArrayList<>();

  @Mixin private FormatOption format;

  @Mixin private OutputOption output;

  /** What has no forecast, and why. */
  private final List<String> refusals = new ArrayList<>();

  ForecastCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    ForecastQuestion question = asked.question(studies::wrong);
    return studies
        .solve(
            console,
            output.file(),
            (model, study) -> {
              Optional<String> objection = question.objection(model, study);
              objection.ifPresent(
                  reason -> refusals.add("Study `" + study + "` has no forecast. " + reason));
              return objection.isEmpty();
            })
        .map(solved -> forecast(solved, question))
        .orElse(Exit.BAD_INPUT);
  }

  private int forecast(StudyOptions.Solved solved, ForecastQuestion question) {
    solved.report(console, solved.model().problems());
    boolean complete = refusals.isEmpty() && solved.complete().size() == solved.results().size();
    List<String> names =
        solved.results().stream()
            .flatMap(study -> study.results().stream())
            .map(Result::name)
            .distinct()
            .toList();
    for (String name : wanted) {
      if (complete && !names.contains(name)) {
        throw studies.wrong("--policy: " + Unknown.message("result", name, names));
      }
    }
    List<ForecastStudy> forecasts = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    try (ProgressLine progress = ProgressLine.on(console)) {
      for (StudyResult study : solved.results()) {
        for (Result result : selected(study)) {
          progress.show("forecasting " + study.name() + ": " + result.name());
          try {
            forecasts.add(ForecastStudy.of(study, result, question, Care.FULL));
          } catch (ValueException e) {
            problems.add(e.problem());
          } catch (Refusal e) {
            refusals.add(
                "`"
                    + result.name()
                    + "` of study `"
                    + study.name()
                    + "` has no forecast. "
                    + e.reason());
          }
        }
      }
    }
    Console.list(console.err(), solved.file(), problems.stream().distinct().toList());
    String path = solved.file().path().toString();
    refusals.forEach(
        it -> console.err().print(ProblemText.heading(path, "error", it, "no-answer")));
    console.err().flush();
    boolean delivered = !forecasts.isEmpty() && deliver(solved, forecasts);
    return delivered && complete && refusals.isEmpty() && problems.isEmpty()
        ? Exit.OK
        : Exit.BAD_INPUT;
  }

  private List<Result> selected(StudyResult study) {
    return wanted.isEmpty()
        ? study.best().stream().toList()
        : study.results().stream().filter(result -> wanted.contains(result.name())).toList();
  }

  private boolean deliver(StudyOptions.Solved solved, List<ForecastStudy> forecasts) {
    Optional<String> title = solved.model().title();
    String report =
        switch (format.chosen()) {
          case TEXT -> ForecastText.of(title, forecasts);
          case JSON ->
              ForecastJson.of(title, solved.results(), forecasts, new Lines(solved.file().text()));
          case CSV -> ForecastCsv.of(forecasts);
        };
    return output.deliver(report, console);
  }
}
