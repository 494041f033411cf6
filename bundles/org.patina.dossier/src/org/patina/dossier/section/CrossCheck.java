package org.patina.dossier.section;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patina.lang.problem.Problem;
import org.patina.report.Figures;
import org.patina.report.SimulationText;
import org.patina.simulation.Effort;
import org.patina.simulation.Estimate;
import org.patina.simulation.Simulated;
import org.patina.study.Result;
import org.patina.study.SimulationStudy;
import org.patina.study.StudyResult;

/** Plays the recommended policy out in the simulator, which shares no numerics with the solver. */
final class CrossCheck {
  private static final long EVENTS = 400_000;

  /** A system needs some dozens of long histories, but its events are quicker. */
  private static final long SYSTEM_EVENTS = 6_000_000;

  private CrossCheck() {}

  static String of(Subject subject) {
    SimulationStudy<Simulated> first = run(subject, 1);
    if (first.rows().isEmpty()) {
      return Stream.concat(
              first.refused().stream().map(StudyResult.Skipped::reason),
              first.problems().stream().map(Problem::message))
          .collect(Collectors.joining(" ", "None could be made. ", ""));
    }
    String found = told(subject, first.rows().get(0).simulated());
    if (SimulationStudy.agrees(first.rows().get(0))) {
      return "It agrees. " + found;
    }
    // One right value in a hundred falls outside by chance.
    return run(subject, 2).rows().stream()
        .filter(SimulationStudy::agrees)
        .map(
            it ->
                "It agrees at the second try, as happens once in a hundred times. "
                    + told(subject, it.simulated()))
        .findFirst()
        .orElse(
            "IT DISAGREES, with two seeds. Do not rely on this report until the cause is known. "
                + found);
  }

  private static SimulationStudy<Simulated> run(Subject subject, long seed) {
    return SimulationStudy.estimate(
        subject.study(),
        List.of(subject.result()),
        new Effort(
            seed,
            0.01,
            subject.result().priced() instanceof Result.SystemSubject ? SYSTEM_EVENTS : EVENTS,
            1),
        (name, share) -> {});
  }

  private static String told(Subject subject, Simulated simulated) {
    Figures figures = subject.figures();
    Estimate value = simulated.value();
    return "A separate simulation of "
        + Figures.number((double) simulated.events(), 1)
        + " events gives "
        + figures.bareValue(value.value())
        + ", with a 99% interval of "
        + figures.bareValue(value.low())
        + " to "
        + figures.bareValue(value.high())
        + ", against the computed "
        + figures.value(subject.result().value())
        + "."
        + subject.result().compliance().checks().stream()
            .map(it -> " " + SimulationText.requirement(it.requirement(), simulated))
            .collect(Collectors.joining());
  }
}
