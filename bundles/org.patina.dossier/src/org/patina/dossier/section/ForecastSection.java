package org.patina.dossier.section;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.dossier.chart.Axis;
import org.patina.dossier.chart.Ink;
import org.patina.dossier.chart.XyChart;
import org.patina.dossier.page.Block;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.evaluation.Indicator;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Projection;
import org.patina.engine.forecast.SystemRows;
import org.patina.engine.propagation.Care;
import org.patina.lang.value.ValueException;
import org.patina.report.Figures;
import org.patina.report.ForecastBand;
import org.patina.report.ForecastWords;
import org.patina.study.ForecastCalendar;
import org.patina.study.ForecastQuestion;
import org.patina.study.ForecastStudy;

/** What to expect from a new component under the policy: spend, work and condition over time. */
public final class ForecastSection {
  private static final int MOST_BANDS = 7;
  private static final int MOST_CHARTS = 6;
  private static final int TABLE_ROWS = 8;

  /** Conditions are drawn at so many moments of each period, lest the periods hide the rhythm. */
  private static final int MOMENTS = 4;

  private final ForecastStudy study;
  private final ForecastWords words;
  private final Figures figures;
  private final Projection expected;
  private final ForecastCalendar calendar;

  /** The same forecast in the shorter periods. */
  private final Projection detail;

  /** The start, and the end of each of those. */
  private final double[] times;

  private ForecastSection(ForecastStudy detailed) {
    study = detailed.lives().isPresent() ? detailed.merged(MOMENTS) : detailed;
    times =
        DoubleStream.concat(
                DoubleStream.of(0),
                IntStream.range(0, detailed.forecast().periods().count())
                    .mapToDouble(detailed.calendar()::end))
            .toArray();
    detail = detailed.forecast().expected();
    words = new ForecastWords(study);
    figures = new Figures(study.terms());
    expected = study.forecast().expected();
    calendar = study.calendar();
  }

  public static List<Block> of(Subject subject) {
    try {
      return new ForecastSection(
              ForecastStudy.of(
                  subject.study(), subject.result(), ForecastQuestion.USUAL, Care.QUICK, MOMENTS))
          .blocks();
    } catch (Refusal refusal) {
      return List.of(new Block.Sentences("There is no forecast. " + refusal.reason()));
    } catch (ValueException noValue) {
      return List.of(new Block.Sentences("There is no forecast. " + noValue.problem().message()));
    }
  }

