package org.patina.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.patina.engine.evaluation.Indicator;
import org.patina.simulation.Estimate;
import org.patina.simulation.Event;
import org.patina.simulation.Simulated;
import org.patina.study.Requirements;
import org.patina.study.Result;
import org.patina.study.SimulationStudy;
import org.patina.study.SimulationStudy.Row;
import org.patina.study.StudyResult;

/** A simulation for a spreadsheet. Columns are only ever added at the end. */
public final class SimulationCsv {
  private static final List<String> FIGURES = List.of("setup_cost", "stops");

  private final StringBuilder csv = new StringBuilder();

  private SimulationCsv() {}

  /** One row for each result. */
  public static String estimates(List<SimulationStudy<Simulated>> studies) {
    var report = new SimulationCsv();
    List<String> headings =
        new ArrayList<>(
            List.of(
                "study",
                "name",
                "objective",
                "value",
                "low",
                "high",
                "solved",
                "agrees",
                "precise",
                "events",
                "cycle_cost_p5",
                "cycle_cost_p50",
                "cycle_cost_p95"));
    for (Indicator indicator : Indicator.values()) {
      Stream.of("", "_low", "_high").forEach(end -> headings.add(indicator.key() + end));
    }
    for (String figure : FIGURES) {
      Stream.of("", "_low", "_high").forEach(end -> headings.add(figure + end));
    }
    headings.add("requirements");
    report.append(headings);
    studies.forEach(
        study -> study.rows().forEach(row -> report.append(cells(study.solved(), row))));
    return report.csv.toString();
  }

  /** One row for each event. */
  public static String traces(List<SimulationStudy<List<Event>>> studies) {
    var report = new SimulationCsv();
    List<String> headings =
        List.of("study", "name", "time", "age", "event", "condition", "cost", "part");
    boolean systems =
        studies.stream()
            .flatMap(study -> study.rows().stream())
            .anyMatch(row -> row.solved().priced() instanceof Result.SystemSubject);
    int columns = headings.size() - (systems ? 0 : 1);
    report.append(headings.subList(0, columns));
    for (SimulationStudy<List<Event>> study : studies) {
      for (Row<List<Event>> row : study.rows()) {
        for (Event event : row.simulated()) {
          List<String> cells =
              List.of(
                  study.solved().name(),
                  row.solved().name(),
                  CsvReport.number(event.time()),
                  event.age().isPresent() ? CsvReport.number(event.age().getAsDouble()) : "",
                  event.what(),
                  event.condition(),
                  CsvReport.number(event.cost()),
                  event.part());
          report.append(cells.subList(0, columns));
        }
      }
    }
    return report.csv.toString();
  }

  private static List<String> cells(StudyResult study, Row<Simulated> row) {
    Simulated simulated = row.simulated();
    List<String> cells =
        new ArrayList<>(
            List.of(study.name(), row.solved().name(), study.terms().orElseThrow().goal().key()));
    cells.addAll(cells(simulated.value()));
    cells.add(CsvReport.number(row.solved().value()));
    cells.add(String.valueOf(SimulationStudy.agrees(row)));
    cells.add(String.valueOf(simulated.precise()));
    cells.add(String.valueOf(simulated.events()));
    List<String> absent = List.of("", "", "");
    cells.addAll(
        simulated.cycleCosts().map(it -> numbers(it.low(), it.median(), it.high())).orElse(absent));
    for (Indicator indicator : Indicator.values()) {
      Estimate estimate = simulated.indicators().get(indicator);
      cells.addAll(estimate == null ? absent : cells(estimate));
    }
    for (String figure : FIGURES) {
      Estimate estimate = simulated.figures().get(figure);
      cells.addAll(estimate == null ? absent : cells(estimate));
    }
    cells.add(
        row.requirements().stream()
            .map(
                it ->
                    Requirements.text(it) + ": " + SimulationStudy.Standing.of(it, simulated).key())
            .collect(Collectors.joining("; ")));
    return cells;
  }

  private static List<String> cells(Estimate estimate) {
    return numbers(estimate.value(), estimate.low(), estimate.high());
  }

  private static List<String> numbers(double... values) {
    return DoubleStream.of(values).mapToObj(CsvReport::number).toList();
  }

  private void append(List<String> cells) {
    csv.append(CSVFormat.RFC4180.format(cells.toArray())).append('\n');
  }
}
