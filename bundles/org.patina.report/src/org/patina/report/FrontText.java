package org.patina.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.patina.study.Front;

/** Fronts for a terminal. */
public final class FrontText {
  private FrontText() {}

  public static String of(Optional<String> title, List<Front> fronts) {
    List<String> lines = new ArrayList<>();
    title.ifPresent(it -> lines.addAll(List.of(Printable.of(it), "")));
    for (Front front : fronts) {
      var words = new FrontWords(front);
      lines.add(
          "Study "
              + front.base().name()
              + " of "
              + front.base().asset()
              + ": cost against "
              + words.indicator());
      lines.add("");
      lines.add(words.finding());
      lines.addAll(words.remarks());
      List<Front.Point> overall = words.overall();
      table(
          lines,
          front.curves().size() > 1 ? "The best of all strategies" : "",
          words,
          overall,
          true);
      for (Front.Curve curve : front.curves()) {
        if (!curve.points().equals(front.overall())) {
          table(lines, curve.name(), words, curve.points(), false);
        }
      }
      lines.add("");
    }
    return String.join("\n", lines);
  }

  private static void table(
      List<String> lines, String title, FrontWords words, List<Front.Point> points, boolean named) {
    if (points.isEmpty()) {
      return;
    }
    lines.add("");
    if (!title.isEmpty()) {
      lines.add(title);
    }
    var table = new Table(named ? "rrrll" : "rrrl");
    Stream.concat(Stream.of(words.headings()), words.rows(points).stream())
        .forEach(
            row ->
                table.add(named ? row : List.of(row.get(0), row.get(1), row.get(2), row.get(4))));
    table.lines().forEach(line -> lines.add("  " + line));
  }
}