  private List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    String first = study.isOfSystem() ? "all parts new. " : "a new component. ";
    blocks.add(new Block.Sentences("The forecast starts with " + first + words.totals()));
    study.lives().ifPresent(it -> blocks.add(new Block.Sentences(words.lives(it))));
    if (study.forecast().histories() > 0
        || study.forecast().error().mostCost() > 0.01 * expected.mostCost()) {
      blocks.add(new Block.Sentences(words.accuracy()));
    }
    words.simulatedLife().ifPresent(it -> blocks.add(new Block.Sentences(it)));
    if (!words.occurring(Item.COSTS).isEmpty()) {
      blocks.add(spend());
    }
    if (study.isOfSystem()) {
      blocks.add(work());
      blocks.addAll(parts());
    } else {
      blocks.add(conditions());
    }
    blocks.add(table());
    return blocks;
  }

  private Axis time() {
    return Axis.of("Time from new (" + words.units() + ")")
        .between(0, calendar.end(expected.periods() - 1));
  }

  private Block spend() {
    // The last period may be short, but its bar is as wide as the others.
    Axis across = time().between(0, expected.periods() * calendar.every());
    var chart = new XyChart(across, Axis.of("Spend per " + words.period() + inCurrency()));
    double[] middles = byPeriod(period -> (period + 0.5) * calendar.every());
    for (Item cost : words.occurring(Item.COSTS)) {
      chart.bars(
          words.heading(cost),
          study.isOfSystem() && cost == SystemRows.SETUP_COST
              ? Ink.SECOND
              : Ink.of(Indicator.valueOf(cost.name())),
          middles,
          byPeriod(period -> expected.in(cost, period)));
    }
    int dearest =
        IntStream.range(0, expected.periods())
            .boxed()
            .max(
                Comparator.comparingDouble(
                    period -> Numerals.rounded(expected.in(Item.SPEND, period), 4)))
            .orElse(0);
    String finding =
        "Expected spend averages "
            + figures.money(
                figures.perPeriod(
                    expected.total(Item.SPEND, expected.periods() - 1)
                        / calendar.periods().until()))
            + " per "
            + figures.period()
            + ". It is "
            + figures.money(expected.in(Item.SPEND, 0))
            + " in the first "
            + words.period()
            + (dearest == 0
                ? ", and never higher."
                : ", and highest in "
                    + words.periodHeading().toLowerCase(Locale.ROOT)
                    + " "
                    + words.periodName(dearest)
                    + ", at "
                    + figures.money(expected.in(Item.SPEND, dearest))
                    + ".");
    // The other charts of a system stand in pairs.
    int parts = study.parts().size();
    boolean wide = study.isOfSystem() && parts <= MOST_CHARTS && parts % 2 == 1;
    return new Block.Exhibit("Expected spend", finding, wide, chart);
  }

  private Block conditions() {
    var chart = new XyChart(time(), Axis.of("Chance").percent().between(0, 1));
    List<ForecastBand> bands = ForecastBand.of(study.parts().get(0), MOST_BANDS);
    int working = (int) bands.stream().filter(it -> !it.failed()).count();
    double stopped = mean(overTime(0, detail::stopped));
    double outOfService = stopped;
    ForecastBand commonest = bands.get(0);
    double most = 0;
    for (int at = 0; at < bands.size(); at++) {
      ForecastBand band = bands.get(at);
      double[] chances = overTime(at == 0 ? 1 : 0, moment -> band.chance(detail, moment));
      Ink ink =
          band.failed()
              ? Ink.FAILED.pale(1.0 / (1 + at - working))
              : Ink.worn(at / Math.max(1.0, working - 1));
      area(chart, band.name(), ink, times, chances);
      outOfService += band.failed() ? mean(chances) : 0;
      if (!band.failed() && mean(chances) > most) {
        most = mean(chances);
        commonest = band;
      }
    }
    area(chart, "stopped", Ink.GREY, times, overTime(0, detail::stopped));
    if (working == 1 && outOfService < 0.02) {
      return failures();
    }
    String finding =
        "Over these "
            + words.span(calendar.end(expected.periods() - 1))
            + ", the component runs "
            + in(commonest)
            + " for about "
            + Math.round(100 * most)
            + "% of the time"
            + (stopped > 0.05
                ? ", and is stopped for about " + Math.round(100 * stopped) + "%"
                : "")
            + ". The chart shows its true condition, known or not.";
    return new Block.Exhibit("Chance of each condition", finding, false, chart);
  }

  private Block work() {
    var chart = new XyChart(time(), Axis.of("Expected number so far").fromZero());
    for (Item count : words.occurring(Item.COUNTS)) {
      chart.line(
          words.heading(count), ink(count), times, overTime(0, it -> detail.total(count, it)));
    }
    double stops = expected.most(SystemRows.STOPS);
    double jobs = expected.most(Item.REPAIRS) + expected.most(Item.REPLACEMENTS);
    String finding =
        stops == 0
            ? "The system never stops in this time."
            : "Over "
                + words.span(calendar.end(expected.periods() - 1))
                + ", expect "
                + Figures.number(stops, 3)
                + " stops. At each, "
                + Figures.number(jobs / stops, 2)
                + " units are repaired or replaced on average.";
    return new Block.Exhibit("Stops, work and failures so far", finding, false, chart);
  }

  private static Ink ink(Item count) {
    return switch (count) {
      case FAILURES -> Ink.FAILURE;
      case REPAIRS -> Ink.REPAIR;
      case REPLACEMENTS -> Ink.REPLACE;
      default -> Ink.SECOND;
    };
  }

  private List<Block> parts() {
    List<ForecastStudy.Part> parts = study.parts();
    if (parts.size() <= MOST_CHARTS) {
      return parts.stream().map(this::states).toList();
    }
    return List.of(
        new Block.Table(
            "ll",
            List.of("Part", "States in which it runs, on average"),
            parts.stream().map(it -> List.of(ForecastWords.name(it), words.shares(it))).toList()));
  }

  private Block states(ForecastStudy.Part part) {
    String up = part.units() == 1 ? "Chance" : "Share of the units";
    var chart = new XyChart(time(), Axis.of(up).percent().between(0, 1));
    List<ForecastBand> bands = ForecastBand.of(part, MOST_BANDS);
    for (int at = 0; at < bands.size(); at++) {
      ForecastBand band = bands.get(at);
      double[] shares = overTime(at == 0 ? 1 : 0, moment -> band.chance(detail, moment));
      area(chart, band.name(), Ink.worn(at / Math.max(1.0, bands.size() - 1)), times, shares);
    }
    String finding = "After each step's actions, on average: " + words.shares(part) + ".";
    return new Block.Exhibit("States of " + ForecastWords.name(part), finding, false, chart);
  }

  private String in(ForecastBand band) {
    if (study.conditions().wearing() instanceof Wearing.Life) {
      return "in working order";
    }
    boolean measured =
        study.conditions().wearing() instanceof Wearing.Wear wear && wear.scale().levels() == 0;
    return (measured ? "at a measure of " : "in ") + band.name();
  }

  /** For a component that simply works, a chart of conditions would be one flat colour. */
  private Block failures() {
    var chart = new XyChart(time(), Axis.of("Expected number so far").fromZero());
    for (Item count : words.occurring(List.of(Item.REPAIRS, Item.REPLACEMENTS, Item.FAILURES))) {
      chart.line(
          words.heading(count),
          ink(count),
          times,
          overTime(0, moment -> detail.total(count, moment)));
    }
    String finding =
        "The component is working at nearly every moment. Over "
            + words.span(calendar.end(expected.periods() - 1))
            + ", expect "
            + Figures.number(expected.most(Item.REPLACEMENTS), 2)
            + " replacements and "
            + Figures.number(expected.most(Item.FAILURES), 2)
            + " failures.";
    return new Block.Exhibit("Work and failures so far", finding, false, chart);
  }

  private static void area(XyChart chart, String name, Ink ink, double[] times, double[] chances) {
    if (Arrays.stream(chances).anyMatch(chance -> chance > 0)) {
      chart.area(name, ink, times, chances);
    }
  }

  private Block table() {
    List<Item> items = new ArrayList<>(words.occurring(Item.COUNTS));
    items.add(Item.SPEND);
    List<String> headings = new ArrayList<>(List.of(words.periodHeading()));
    items.forEach(
        item -> headings.add(words.heading(item) + (item == Item.SPEND ? inCurrency() : "")));
    List<List<String>> rows = new ArrayList<>();
    for (int period = 0; period < Math.min(TABLE_ROWS, expected.periods()); period++) {
      rows.add(row(words.periodName(period), items, period, expected::in));
    }
    int last = expected.periods() - 1;
    rows.add(row("All " + words.span(calendar.end(last)), items, last, expected::total));
    return new Block.Table("l" + "r".repeat(items.size()), headings, rows, rows.size() - 1);
  }

  private List<String> row(
      String name, List<Item> items, int period, ToDoubleBiFunction<Item, Integer> amount) {
    Stream<String> cells =
        items.stream()
            .map(
                item ->
                    ForecastWords.cell(
                        amount.applyAsDouble(item, period),
                        (item == Item.SPEND || words.largest(item) >= 1 ? 1 : 10)
                            * words.largest(item)));
    return Stream.concat(Stream.of(name), cells).toList();
  }

  private String inCurrency() {
    return figures.currency().isEmpty() ? "" : " (" + figures.currency() + ")";
  }

  private double[] byPeriod(IntToDoubleFunction figure) {
    return IntStream.range(0, expected.periods()).mapToDouble(figure).toArray();
  }

  private double[] overTime(double atFirst, IntToDoubleFunction figure) {
    return DoubleStream.concat(
            DoubleStream.of(atFirst), IntStream.range(0, detail.periods()).mapToDouble(figure))
        .toArray();
  }

  private static double mean(double[] overTime) {
    return (Arrays.stream(overTime).sum() - (overTime[0] + overTime[overTime.length - 1]) / 2)
        / (overTime.length - 1);
  }
}
