package org.patina.dossier.chart;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.dossier.page.Block;
import org.patina.engine.evaluation.Indicator;

/** Charts of every kind, with ordinary data and with awkward data. */
final class Samples {
  static final String HOSTILE = "</svg><script>\"&'\u0000\u202E\n 水泵 " + "W".repeat(300);
  private static final double NAN = Double.NaN;

  private Samples() {}

  static double[] range(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(at -> from + (to - from) * at / (count - 1))
        .toArray();
  }

  static double[] map(double[] xs, DoubleUnaryOperator function) {
    return DoubleStream.of(xs).map(function).toArray();
  }

  static double[][] grid(double[] xs, double[] ys, DoubleBinaryOperator function) {
    return DoubleStream.of(ys)
        .mapToObj(y -> map(xs, x -> function.applyAsDouble(x, y)))
        .toArray(double[][]::new);
  }

  static List<Block.Picture> ordinary() {
    return Stream.concat(plots().stream(), maps().stream()).toList();
  }

  private static List<Block.Picture> plots() {
    double[] days = range(3, 400, 3000);
    double[] years = range(1, 30, 30);
    var states = new XyChart(Axis.of("Age (days)"), Axis.of("Chance").percent());
    var spend = new XyChart(Axis.of("Year").whole(), Axis.of("Expected spend (EUR)"));
    for (int at = 0; at < 5; at++) {
      int state = at;
      states.area(
          "Condition " + at,
          at == 4 ? Ink.FAILED : Ink.worn(at / 3.0),
          days,
          map(
              days,
              it ->
                  new int[] {1, 4, 6, 4, 1}[state]
                      * Math.pow(1 - Math.exp(-it / 150), state)
                      * Math.exp(-it / 150 * (4 - state))));
      Indicator kind = Indicator.values()[Indicator.INSPECTION_COST.ordinal() + at];
      spend.bars(
          kind.key(),
          Ink.of(kind),
          years,
          map(years, it -> 4e5 * (1.2 + Math.sin(it / 3 + state))));
    }
    return List.of(
        new XyChart(Axis.of("Interval (days)"), Axis.of("Cost (EUR per year)").capped(16_000))
            .xZone("Within 5%", Ink.MAIN, 15, 80)
            .xZone("Within 1%", Ink.MAIN, 25, 50)
            .line("", Ink.MAIN, days, map(days, it -> 10_000 + 30_000 / it + 25 * it))
            .yLine("Today: 12,583", 12_583)
            .point("Best: 35 days", Ink.MAIN, 34.6, 11_732)
            .point("Monthly", Ink.SECOND, 30, 11_750),
        states.xLine("Replaced", 300),
        spend.yLine("Long run", 2.4e6),
        new XyChart(Axis.of("Year"), Axis.of("Availability").percent())
            .band(
                "80% of cases",
                Ink.MAIN,
                years,
                map(years, it -> 0.99999 - it * 2e-6),
                map(years, it -> 1 - it * 3e-7))
            .line("Mean", Ink.MAIN, years, map(years, it -> 0.999995 - it * 1e-6))
            .steps(
                "Promised",
                Ink.SECOND,
                years,
                map(years, it -> 0.99998 - Math.floor(it / 8) * 1e-5))
            .yZone("Penalty", Ink.FAILURE, Double.NEGATIVE_INFINITY, 0.99994),
        new BarChart(Axis.of("Cost (EUR per year)"))
            .part("Repairs", Ink.REPAIR)
            .part("Failures", Ink.FAILURE)
            .bar("Sequential inspection", "900", 200, 700)
            .stressed()
            .bar("Today", "1,400", -100, 1500)
            .bar("Sensors (bound)", "600", 400, 200)
            .faint(),
        new Tornado(Axis.of("Cost (EUR per year)"), "As modelled: 900", 900)
            .row("price of a new pump", "50", 700, "200", 1300)
            .row("life", "2 years", 1100, "9 years", 800)
            .row("interval", "10", 1000, "90", 950)
            .row("idle", "1", 900, "2", NAN));
  }

  private static List<Block.Picture> maps() {
    double[] xs = range(0.1, 4, 40);
    return List.of(
        HeatMap.of(
                Axis.of("Threshold (mm)"),
                Axis.of("Interval (years)"),
                xs,
                xs,
                Axis.of("Cost (EUR per year)"),
                grid(xs, xs, (x, y) -> y > x + 2 ? NAN : 1000 * (x + 4 / x + y + 1 / y)))
            .point("Best: 6,000", 2, 1));
  }

  static List<Block.Picture> awkward() {
    Axis nasty = Axis.of(HOSTILE);
    double[] xs = range(0, 4, 5);
    var lines = new XyChart(nasty, nasty);
    var areas = new XyChart(Axis.of("x"), Axis.of("y"));
    var bars = new BarChart(nasty);
    for (int at = 0; at < 50; at++) {
      int slope = at;
      lines.line(
          at + (at % 9 == 0 ? HOSTILE : ""), Ink.series(at), xs, map(xs, it -> slope * it * it));
      areas.area(
          "Level " + at, Ink.worn(at / 49.0), xs, map(xs, it -> 1 + Math.sin(it + slope / 9.0)));
      bars.part("Part " + at, Ink.series(at));
    }
    for (int at = 0; at < 7; at++) {
      areas.point("Point " + at, Ink.series(at), 4, 50);
    }
    return List.of(
        lines.point(HOSTILE, Ink.TEXT, 1, 400).xLine(HOSTILE, 2).yZone(HOSTILE, Ink.MAIN, 500, 700),
        areas,
        new XyChart(Axis.of("x"), Axis.of("y"))
            .line("none", Ink.MAIN, new double[0], new double[0]),
        new XyChart(Axis.of("x"), Axis.of("y").percent())
            .line("constant", Ink.MAIN, xs, map(xs, it -> 1)),
        new XyChart(
                Axis.of("x").named(List.of("New", HOSTILE, "Fair", "Poor", "Failed")), Axis.of("y"))
            .bars("", Ink.MAIN, xs, new double[] {3e-9, -1e-9, NAN, 0, 2e-9}),
        new XyChart(Axis.of("x"), Axis.of("y"))
            .line(
                "gaps",
                Ink.MAIN,
                map(xs, it -> it * 1e200),
                new double[] {1e-200, 1e100, Double.POSITIVE_INFINITY, 7, -1}),
        bars.bar(HOSTILE, HOSTILE, range(1e9, 2e9, 50)).bar("", "", NAN),
        new Tornado(nasty, HOSTILE, 0).row(HOSTILE, HOSTILE, 0, HOSTILE, 0),
        HeatMap.of(
                nasty, nasty, new double[] {3}, xs, nasty, grid(new double[] {3}, xs, (x, y) -> 7))
            .point(HOSTILE, 3, 2),
        HeatMap.of(
                Axis.of("x"),
                Axis.of("y"),
                xs,
                xs,
                Axis.of("z").percent(),
                grid(xs, xs, (x, y) -> 1 - 1e-7 * Math.exp(x + y)))
            .cells());
  }
}
