package org.patina.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.study.PolicyKind;
import org.patina.study.Result;
import org.patina.study.Stress;
import org.patina.study.Sweep;
import org.patina.study.SweepAxis;
import org.patina.study.SweepPlan;
import org.patina.study.SweepPoint;

/** A sweep for a person: what moves the value, where the answer changes, and then the points. */
public final class SweepText {
  private static final int BAR = 36;
  private static final int LONGEST_REPEATED = 60;
  private static final int MOST_ROWS = 100;
  private static final int MOST_ITEMS = 20;
  private static final int WIDEST_MAP = 70;

  private final Page page;
  private final Sweep sweep;
  private final SweepPlan plan;
  private final SweepWords words;
  private final Figures figures;

  private SweepText(Page page, Sweep sweep) {
    this.page = page;
    this.sweep = sweep;
    plan = sweep.plan();
    words = new SweepWords(sweep);
    figures = words.figures();
  }

  /** Empty if no study has a result. */
  public static String of(Optional<String> title, List<Sweep> sweeps) {
    List<Sweep> answered = sweeps.stream().filter(it -> it.base().best().isPresent()).toList();
    if (answered.isEmpty()) {
      return "";
    }
    Page page = new Page();
    title.ifPresent(text -> page.heading(Printable.of(text), '='));
    answered.forEach(sweep -> new SweepText(page, sweep).write());
    return page.toString();
  }

  private void write() {
    var verdict = new Verdict(sweep.base(), figures);
    page.heading("Study " + sweep.base().name() + ": " + verdict.question(), '-');
    page.sentence(verdict.recommendation());
    plan.idle()
        .forEach(it -> page.sentence("`" + it.name() + "` is not varied: " + it.reason() + "."));
    if (plan.axes().isEmpty()) {
      page.sentence(
          "That leaves nothing to vary. Name a parameter that the study uses with --vary.");
      return;
    }
    if (plan.isOfStresses()) {
      page.sentence(
          "No parameter of this study has a range, so the figures below are varied by "
              + Numerals.brief(100 * Stress.SHARE)
              + "% either way. Declare one, as in `param damage = 5000 in [2000, 9000]`, or use --vary.");
    }
    if (plan.grid()) {
      map();
    } else {
      tornado();
    }
    if (words.isUnopposed()) {
      page.sentence(
          "The study has no strategy or other policy that could do better. Add a `strategy` line to compare with.");
    } else {
      changes();
      regret();
    }
    if (plan.grid()) {
      table(IntStream.range(0, plan.axes().size()).boxed().toList(), sweep.points());
    } else {
      IntStream.range(0, plan.axes().size())
          .forEach(axis -> table(List.of(axis), sweep.along(axis)));
    }
    remarks();
  }

  private void tornado() {
    double base = sweep.base().best().orElseThrow().value();
    List<SweepWords.Swing> swings = words.swings(SweepWords::best, base);
    if (swings.isEmpty()) {
      return;
    }
    double[] ends =
        swings.stream()
            .flatMapToDouble(it -> DoubleStream.of(it.atLow(), it.atHigh(), base))
            .sorted()
            .toArray();
    double span = ends[ends.length - 1] - ends[0];
    DoubleUnaryOperator cells =
        it -> Result.isTie(base, it) ? 0 : Math.rint(BAR * Math.abs(it - base) / span);
    int left = (int) cells.applyAsDouble(ends[0]);
    Table table = new Table("lrrlrr");
    table.add(List.of(heading(), "At", "Best", "", "Best", "At"));
    for (SweepWords.Swing swing : swings) {
      boolean rises = swing.atLow() <= swing.atHigh();
      double least = Math.min(swing.atLow(), swing.atHigh());
      double most = Math.max(swing.atLow(), swing.atHigh());
      int down = least < base ? (int) cells.applyAsDouble(least) : 0;
      int up = most > base ? (int) cells.applyAsDouble(most) : 0;
      table.add(
          List.of(
              words.name(swing.axis()),
              words.value(swing.axis(), rises ? swing.low() : swing.high()),
              figures.bareValue(least),
              " ".repeat(left - down) + "#".repeat(down) + "|" + "#".repeat(up),
              figures.bareValue(most),
              words.value(swing.axis(), rises ? swing.high() : swing.low())));
    }
    page.block(table.lines());
  }

  /** A letter for each kind of best policy on a grid, and with two axes a map of them. */
  private void map() {
    List<SweepPoint> firsts = new ArrayList<>();
    StringBuilder letters = new StringBuilder();
    for (SweepPoint point : sweep.points()) {
      letters.append(point.best().isEmpty() ? '.' : letter(point, firsts));
    }
    if (firsts.size() < 2) {
      return;
    }
    page.gap();
    page.sentence("The kinds of best policy, each with its first point as an example:");
    for (int kind = 0; kind < firsts.size(); kind++) {
      char letter = (char) ('A' + kind);
      long count = letters.chars().filter(it -> it == letter).count();
      SweepPoint.Best best = firsts.get(kind).best().orElseThrow();
      page.item(
          letter
              + ", at "
              + count
              + " of "
              + letters.length()
              + " points: "
              + label(best)
              + "; "
              + summary(best)
              + ".");
    }
    if (letters.indexOf("+") >= 0) {
      page.item("+ stands for any other kind.");
    }
    if (plan.axes().size() == 2
        && plan.axes().stream().allMatch(it -> it.values().size() <= WIDEST_MAP)) {
      SweepAxis across = plan.axes().get(1);
      int width = across.values().size();
      Table table = new Table("rl");
      table.add(
          List.of(
              words.name(0),
              words.name(1)
                  + " from "
                  + words.value(1, across.low())
                  + " to "
                  + words.value(1, across.high())));
      for (int at = 0; at < letters.length(); at += width) {
        table.add(
            List.of(
                words.value(0, sweep.points().get(at).at().get(0)),
                letters.substring(at, at + width)));
      }
      page.block(table.lines());
    }
  }

