package org.patina.report;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.patina.engine.Numerals;
import org.patina.engine.evaluation.Indicator;
import org.patina.study.Result;
import org.patina.study.StudyResult;
import org.patina.study.Terms;

/**
 * The answer for a spreadsheet: one row for each result. Columns are only ever added at the end.
 */
public final class CsvReport {
  private static final List<String> HEADINGS =
      List.of(
          "study",
          "name",
          "best",
          "bound",
          "objective",
          "value",
          "currency",
          "time_unit",
          "chosen",
          "policy");

  private CsvReport() {}

  public static String of(List<StudyResult> studies) {
    List<Indicator> indicators = List.of(Indicator.values());
    StringBuilder csv = new StringBuilder();
    append(
        csv,
        Stream.of(
                HEADINGS.stream(),
                indicators.stream().map(Indicator::key),
                Stream.of("meets_requirements"))
            .flatMap(it -> it));
    for (StudyResult study : studies) {
      for (Result result : study.results()) {
        Terms terms = study.terms().orElseThrow();
        Stream<String> cells =
            Stream.of(
                study.name(),
                result.name(),
                String.valueOf(result.equals(study.results().get(0))),
                String.valueOf(result.bound()),
                terms.goal().key(),
                number(result.value()),
                text(terms.currency()),
                terms.timeUnit(),
                Ranking.assignments(result.chosen()),
                String.join("; ", result.rules()));
        Stream<String> figures =
            indicators.stream()
                .map(result.indicators()::get)
                .map(it -> it == null ? "" : number(it));
        append(
            csv,
            Stream.of(cells, figures, Stream.of(String.valueOf(result.compliance().isMet())))
                .flatMap(it -> it));
      }
    }
    return csv.toString();
  }

  /** Twelve digits: more than any input deserves, and free of the last digits' noise. */
  public static String number(double value) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("Not a figure: " + value);
    }
    return Numerals.significant(value, 12);
  }

  /** A spreadsheet would run a cell that starts like a formula. Names cannot start that way. */
  public static String text(String users) {
    return users.matches("(?s)\\s*[-=+@].*") ? "'" + users : users;
  }

  public static void append(StringBuilder csv, Stream<String> cells) {
    csv.append(CSVFormat.RFC4180.format(cells.toArray())).append('\n');
  }
}
