package org.patina.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Projection;
import org.patina.engine.forecast.RemainingLife;
import org.patina.study.ForecastStudy;
import org.patina.study.Result;

/** A forecast for a person. */
public final class ForecastText {
  /** More columns of conditions than this do not fit a terminal. */
  private static final int MOST_COLUMNS = 8;

  /** With more parts than this, each gets one line. */
  private static final int MOST_TABLES = 6;

  private final Page page;
  private final ForecastStudy study;
  private final ForecastWords words;
  private final Figures figures;
  private final Projection expected;

  private ForecastText(Page page, ForecastStudy study) {
    this.page = page;
    this.study = study;
    words = new ForecastWords(study);
    figures = new Figures(study.terms());
    expected = study.forecast().expected();
  }

  /** Empty if there is no forecast. */
  public static String of(Optional<String> title, List<ForecastStudy> studies) {
    if (studies.isEmpty()) {
      return "";
    }
    Page page = new Page();
    title.ifPresent(text -> page.heading(Printable.of(text), '='));
    studies.forEach(study -> new ForecastText(page, study).write());
    return page.toString();
  }

  private void write() {
    Result result = study.result();
    page.heading(
        "Study " + study.solved().name() + ": " + result.name() + Verdict.chosen(result), '-');
    page.block(new PolicyWords(figures).card(result.instructions()));
    page.sentence(words.start() + " " + words.totals());
    page.gap();
    counts();
    spend();
    List<ForecastStudy.Part> parts = study.parts();
    if (parts.size() > MOST_TABLES) {
      shares(parts);
    } else {
      parts.forEach(this::chances);
    }
    study.lives().ifPresent(this::lives);
    page.sentence(words.accuracy());
    words.simulatedLife().ifPresent(page::sentence);
  }

  private void counts() {
    List<Item> counts = words.occurring(Item.COUNTS);
    if (!counts.isEmpty()) {
      page.sentence("Expected number in each period:");
      table(counts.stream().map(it -> column(it, words.largest(it))).toList(), true);
    }
  }

  private void spend() {
    double largest = words.largest(Item.SPEND);
    List<Column> columns = new ArrayList<>();
    words.occurring(Item.COSTS).forEach(cost -> columns.add(column(cost, largest)));
    columns.add(column(Item.SPEND, largest));
    columns.add(
        new Column(
            "So far",
            period -> ForecastWords.cell(expected.total(Item.SPEND, period), largest),
            ""));
    if (study.isDiscounted()) {
      columns.add(
          new Column(
              "Present value",
              period -> ForecastWords.cell(expected.presentIn(Item.SPEND, period), largest),
              ForecastWords.cell(
                  expected.presentTotal(Item.SPEND, expected.periods() - 1), largest)));
    }
    page.sentence(
        "Expected spend in each period"
            + (figures.currency().isEmpty() ? "" : ", in " + figures.currency())
            + ":");
    table(columns, true);
  }

  private void shares(List<ForecastStudy.Part> parts) {
    page.sentence(
        "The states in which each part runs, on average over the periods. JSON and CSV give every period.");
    var table = new Table("ll");
    table.add(List.of("Part", "States"));
    parts.forEach(part -> table.add(List.of(ForecastWords.name(part), words.shares(part))));
    page.block(table.lines());
  }

  private void chances(ForecastStudy.Part part) {
    List<Column> columns = new ArrayList<>();
    for (ForecastBand band : ForecastBand.of(part, MOST_COLUMNS)) {
      columns.add(
          new Column(
              band.name(),
              period -> ForecastWords.cell(100 * band.chance(expected, period), 1),
              ""));
    }
    if (IntStream.range(0, expected.periods()).anyMatch(period -> expected.stopped(period) > 0)) {
      columns.add(
          new Column(
              "stopped", period -> ForecastWords.cell(100 * expected.stopped(period), 1), ""));
    }
    page.sentence(
        study.isOfSystem()
            ? ForecastWords.name(part)
                + (part.units() == 1 ? ": chance of" : ": share in")
                + " each state at the end of each period, after the actions, in percent:"
            : "Chance of each true condition at the end of each period, in percent:");
    table(columns, false);
  }

  private void lives(ForecastStudy.Lives lives) {
    page.sentence(words.lives(lives));
    var table = new Table("l" + "r".repeat(RemainingLife.PERCENTS.size() + 1));
    String units = figures.time(2).substring(2);
    table.add(
        Stream.concat(
                Stream.of("Remaining life, in " + units, "Mean"),
                RemainingLife.PERCENTS.stream().map(it -> it + "%"))
            .toList());
    table.add(life("Until failure, left alone", lives.untilFailure()));
    lives.untilReplacement().ifPresent(life -> table.add(life("Until replacement", life)));
    page.block(table.lines());
  }

  private static List<String> life(String name, RemainingLife life) {
    Stream<Double> mean = Stream.of(life.mean().orElse(Double.NaN));
    Stream<Double> percentiles =
        RemainingLife.PERCENTS.stream().map(it -> life.percentiles().getOrDefault(it, Double.NaN));
    return Stream.concat(
            Stream.of(name),
            Stream.concat(mean, percentiles).map(it -> it.isNaN() ? "-" : Figures.number(it, 3)))
        .toList();
  }

  private record Column(String heading, IntFunction<String> cell, String total) {}

  private Column column(Item item, double largest) {
    return new Column(
        words.heading(item),
        period -> ForecastWords.cell(expected.in(item, period), largest),
        ForecastWords.cell(expected.total(item, expected.periods() - 1), largest));
  }

  private void table(List<Column> columns, boolean totalled) {
    var table = new Table("l" + "r".repeat(columns.size()));
    table.add(
        Stream.concat(Stream.of(words.periodHeading()), columns.stream().map(Column::heading))
            .toList());
    IntStream.range(0, expected.periods())
        .forEach(
            period ->
                table.add(
                    Stream.concat(
                            Stream.of(words.periodName(period)),
                            columns.stream().map(it -> it.cell().apply(period)))
                        .toList()));
    if (totalled) {
      table.add(Stream.concat(Stream.of("Total"), columns.stream().map(Column::total)).toList());
    }
    page.block(table.lines());
  }
}