  private static char letter(SweepPoint point, List<SweepPoint> firsts) {
    PolicyKind kind = point.best().orElseThrow().kind();
    for (int at = 0; at < firsts.size(); at++) {
      if (!firsts.get(at).best().orElseThrow().kind().differsFrom(kind)) {
        return (char) ('A' + at);
      }
    }
    if (firsts.size() == MOST_ITEMS) {
      return '+';
    }
    firsts.add(point);
    return (char) ('A' + firsts.size() - 1);
  }

  private void changes() {
    page.gap();
    if (sweep.changes().isEmpty()) {
      if (sweep.points().stream().filter(it -> it.best().isPresent()).count() > 1) {
        page.sentence(
            "From one point to the next, the best strategy and its decisions stay the same, apart from times and thresholds.");
      }
      return;
    }
    page.sentence("The best policy changes in kind as a value rises:");
    items(
        sweep.changes().stream()
            .map(
                it ->
                    words.name(it.axis())
                        + " "
                        + words.bracket(it)
                        + ": "
                        + SweepWords.difference(it.before().kind(), it.after().kind(), name -> name)
                        + ".")
            .toList());
    page.gap();
  }

  private void regret() {
    if (sweep.points().stream()
        .anyMatch(it -> it.loss().isPresent() && !it.at().equals(plan.base()))) {
      page.sentence(
          sweep
              .worst()
              .map(
                  it ->
                      "Keeping today's recommendation loses most at "
                          + words.place(it)
                          + ": "
                          + words.loss(it)
                          + ".")
              .orElse("Keeping today's recommendation loses nothing wherever it could be priced."));
    }
  }

  private void table(List<Integer> axes, List<SweepPoint> points) {
    if (points.size() > MOST_ROWS) {
      page.sentence(
          "For all "
              + points.size()
              + " points"
              + (plan.grid() ? "" : " of " + words.name(axes.get(0)))
              + ", use --format csv or json.");
      return;
    }
    Table table = new Table("r".repeat(axes.size()) + "rrrll");
    table.add(
        Stream.concat(
                axes.stream().map(words::name),
                Stream.of("Best", "Kept", "Loss", "Strategy", "Policy"))
            .toList());
    String above = "";
    for (SweepPoint point : points) {
      String policy = point.best().map(this::summary).orElse("");
      boolean repeats = policy.length() > LONGEST_REPEATED && policy.equals(above);
      above = policy;
      Stream<String> cells =
          Stream.of(
              point.best().map(it -> figures.bareValue(it.value())).orElse("-"),
              point.kept().isPresent() ? figures.bareValue(point.kept().getAsDouble()) : "-",
              point.loss().isPresent() ? words.lossShare(point) : "-",
              point.best().map(SweepText::label).orElse("no answer"),
              repeats ? "the same" : policy);
      table.add(
          Stream.concat(axes.stream().map(at -> words.value(at, point.at().get(at))), cells)
              .toList());
    }
    page.block(table.lines());
  }

  /** Each fault and warning once, at the first point that has it. */
  private void remarks() {
    Map<String, List<SweepPoint>> places = new LinkedHashMap<>();
    Map<String, String> messages = new HashMap<>();
    for (SweepPoint point : sweep.points()) {
      Map<String, String> own = new LinkedHashMap<>();
      point
          .problems()
          .forEach(
              it ->
                  own.put(
                      it.code() + it.span().offset(),
                      (it.isError() ? "" : "Warning: ") + it.message()));
      point
          .misfit()
          .ifPresent(
              it ->
                  own.put(
                      it.replaceAll("[-.\\d]", ""),
                      "Today's recommendation cannot be kept. " + it));
      own.forEach(messages::putIfAbsent);
      own.keySet().forEach(key -> places.computeIfAbsent(key, it -> new ArrayList<>()).add(point));
    }
    List<String> items = new ArrayList<>();
    places.forEach(
        (key, points) -> {
          int more = points.size() - 1;
          items.add(
              "At "
                  + words.place(points.get(0))
                  + (more == 0
                      ? ""
                      : ", and likewise at " + more + (more == 1 ? " more point" : " more points"))
                  + ": "
                  + messages.get(key));
        });
    page.gap();
    items(items);
  }

  private void items(List<String> items) {
    items.stream().limit(MOST_ITEMS).map(Printable::of).forEach(page::item);
    if (items.size() > MOST_ITEMS) {
      page.item("For " + (items.size() - MOST_ITEMS) + " more, use --format json.");
    }
  }

  private String heading() {
    String money = figures.currency().isEmpty() ? "Cost" : figures.currency();
    return switch (figures.terms().goal()) {
      case AVERAGE_COST -> money + " per " + figures.terms().timeUnit();
      case DISCOUNTED_COST, TOTAL_COST -> money + " " + figures.totalled();
      case AVAILABILITY -> "Availability";
    };
  }

  private static String label(SweepPoint.Best best) {
    Map<String, Double> chosen = best.kind().chosen();
    return best.kind().name()
        + (chosen.isEmpty() ? "" : " with " + Ranking.assignments(chosen))
        + (best.bound() ? " (a bound)" : "");
  }

  private String summary(SweepPoint.Best best) {
    return new PolicyWords(figures).summary(best.instructions());
  }
}
