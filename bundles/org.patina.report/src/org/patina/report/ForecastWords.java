package org.patina.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Projection;
import org.patina.engine.forecast.RemainingLife;
import org.patina.engine.forecast.Start;
import org.patina.engine.forecast.SystemRows;
import org.patina.study.ForecastCalendar;
import org.patina.study.ForecastStudy;

/** Puts a forecast into sentences and table cells, for the terminal and the report alike. */
public final class ForecastWords {
  private static final int MOST_SHARES = 8;

  private final ForecastStudy study;
  private final Figures figures;
  private final Projection expected;
  private final ForecastCalendar calendar;
  private final int last;

  public ForecastWords(ForecastStudy study) {
    this.study = study;
    figures = new Figures(study.terms());
    expected = study.forecast().expected();
    calendar = study.calendar();
    last = expected.periods() - 1;
  }

  /** An item's label in this forecast. */
  public String heading(Item item) {
    if (study.isOfSystem() && (item == SystemRows.STOPS || item == SystemRows.SETUP_COST)) {
      return item == SystemRows.STOPS ? "Stops" : "Set-up";
    }
    return label(item);
  }

  /** As in "Inspections" or "Running". */
  public static String label(Item item) {
    return switch (item) {
      case INSPECTIONS, INSPECTION_COST -> "Inspections";
      case REPAIRS, REPAIR_COST -> "Repairs";
      case REPLACEMENTS, REPLACEMENT_COST -> "Replacements";
      case FAILURES, FAILURE_COST -> "Failures";
      case RUNNING_COST -> "Running";
      case DOWNTIME_COST -> "Downtime";
      case SPEND -> "Spend";
    };
  }

  /** Those of some items that come up at all. */
  public List<Item> occurring(List<Item> items) {
    return items.stream().filter(item -> expected.most(item) > 0).toList();
  }

  /** What the start means. */
  public String start() {
    Start start = study.start();
    if (study.isOfSystem()) {
      return "The forecast starts with all parts new, and those are free.";
    }
    if (start.equals(Start.NEW)) {
      return "The forecast starts with a new component, which is free.";
    }
    boolean failed = study.conditions().wearing().isFailed(start.condition());
    String found =
        failed && !(study.conditions().wearing() instanceof Wearing.States)
            ? "failed"
            : study.startMeasure().isPresent()
                ? "at a measure of " + Numerals.brief(study.startMeasure().getAsDouble())
                : (study.conditions().wearing() instanceof Wearing.Life ? "" : "in ")
                    + study.startCondition();
    String who =
        start.age() > start.ago()
            ? "The component is " + figures.time(start.age()) + " old. It"
            : "The component";
    return start.ago() == 0 || failed
        ? who + " has just been found " + found + ", so the rule for that fires now."
        : who
            + " was found "
            + found
            + " "
            + figures.time(start.ago())
            + " ago, and has run since with no failure showing. Whatever fell due in that time is done now.";
  }

  /** The totals over the whole forecast. */
  public String totals() {
    List<String> counts =
        occurring(Item.COUNTS).stream()
            .map(it -> count(expected.total(it, last)) + " " + study.key(it))
            .toList();
    String listed =
        counts.size() < 2
            ? String.join("", counts)
            : String.join(", ", counts.subList(0, counts.size() - 1))
                + " and "
                + counts.get(counts.size() - 1);
    return "Over "
        + span(calendar.end(last))
        + ", expect to spend "
        + figures.money(expected.total(Item.SPEND, last))
        + (study.isDiscounted()
            ? " ("
                + figures.money(expected.presentTotal(Item.SPEND, last))
                + " in present value, at "
                + study.terms().interest()
                + ")"
            : "")
        + (listed.isEmpty() ? "." : ", with on average " + listed + ".")
        + study.ending().map(this::ending).orElse("");
  }

  private String ending(ForecastStudy.Ending ending) {
    if (ending.cost() == 0) {
      return " The forecast ends at the study's horizon.";
    }
    return " What is left at the horizon "
        + (ending.cost() > 0 ? "costs another " : "is worth ")
        + figures.money(Math.abs(ending.cost()))
        + ", which makes a total of "
        + figures.money(ending.total())
        + (study.isDiscounted() ? " in present value." : ".");
  }

  /** As in "Head", or "Idlers (8 units)". */
  public static String name(ForecastStudy.Part part) {
    return part.name() + (part.units() == 1 ? "" : " (" + part.units() + " units)");
  }

  /** A part's states over the whole forecast, as in "Good 71%, Worn 29%". */
  public String shares(ForecastStudy.Part part) {
    List<String> shares = new ArrayList<>();
    for (ForecastBand band : ForecastBand.of(part, MOST_SHARES)) {
      double mean =
          IntStream.rangeClosed(0, last).mapToDouble(it -> band.chance(expected, it)).sum()
              / (last + 1);
      if (mean > 0) {
        shares.add(band.name() + " " + (mean < 0.005 ? "under 1" : Math.round(100 * mean)) + "%");
      }
    }
    return String.join(", ", shares);
  }

