package org.patina.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Names;
import org.patina.engine.Numerals;
import org.patina.lang.problem.Problem;
import org.patina.study.Instruction;
import org.patina.study.PolicyKind;
import org.patina.study.Result;
import org.patina.study.Stress;
import org.patina.study.Sweep;
import org.patina.study.SweepAxis;
import org.patina.study.SweepPoint;

/** Puts what a sweep of a solved study found into words. */
public record SweepWords(Sweep sweep, Figures figures) {
  private static final int MOST_PLACES = 3;

  /** One row of a tornado: the outermost points of an axis that have a value, and those values. */
  public record Swing(int axis, double low, double atLow, double high, double atHigh) {}

  public SweepWords(Sweep sweep) {
    this(sweep, new Figures(sweep.base().terms().orElseThrow()));
  }

  /** Whether the study only prices one policy of the user's, so that nothing can beat it. */
  public boolean isUnopposed() {
    List<Result> results = sweep.base().results();
    return results.size() == 1
        && results.get(0).search().isEmpty()
        && results.get(0).chosen().isEmpty();
  }

  /** The value of the best policy at a point; NaN if it has none. */
  public static double best(SweepPoint point) {
    return point.best().map(SweepPoint.Best::value).orElse(Double.NaN);
  }

  /**
   * The axes of a sweep of one at a time, from the one that moves a value furthest from its base.
   */
  public List<Swing> swings(ToDoubleFunction<SweepPoint> value, double base) {
    List<Swing> swings = new ArrayList<>();
    for (int axis = 0; axis < sweep.plan().axes().size(); axis++) {
      List<SweepPoint> line =
          sweep.along(axis).stream().filter(it -> !Double.isNaN(value.applyAsDouble(it))).toList();
      if (!line.isEmpty()) {
        SweepPoint low = line.get(0);
        SweepPoint high = line.get(line.size() - 1);
        swings.add(
            new Swing(
                axis,
                low.at().get(axis),
                value.applyAsDouble(low),
                high.at().get(axis),
                value.applyAsDouble(high)));
      }
    }
    swings.sort(
        Comparator.comparingDouble(
            it ->
                Math.min(base, Math.min(it.atLow, it.atHigh))
                    - Math.max(base, Math.max(it.atLow, it.atHigh))));
    return swings;
  }

  public String name(int axis) {
    return axis(axis).stress().map(Stress::words).orElse(axis(axis).name());
  }

  /** A value of an axis with all its digits that matter: "14,000", "5%", or for a factor "+25%". */
  public String value(int axis, double value) {
    if (axis(axis).stress().isPresent()) {
      return value == 1 ? "0%" : (value > 1 ? "+" : "") + digits(100 * value - 100) + "%";
    }
    return axis(axis).percent() ? digits(100 * value) + "%" : digits(value);
  }

  /** As in "breakdown = 8,000" or "speed of wear +25%". */
  public String setting(int axis, double value) {
    return name(axis) + (axis(axis).stress().isPresent() ? " " : " = ") + value(axis, value);
  }

  /** What sets a point apart from the base. */
  public String place(SweepPoint point) {
    String place = settings(point, -1);
    return place.isEmpty() ? "the base values" : place;
  }

  /** As in "between 120.1 and 120.2", with the other values if it is on a grid. */
  public String bracket(Sweep.Change change) {
    String others = settings(change.below(), change.axis());
    return "between "
        + value(change.axis(), change.low())
        + " and "
        + value(change.axis(), change.high())
        + (others.isEmpty() ? "" : " (with " + others + ")");
  }

  /**
   * What is done under one kind of policy in place of another, as a clause.
   *
   * @param title names a strategy or policy
   */
  public static String difference(PolicyKind from, PolicyKind to, UnaryOperator<String> title) {
    List<String> clauses = new ArrayList<>();
    if (!from.name().equals(to.name())) {
      clauses.add(title.apply(to.name()) + " takes over from " + title.apply(from.name()));
    }
    if (!from.chosen().equals(to.chosen())) {
      clauses.add(
          "choose "
              + Ranking.assignments(to.chosen())
              + " instead of "
              + Ranking.assignments(from.chosen()));
    }
    // Next to a timer or to running to failure, every condition differs, and the names say it all.
    boolean waits =
        Stream.concat(from.actions().stream(), to.actions().stream())
            .anyMatch(it -> it.kind() == Instruction.Kind.WAIT);
    if (from.name().equals(to.name()) || !waits) {
      clauses.addAll(decisions(from, to));
    }
    return String.join("; ", clauses);
  }

