package org.patina.benchmarks;

import java.util.List;
import java.util.Locale;

/** One row of the speed table. A figure of NaN stands for work that failed. */
record Finding(String work, String target, String figure, boolean met) {
  static Finding atMost(String work, double limit, double figure, String unit) {
    return new Finding(
        work, "at most " + brief(limit) + unit, shown(figure, unit), figure <= limit);
  }

  static Finding atLeast(String work, double limit, double figure, String unit) {
    return new Finding(
        work, "at least " + brief(limit) + unit, shown(figure, unit), figure >= limit);
  }

  /** Adds the two times behind a ratio. */
  Finding being(double milliseconds, double against) {
    String times = String.format(Locale.ROOT, " (%,.0f / %,.0f ms)", milliseconds, against);
    return Double.isNaN(milliseconds + against)
        ? this
        : new Finding(work, target, figure + times, met);
  }

  static String table(List<Finding> findings) {
    int works = findings.stream().mapToInt(it -> it.work.length()).max().orElse(1);
    int targets = findings.stream().mapToInt(it -> it.target.length()).max().orElse(1);
    int figures = findings.stream().mapToInt(it -> it.figure.length()).max().orElse(1);
    String row = "%-" + works + "s  %-" + targets + "s  %-" + figures + "s  %s%n";
    var table = new StringBuilder(row.formatted("Work", "Target", "Figure", "Met"));
    for (Finding it : findings) {
      table.append(row.formatted(it.work, it.target, it.figure, it.met ? "yes" : "NO"));
    }
    return table.toString();
  }

  private static String brief(double limit) {
    return Double.toString(limit).replaceFirst("\\.0$", "");
  }

  private static String shown(double figure, String unit) {
    return Double.isNaN(figure) ? "failed" : String.format(Locale.ROOT, "%.2f", figure) + unit;
  }
}
