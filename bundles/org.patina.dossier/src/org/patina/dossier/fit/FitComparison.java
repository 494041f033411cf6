package org.patina.dossier.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.patina.dossier.chart.Axis;
import org.patina.dossier.chart.Ink;
import org.patina.dossier.chart.XyChart;
import org.patina.dossier.page.Block;
import org.patina.fit.Likelihood.Cell;
import org.patina.fit.Likelihood.Tally;

/** Observed against expected, as a sentence, charts and a table. */
public final class FitComparison {
  private static final int MOST_CHARTS = 12;
  private static final int MOST_ROWS = 150;

  private FitComparison() {}

  /** Empty if there are no tallies. */
  public static List<Block> of(List<Tally> tallies, String timeUnit) {
    if (tallies.isEmpty()) {
      return List.of();
    }
    var agreement = new Agreement(tallies);
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        agreement.verdict() == Agreement.Verdict.DISAGREES
            ? new Block.Warning(agreement.sentence())
            : new Block.Sentences(agreement.sentence()));
    List<Tally> shown = shown(tallies, agreement);
    shown.forEach(
        it ->
            blocks.add(
                new Block.Exhibit(it.title(), agreement.sentence(it), false, chart(it, timeUnit))));
    List<List<String>> rows = new ArrayList<>();
    for (Tally tally : shown) {
      String title = tally.title();
      for (Cell cell : tally.cells()) {
        rows.add(
            List.of(
                title,
                cell.name(),
                FitWords.observed(cell.observed()),
                FitWords.expected(cell.expected()),
                mark(cell, agreement)));
        title = "";
      }
    }
    // The last column would only be a heading over nothing.
    int columns = rows.stream().allMatch(it -> it.get(4).isEmpty()) ? 4 : 5;
    blocks.add(
        new Block.Table(
            "llrrl".substring(0, columns),
            List.of("Count", "Class", "Observed", "Expected", "Beyond chance").subList(0, columns),
            rows.stream().limit(MOST_ROWS).map(it -> it.subList(0, columns)).toList()));
    if (shown.size() < tallies.size() || rows.size() > MOST_ROWS) {
      blocks.add(
          new Block.Sentences("There are more counts than fit here. `patina fit` lists them all."));
    }
    return blocks;
  }

  /** Empty unless the cell stands out. */
  public static String mark(Cell cell, Agreement agreement) {
    return !agreement.standsOut(cell)
        ? ""
        : cell.observed() > cell.expected() ? "too many" : "too few";
  }

  /** In their own order. Those that differ are the last to be left out. */
  private static List<Tally> shown(List<Tally> tallies, Agreement agreement) {
    return IntStream.range(0, tallies.size())
        .boxed()
        .sorted(Comparator.comparing(at -> !agreement.differs(tallies.get(at))))
        .limit(MOST_CHARTS)
        .sorted()
        .map(tallies::get)
        .toList();
  }

  private static XyChart chart(Tally tally, String timeUnit) {
    String across = tally.classes().equals("Age") ? "Age (" + timeUnit + ")" : tally.classes();
    List<Cell> cells = tally.cells();
    double[] places = IntStream.range(0, cells.size()).asDoubleStream().toArray();
    return new XyChart(
            Axis.of(across)
                .named(cells.stream().map(Cell::name).toList())
                .between(-0.5, cells.size() - 0.5),
            Axis.of("Count").fromZero().whole())
        .bars("Observed", Ink.RUNNING, places, cells.stream().mapToDouble(Cell::observed).toArray())
        .dots("Expected", Ink.MAIN, places, cells.stream().mapToDouble(Cell::expected).toArray());
  }
}