  /** Both remaining lives. */
  public String lives(ForecastStudy.Lives lives) {
    RemainingLife alone = lives.untilFailure();
    String first =
        alone.mean().orElse(1) == 0
            ? "It has failed already."
            : "Left alone, " + life(alone, "fails", "not failed");
    return first
        + " "
        + lives
            .untilReplacement()
            .map(it -> "Under the policy, " + life(it, "is replaced", "not been replaced"))
            .orElse("The policy never replaces it.");
  }

  private String life(RemainingLife life, String event, String lack) {
    SortedMap<Integer, Double> at = life.percentiles();
    if (life.mean().isEmpty()) {
      String share =
          life.beyond() > 0.9995
              ? "it has all but surely "
              : "there is a chance of " + Figures.percent(life.beyond()) + " that it has ";
      return (at.containsKey(50)
              ? "it "
                  + event
                  + " within "
                  + time(at.getOrDefault(50, 0.0))
                  + " in half of all cases, but "
              : "")
          + share
          + lack
          + " even after "
          + time(life.followed())
          + ".";
    }
    double mean = life.mean().getAsDouble();
    double low = at.getOrDefault(10, mean);
    double high = at.getOrDefault(90, mean);
    if (mean == 0) {
      return "it " + event + " now.";
    }
    String range =
        time(low).equals(time(high))
            ? "after " + time(low)
            : "between " + time(low).split(" ", 2)[0] + " and " + time(high) + " from now";
    return "it "
        + event
        + " after "
        + time(mean)
        + " on average, and in at least 80% of cases "
        + range
        + ".";
  }

  private String time(double length) {
    String exact = figures.time(Numerals.rounded(length, 3));
    return length >= 1000
        ? Figures.number(Numerals.rounded(length, 3), 3) + exact.substring(exact.indexOf(' '))
        : exact;
  }

  /** How the figures were found, and how far off they may be. */
  public String accuracy() {
    Projection error = study.forecast().error();
    String sizes =
        roughly(error.mostCost(), figures.currency())
            + " for a running total of cost, "
            + roughly(error.mostCount(), "")
            + " for one of a count, and "
            + roughly(100 * error.mostChance(), "percentage points")
            + " for a chance.";
    if (study.forecast().histories() > 0) {
      return (study.isOfSystem()
              ? "The system has too many joint states to follow that far, so these figures come from "
              : study.terms().horizon().isPresent()
                  ? "Up to a horizon, Patina computes only whole steps, and only so many cases. These figures come from "
                  : "There are too many cases to compute, so these figures come from ")
          + Figures.number(study.forecast().histories())
          + " simulated histories. At 99% confidence, their margin is at most "
          + sizes;
    }
    if (study.isOfSystem()) {
      return "The figures are computed over all joint states, not simulated.";
    }
    boolean exact =
        error.mostCost() <= 1e-9 * expected.mostCost()
            && Math.max(error.mostCount(), error.mostChance()) <= 1e-9;
    return "The figures are computed, not simulated. "
        + (exact ? "Finer grids do not change them." : "Their estimated error is at most " + sizes);
  }

  /** Empty unless the time until replacement was simulated. */
  public Optional<String> simulatedLife() {
    return study
        .lives()
        .filter(ForecastStudy.Lives::replacementSimulated)
        .flatMap(ForecastStudy.Lives::untilReplacement)
        .map(
            it ->
                "The time until replacement is simulated, to within "
                    + time(it.error())
                    + " at 99% confidence.");
  }

  private static String roughly(double size, String unit) {
    return ((size < 1e-12 ? "0" : Figures.number(Numerals.rounded(size, 2), 2)) + " " + unit)
        .strip();
  }

  /** As in "24 months". */
  public String span(double units) {
    String number = Numerals.significant(units, 5);
    return number + " " + (number.equals("1") ? calendar.unit() : units());
  }

  /** The unit of the periods, in the plural. */
  public String units() {
    return calendar.unit().equals(study.terms().timeUnit())
        ? figures.time(2).substring(2)
        : calendar.unit() + "s";
  }

  /** One period, as in "month" or "5 years". */
  public String period() {
    return isCounted() ? calendar.unit() : span(calendar.every());
  }

  /** The heading of the column that names the periods. */
  public String periodHeading() {
    String word = isCounted() ? calendar.unit() : units();
    return word.length() < 3
        ? word
        : word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
  }

  /** As in "3", or "10 to 15". */
  public String periodName(int period) {
    String end = Numerals.significant(calendar.end(period), 6);
    return isCounted() && end.equals(String.valueOf(period + 1))
        ? end
        : Numerals.significant(period * calendar.every(), 6) + " to " + end;
  }

  private boolean isCounted() {
    return Math.abs(calendar.every() - 1) < 1e-9;
  }

  /** With the decimals that give the largest of its column three digits. */
  public static String cell(double value, double largest) {
    int decimals =
        largest == 0
            ? 0
            : (int) Math.max(0, Math.min(12, 2 - Math.floor(Math.log10(largest * 1.0005))));
    String text = String.format(Locale.ROOT, "%,." + decimals + "f", value);
    return text.matches("-[0.]*") ? text.substring(1) : text;
  }

  /** The largest size of an item within one period. */
  public double largest(Item item) {
    return IntStream.rangeClosed(0, last)
        .mapToDouble(period -> Math.abs(expected.in(item, period)))
        .max()
        .orElse(0);
  }

  private static String count(double mean) {
    return Figures.number(mean, mean < 1 ? 2 : 3);
  }
}
