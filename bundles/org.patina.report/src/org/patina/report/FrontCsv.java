package org.patina.report;

import java.util.List;
import java.util.stream.Stream;
import org.patina.study.Front;

/** Fronts for a spreadsheet: a row for each policy of each strategy, and for each of the user's. */
public final class FrontCsv {
  private static final List<String> HEADINGS =
      List.of(
          "study",
          "name",
          "cost_kind",
          "cost",
          "against",
          "figure",
          "overall",
          "bound",
          "meets",
          "currency",
          "time_unit",
          "chosen",
          "policy");

  private FrontCsv() {}

  public static String of(List<Front> fronts) {
    StringBuilder csv = new StringBuilder();
    CsvReport.append(csv, HEADINGS.stream());
    for (Front front : fronts) {
      List<Front.Point> overall = front.overall();
      Stream.concat(
              front.curves().stream().flatMap(it -> it.points().stream()), front.own().stream())
          .forEach(point -> CsvReport.append(csv, cells(front, point, overall.contains(point))));
    }
    return csv.toString();
  }

  private static Stream<String> cells(Front front, Front.Point point, boolean overall) {
    return Stream.of(
        front.base().name(),
        point.name(),
        front.terms().goal().key(),
        CsvReport.number(point.cost()),
        front.against().key(),
        CsvReport.number(point.figure()),
        String.valueOf(overall),
        String.valueOf(point.bound()),
        String.valueOf(front.meets(point)),
        CsvReport.text(front.terms().currency()),
        front.terms().timeUnit(),
        Ranking.assignments(point.chosen()),
        String.join("; ", point.rules()));
  }
}