  /** As in "412.0 EUR per year (3.1%)". The point must have a loss. */
  public String loss(SweepPoint point) {
    double loss = point.loss().orElseThrow();
    OptionalDouble share = sweep.lossShare(point);
    String percent = share.isPresent() ? Figures.percent(share.getAsDouble()) : "";
    String aside = percent.isEmpty() ? "" : " (" + percent + ")";
    return switch (figures.terms().goal()) {
      case AVERAGE_COST ->
          figures.money(figures.perPeriod(loss)) + " per " + figures.period() + aside;
      case DISCOUNTED_COST, TOTAL_COST -> figures.money(loss) + aside;
      case AVAILABILITY ->
          Figures.number(100 * loss, 2)
              + " percentage points of availability"
              + (percent.isEmpty() ? "" : " (" + percent + " more time out of service)");
    };
  }

  /** The loss as a share, for a table. */
  public String lossShare(SweepPoint point) {
    OptionalDouble share = sweep.lossShare(point);
    if (share.isEmpty()) {
      return point.loss().orElse(1) == 0 ? "0%" : "";
    }
    double size = share.getAsDouble();
    return size > 0 && size < 1e-4 ? "<0.01%" : Figures.percent(size);
  }

  /** Why a point lacks a figure, if it does. */
  public static Optional<String> cause(SweepPoint point) {
    return point
        .error()
        .map(Problem::message)
        .or(() -> point.misfit().map(reason -> "The policy cannot be kept. " + reason));
  }

  private SweepAxis axis(int axis) {
    return sweep.plan().axes().get(axis);
  }

  private String settings(SweepPoint point, int except) {
    return IntStream.range(0, point.at().size())
        .filter(
            at -> at != except && (sweep.plan().grid() || point.at().get(at) != axis(at).base()))
        .mapToObj(at -> setting(at, point.at().get(at)))
        .collect(Collectors.joining(", "));
  }

  /**
   * Up to eight digits, which tell any two points apart, and no zeros after the last that counts.
   */
  private static String digits(double value) {
    String text =
        Figures.number(value, Numerals.rounded(value, 8) == Numerals.rounded(value, 12) ? 8 : 6);
    return text.contains(".") && !text.contains("e") ? text.replaceFirst("\\.?0*$", "") : text;
  }

  private static List<String> decisions(PolicyKind from, PolicyKind to) {
    Map<String, List<PolicyKind.Place>> places = new LinkedHashMap<>();
    for (PolicyKind.Place place : from.placesUnlike(to)) {
      String swap =
          swap(
              from.byCondition().getOrDefault(place, Set.of()),
              to.byCondition().getOrDefault(place, Set.of()));
      places.computeIfAbsent(swap, it -> new ArrayList<>()).add(place);
    }
    List<String> clauses = new ArrayList<>();
    places.forEach((swap, where) -> clauses.add("in " + places(where) + ", " + swap));
    if (clauses.isEmpty() && !from.actions().equals(to.actions())) {
      clauses.add(swap(from.actions(), to.actions()));
    }
    if (clauses.isEmpty() && !from.onFailure().equals(to.onFailure())) {
      clauses.add("on failure, " + swap(from.onFailure(), to.onFailure()));
    }
    return clauses;
  }

  private static String swap(Set<PolicyKind.Deed> before, Set<PolicyKind.Deed> after) {
    String gained = deeds(after, before);
    String lost = deeds(before, after);
    return lost.isEmpty()
        ? "also " + gained
        : gained.isEmpty() ? "no longer " + lost : gained + " rather than " + lost;
  }

  private static String deeds(Set<PolicyKind.Deed> deeds, Set<PolicyKind.Deed> except) {
    return Names.joined(
        deeds.stream()
            .filter(deed -> !except.contains(deed))
            .map(
                deed ->
                    switch (deed.kind()) {
                      case WAIT -> "let it run";
                      case MONITOR -> "monitor";
                      case INSPECT, REPAIR, REPLACE ->
                          deed.kind().name().toLowerCase(Locale.ROOT) + " (" + deed.action() + ")";
                    })
            .toList(),
        "and");
  }

  private static String places(List<PolicyKind.Place> places) {
    int size = places.size();
    int first = places.get(0).level();
    if (first > 0 && size > 1 && places.get(size - 1).level() == first + size - 1) {
      return "levels " + first + " to " + (first + size - 1);
    }
    List<String> names =
        places.stream()
            .limit(MOST_PLACES)
            .map(it -> first > 0 ? "level " + it.level() : it.state())
            .collect(Collectors.toCollection(ArrayList::new));
    if (size > MOST_PLACES) {
      names.add((size - MOST_PLACES) + " more");
    }
    return Names.joined(names, "and");
  }
}
