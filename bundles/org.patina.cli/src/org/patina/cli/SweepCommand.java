package org.patina.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.patina.diagram.PictureFormat;
import org.patina.diagram.scene.Scene;
import org.patina.dossier.section.SweepChart;
import org.patina.engine.Refusal;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.report.SweepCsv;
import org.patina.report.SweepJson;
import org.patina.report.SweepText;
import org.patina.report.SweepWords;
import org.patina.study.Forewarning;
import org.patina.study.PatinaModel;
import org.patina.study.StudyResult;
import org.patina.study.Sweep;
import org.patina.study.SweepPlan;
import org.patina.study.SweepPoint;
import org.patina.study.SweepRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code patina sweep}. */
@Command(name = "sweep", description = "Vary parameters, and see where the best policy changes.")
final class SweepCommand implements Callable<Integer> {
  private static final double CHART_WIDTH = 700;

  private final Console console;

  @Mixin private SweepOptions varying;

  @Option(
      names = "--chart",
      paramLabel = "FILE",
      description =
          "Draw the first study's tornado, or its loss over a grid of two, as .svg or .png.")
  private @Nullable Path chart;

  @Mixin private StudyOptions options;

  SweepCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    SweepRequest request = varying.request();
    if (chart != null && PictureFormat.of(chart).isEmpty()) {
      throw options.wrong("--chart " + chart + " must end in .svg or .png.");
    }
    return options.solve(console).map(solved -> sweep(solved, request)).orElse(Exit.BAD_INPUT);
  }

  private int sweep(StudyOptions.Solved solved, SweepRequest request) {
    PatinaModel model = solved.model();
    varying.check(model);
    if (chart != null && OutputFile.wouldReplaceModel(chart, solved.file().path())) {
      throw options.wrong("--chart " + chart + " is the model. Name another file.");
    }
    // Every plan is made first, so that none is refused after hours of work on another.
    List<SweepPlan> plans = solved.results().stream().map(it -> plan(model, it, request)).toList();
    solved.report(console, model.problems());
    for (int at = 0; at < plans.size(); at++) {
      console.warn(
          solved.file(),
          Forewarning.ofSweep(
              model, solved.results().get(at), plans.get(at), Sweep.Effort.full().threads()));
    }
    List<Sweep> sweeps = new ArrayList<>();
    try (ProgressLine progress = ProgressLine.on(console)) {
      for (StudyResult study : solved.results()) {
        SweepPlan plan = plans.get(sweeps.size());
        Consumer<String> show = doing -> progress.show("sweeping " + study.name() + ": " + doing);
        sweeps.add(
            study
                .best()
                .map(best -> Sweep.run(model, study, best, plan, Sweep.Effort.full(), show))
                .orElseGet(() -> new Sweep(study, plan, List.of(), List.of())));
      }
    }
    sweeps.forEach(sweep -> Console.list(console.err(), solved.file(), faults(sweep)));
    String report =
        switch (options.format()) {
          case TEXT -> SweepText.of(model.title(), sweeps);
          case JSON -> SweepJson.of(model.title(), sweeps, new Lines(solved.file().text()));
          case CSV -> SweepCsv.of(sweeps);
        };
    boolean delivered = options.deliver(console, report);
    List<Sweep> varied = sweeps.stream().filter(it -> !it.points().isEmpty()).toList();
    if (varied.isEmpty()) {
      sweeps.forEach(
          it ->
              it.plan()
                  .idle()
                  .forEach(
                      idle ->
                          console.say(
                              "patina: `"
                                  + idle.name()
                                  + "` is not varied in `"
                                  + it.base().name()
                                  + "`: "
                                  + idle.reason()
                                  + ".")));
      console.error(solved.file().path(), "No study has anything to vary.", "nothing-varied");
      return Exit.BAD_INPUT;
    }
    boolean drawn = chart == null || draw(chart, varied);
    if (sweeps.stream()
        .flatMap(it -> faults(it).stream())
        .anyMatch(it -> it.code().equals(SweepPoint.BUG))) {
      return Exit.BUG;
    }
    return delivered && drawn && sweeps.stream().noneMatch(Sweep::hasErrors)
        ? Exit.OK
        : Exit.BAD_INPUT;
  }

  private SweepPlan plan(PatinaModel model, StudyResult study, SweepRequest request) {
    if (study.best().isEmpty()) {
      return new SweepPlan(List.of(), request.grid(), List.of());
    }
    SweepPlan plan;
    try {
      plan = SweepPlan.of(model, study, request);
    } catch (Refusal refusal) {
      throw options.wrong(refusal.reason());
    }
    if (chart != null && plan.grid() && !plan.axes().isEmpty() && plan.axes().size() != 2) {
      throw options.wrong(
          "--chart draws a grid of two parameters, but that of `"
              + study.name()
              + "` has "
              + plan.axes().size()
              + ". Name two with --vary, or leave out --grid.");
    }
    return plan;
  }

  /** Each error once, with the first point that has it. */
  private static List<Problem> faults(Sweep sweep) {
    Map<String, Problem> faults = new LinkedHashMap<>();
    for (SweepPoint point : sweep.points()) {
      point
          .error()
          .ifPresent(
              it ->
                  faults.putIfAbsent(
                      it.code() + it.span().offset(),
                      it.adding(
                          " (Sweeping `"
                              + sweep.base().name()
                              + "`, at "
                              + new SweepWords(sweep).place(point)
                              + ".)")));
    }
    return List.copyOf(faults.values());
  }

  private boolean draw(Path file, List<Sweep> sweeps) {
    Sweep first = sweeps.get(0);
    if (sweeps.size() > 1) {
      console.say(
          file
              + ": note: this shows study "
              + first.base().name()
              + ". Name another with --study.");
    }
    try {
      Scene scene = SweepChart.of(first).at(CHART_WIDTH, false);
      return OutputFile.write(file, PictureFormat.of(file).orElseThrow().bytes(scene), console);
    } catch (Refusal refusal) {
      console.error(file, refusal.reason(), "no-picture");
      return false;
    }
  }
}
