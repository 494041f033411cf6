package org.patina.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.patina.engine.constraint.Requirement;
import org.patina.engine.evaluation.Indicator;
import org.patina.simulation.Estimate;
import org.patina.simulation.Event;
import org.patina.simulation.Simulated;
import org.patina.study.Requirements;
import org.patina.study.Result;
import org.patina.study.SimulationStudy;
import org.patina.study.SimulationStudy.Row;
import org.patina.study.Terms;

/** A simulation for a person: its figures beside the solver's, and whether they agree. */
public final class SimulationText {
  private final Page page;
  private final Figures figures;

  private SimulationText(Page page, Terms terms) {
    this.page = page;
    figures = new Figures(terms);
  }

  /** Empty if nothing was simulated. */
  public static String estimates(
      Optional<String> title, List<SimulationStudy<Simulated>> studies, long seed) {
    return of(title, studies, seed, SimulationText::estimate);
  }

  /** Empty if nothing was traced. */
  public static String traces(
      Optional<String> title, List<SimulationStudy<List<Event>>> studies, long seed) {
    return of(title, studies, seed, SimulationText::trace);
  }

  private static <T> String of(
      Optional<String> title,
      List<SimulationStudy<T>> studies,
      long seed,
      BiConsumer<SimulationText, Row<T>> write) {
    if (studies.stream().allMatch(study -> study.rows().isEmpty())) {
      return "";
    }
    Page page = new Page();
    title.ifPresent(text -> page.heading(Printable.of(text), '='));
    for (SimulationStudy<T> study : studies) {
      for (Row<T> row : study.rows()) {
        Map<String, Double> chosen = row.solved().chosen();
        page.heading(
            "Study "
                + study.solved().name()
                + ": "
                + row.solved().name()
                + (chosen.isEmpty() ? "" : " with " + Ranking.assignments(chosen))
                + ", seed "
                + seed,
            '-');
        write.accept(new SimulationText(page, study.solved().terms().orElseThrow()), row);
      }
    }
    return page.toString();
  }

  private void estimate(Row<Simulated> row) {
    Simulated simulated = row.simulated();
    Estimate value = simulated.value();
    boolean share = figures.terms().goal() == Terms.Goal.AVAILABILITY;
    page.sentence(
        "Simulated: "
            + figures.value(value.value())
            + ", with a 99% interval of "
            + interval(value, share)
            + ".");
    page.sentence(
        "Solved: "
            + figures.value(row.solved().value())
            + (SimulationStudy.agrees(row)
                ? ". They agree."
                : ". THEY DISAGREE. That happens by chance once in a hundred times; if it does with another seed too, trust neither."));
    row.requirements().forEach(it -> page.sentence(requirement(it, simulated)));
    simulated.notes().forEach(page::sentence);
    if (!simulated.indicators().isEmpty()) {
      page.block(indicators(row));
    }
    simulated
        .cycleCosts()
        .ifPresent(
            it ->
                page.sentence(
                    "Cost of a cycle: "
                        + figures.money(it.low())
                        + " at the 5th percentile, "
                        + Figures.number(it.median())
                        + " at the 50th and "
                        + Figures.number(it.high())
                        + " at the 95th."));
    page.sentence("Events simulated: " + Figures.number((double) simulated.events(), 1) + ".");
  }

  /** A sentence that puts the simulated interval beside a required bound. */
  public static String requirement(Requirement requirement, Simulated simulated) {
    String head = "Required: " + Requirements.text(requirement) + ". ";
    Estimate estimate = simulated.indicators().get(requirement.indicator());
    if (estimate == null) {
      return head + "The simulation has no such figure.";
    }
    return head
        + "Its 99% interval, "
        + interval(estimate, requirement.indicator() == Indicator.AVAILABILITY)
        + switch (SimulationStudy.Standing.of(requirement, simulated)) {
          case MET -> ", meets that.";
          case MISSED -> ", misses that.";
          case TOO_CLOSE, UNKNOWN -> ", holds the bound: too close to tell.";
        };
  }

  private List<String> indicators(Row<Simulated> row) {
    var table = new Table("lrrrl");
    table.add(List.of("Indicator", "Simulated", "99% interval", "Solved", ""));
    Result solved = row.solved();
    // A solver that simulates, or works on a grid, is off in its indicators as in its value.
    double error = solved.value() == 0 ? 0 : solved.error() / Math.abs(solved.value());
    row.simulated()
        .indicators()
        .forEach(
            (it, estimate) -> add(table, it.key(), estimate, solved.indicators().get(it), error));
    row.simulated()
        .figures()
        .forEach((name, estimate) -> add(table, name, estimate, solved.figures().get(name), error));
    return table.lines();
  }

  private static void add(
      Table table, String name, Estimate estimate, @Nullable Double solved, double error) {
    boolean share = name.equals(Indicator.AVAILABILITY.key());
    if (estimate.value() != 0 || (solved != null && solved != 0)) {
      table.add(
          List.of(
              name,
              number(estimate.value(), share),
              interval(estimate, share),
              solved == null ? "" : number(solved, share),
              solved == null
                      || estimate.covers(solved, error * Math.abs(share ? 1 - solved : solved))
                  ? ""
                  : "outside"));
    }
  }

  private void trace(Row<List<Event>> row) {
    boolean system = row.solved().priced() instanceof Result.SystemSubject;
    var table = new Table(system ? "rlllr" : "rrllr");
    table.add(
        system
            ? List.of("Time", "Part", "Event", "State after", "Cost so far")
            : List.of("Time", "Age", "Event", "True condition", "Cost so far"));
    for (Event event : row.simulated()) {
      table.add(
          List.of(
              Figures.number(event.time(), 6),
              system ? event.part() : Figures.number(event.age().orElseThrow(), 6),
              event.what(),
              event.condition(),
              Figures.number(event.cost())));
    }
    page.block(table.lines());
  }

  private static String interval(Estimate estimate, boolean share) {
    return number(estimate.low(), share) + " to " + number(estimate.high(), share);
  }

  private static String number(double value, boolean share) {
    return share ? Figures.availability(value) : Figures.number(value);
  }
}
