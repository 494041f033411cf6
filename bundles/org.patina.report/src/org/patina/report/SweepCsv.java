package org.patina.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.patina.study.Sweep;
import org.patina.study.SweepAxis;
import org.patina.study.SweepPoint;
import org.patina.study.Terms;

/** A sweep for a spreadsheet: a row for each point, and at the end a column for each input. */
public final class SweepCsv {
  private static final List<String> HEADINGS =
      List.of(
          "study",
          "objective",
          "best",
          "bound",
          "value",
          "kept_value",
          "loss",
          "currency",
          "time_unit",
          "chosen",
          "policy",
          "problem");

  private SweepCsv() {}

  public static String of(List<Sweep> sweeps) {
    List<String> inputs =
        sweeps.stream()
            .flatMap(it -> it.plan().axes().stream())
            .map(SweepAxis::name)
            .distinct()
            .toList();
    StringBuilder csv = new StringBuilder();
    CsvReport.append(
        csv, Stream.concat(HEADINGS.stream(), inputs.stream().map(name -> "at_" + name)));
    for (Sweep sweep : sweeps) {
      for (SweepRow row : SweepRow.of(sweep)) {
        Stream<String> values =
            inputs.stream().map(row.at()::get).map(it -> it == null ? "" : CsvReport.number(it));
        CsvReport.append(csv, Stream.concat(cells(sweep, row.point()), values));
      }
    }
    return csv.toString();
  }

  private static Stream<String> cells(Sweep sweep, SweepPoint point) {
    Terms terms = sweep.base().terms().orElseThrow();
    Optional<SweepPoint.Best> best = point.best();
    return Stream.of(
        sweep.base().name(),
        terms.goal().key(),
        best.map(it -> it.kind().name()).orElse(""),
        best.map(it -> String.valueOf(it.bound())).orElse(""),
        best.map(it -> CsvReport.number(it.value())).orElse(""),
        number(point.kept()),
        number(point.loss()),
        CsvReport.text(terms.currency()),
        terms.timeUnit(),
        best.map(it -> Ranking.assignments(it.kind().chosen())).orElse(""),
        best.map(it -> String.join("; ", it.rules())).orElse(""),
        CsvReport.text(SweepWords.cause(point).orElse("")));
  }

  private static String number(OptionalDouble value) {
    return value.isPresent() ? CsvReport.number(value.getAsDouble()) : "";
  }
}
