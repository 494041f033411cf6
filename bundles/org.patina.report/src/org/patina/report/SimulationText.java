package org.patina.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.patina.engine.evaluation.Indicator;
import org.patina.simulation.Estimate;
import org.patina.simulation.Event;
import org.patina.simulation.Simulated;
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

  private List<String> indicators(Row<Simulated> row) {
    var table = new Table("lrrrl");
    table.add(List.of("Indicator", "Simulated", "99% interval", "Solved", ""));
    row.simulated()
        .indicators()
        .forEach(
            (indicator, estimate) -> {
              boolean share = indicator == Indicator.AVAILABILITY;
              Double solved = row.solved().indicators().get(indicator);
              if (estimate.value() != 0 || (solved != null && solved != 0)) {
                table.add(
                    List.of(
                        indicator.key(),
                        number(estimate.value(), share),
                        interval(estimate, share),
                        solved == null ? "" : number(solved, share),
                        solved == null || estimate.covers(solved, 0) ? "" : "outside"));
              }
            });
    return table.lines();
  }

  private void trace(Row<List<Event>> row) {
    var table = new Table("rrllr");
    table.add(List.of("Time", "Age", "Event", "True condition", "Cost so far"));
    for (Event event : row.simulated()) {
      table.add(
          List.of(
              Figures.number(event.time(), 6),
              Figures.number(event.age(), 6),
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
