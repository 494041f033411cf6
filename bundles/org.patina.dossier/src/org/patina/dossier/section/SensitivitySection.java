package org.patina.dossier.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.dossier.page.Block;
import org.patina.engine.Names;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.report.SweepWords;
import org.patina.study.PatinaModel;
import org.patina.study.PolicyKind;
import org.patina.study.Result;
import org.patina.study.Stress;
import org.patina.study.Sweep;
import org.patina.study.SweepPlan;
import org.patina.study.SweepRequest;
import org.patina.study.Workload;

/** What the uncertain inputs do to the cost, and whether they would change the advice. */
public final class SensitivitySection {
  /** The workload that all the studies of a model share. */
  private static final double BUDGET = 400;

  private static final double TOO_SLOW = 30_000;
  private static final int MOST_SOLVES = 40;
  private static final int MOST_LISTED = 6;
  private static final int MOST_ROWS = 12;

  /** A change is located to this share of the value. */
  private static final double CLOSENESS = 0.02;

  private final Subject subject;
  private final Sweep sweep;
  private final SweepWords words;
  private final ValueAxis measure;
  private final boolean recommended;

  private SensitivitySection(Subject subject, Sweep sweep) {
    this.subject = subject;
    this.sweep = sweep;
    words = new SweepWords(sweep);
    measure = new ValueAxis(subject.figures());
    recommended =
        subject.study().best().orElseThrow().equals(subject.result())
            && !subject.result().bound()
            && !words.isUnopposed();
  }

  public static List<Block> of(Subject subject) {
    double work = Workload.of(subject.study());
    if (work > TOO_SLOW) {
      return List.of(
          new Block.Sentences(
              "The model is too large to vary its inputs here. The command `patina sweep` does that, given time."));
    }
    PatinaModel model = subject.read();
    SweepPlan plan;
    try {
      plan = SweepPlan.of(model, subject.study(), new SweepRequest(List.of(), 2, false));
    } catch (Refusal refusal) {
      return List.of(new Block.Sentences(refusal.reason()));
    }
    if (plan.axes().isEmpty()) {
      return List.of(
          new Block.Sentences("This study has no input that could be varied. " + howToDeclare()));
    }
    int solves = solves(work, model.studyNames().size());
    var effort =
        new Sweep.Effort(
            Runtime.getRuntime().availableProcessors(),
            solves,
            Math.max(0, solves - 2 * plan.axes().size()),
            CLOSENESS,
            Workload.allowance(work));
    Sweep sweep = Sweep.run(model, subject.study(), subject.result(), plan, effort, doing -> {});
    return new SensitivitySection(subject, sweep).blocks();
  }

  /**
   * How often the study may be solved again. The weightiest inputs get their turn if at all
   * possible.
   */
  private static int solves(double work, int studies) {
    int least = work <= 300 ? 4 : work <= 1500 ? 2 : 0;
    return (int) Math.max(least, Math.min(MOST_SOLVES, BUDGET / studies / work));
  }

  private static String howToDeclare() {
    return "To try your own ranges, write them in the model, as in `param damage = 5000 in [2000, 9000]`.";
  }

  private List<Block> blocks() {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Sentences(scope()));
    double base = subject.result().value();
    List<SweepWords.Swing> swings = words.swings(point -> point.kept().orElse(Double.NaN), base);
    blocks.add(
        new Block.Sentences(
            Stream.of(swings.stream().limit(1).map(this::largest), verdict().stream())
                .flatMap(it -> it)
                .collect(Collectors.joining(" "))));
    List<String> changes = changes();
    if (!changes.isEmpty()) {
      blocks.add(new Block.Points(changes));
    }
    gaps().forEach(gap -> blocks.add(new Block.Warning(gap)));
    if (!swings.isEmpty()) {
      String title =
          (measure.isAvailability() ? "Availability under " : "Cost of ")
              + policy()
              + " as each input varies";
      blocks.add(
          new Block.Exhibit(
              title, largest(swings.get(0)), true, SweepChart.tornado(words, swings, base)));
    }
    if (swings.size() > 1 && !words.isUnopposed()) {
      blocks.add(table(swings));
    }
    return blocks;
  }

  private String policy() {
    return recommended ? "the recommended policy" : "this policy";
  }

  private String scope() {
    SweepPlan plan = sweep.plan();
    List<String> sentences = new ArrayList<>();
    if (plan.isOfStresses()) {
      sentences.add(
          (plan.idle().isEmpty()
                  ? "The model gives no ranges for its inputs"
                  : "No input of this study has a range")
              + ", so "
              + Names.joined(axes().mapToObj(at -> "the " + words.name(at)).toList(), "and")
              + (plan.axes().size() == 1 ? " was varied" : " were each varied")
              + " by "
              + Numerals.brief(100 * Stress.SHARE)
              + "% either way.");
    } else {
      sentences.add(
          "Each input that has a range in the model was moved to both ends of it, one at a time.");
    }
    plan.idle().stream()
        .limit(MOST_LISTED)
        .forEach(
            it ->
                sentences.add(
                    "The input `" + it.name() + "` stays as it is, because " + it.reason() + "."));
    if (plan.isOfStresses()) {
      sentences.add(howToDeclare());
    }
    return String.join(" ", sentences);
  }

  private String largest(SweepWords.Swing swing) {
    return (sweep.plan().axes().size() > 1
            ? Titles.capital(name(swing.axis())) + " matters most: as it"
            : "As " + name(swing.axis()))
        + " goes from "
        + words.value(swing.axis(), swing.low())
        + " to "
        + words.value(swing.axis(), swing.high())
        + ", "
        + (measure.isAvailability() ? "the availability under " : "the cost of ")
        + policy()
        + (Result.isTie(swing.atLow(), swing.atHigh())
            ? " is the same at both ends, " + measure.amount(swing.atLow())
            : " goes from " + measure.bare(swing.atLow()) + " to " + measure.amount(swing.atHigh()))
        + ".";
  }

  private List<String> verdict() {
    if (words.isUnopposed()) {
      return List.of("The study has no other policy to compare it with.");
    }
    List<Integer> solved = axes().filter(this::isSolved).boxed().toList();
    List<String> sentences = new ArrayList<>();
    if (!solved.isEmpty()) {
      sweep
          .worst()
          .ifPresentOrElse(
              it ->
                  sentences.add(
                      "Keeping "
                          + policy()
                          + ", instead of the best for the new figure, loses most with "
                          + words.place(it)
                          + ": "
                          + words.loss(it)
                          + "."),
              () -> {
                if (sweep.points().stream()
                    .filter(it -> !it.at().equals(sweep.plan().base()))
                    .anyMatch(it -> it.loss().isPresent())) {
                  sentences.add(
                      "Keeping "
                          + policy()
                          + " loses nothing against the best for the new figure.");
                }
              });
    }
    if (solved.size() < sweep.plan().axes().size()) {
      sentences.add(
          solved.isEmpty()
              ? "Whether another policy would then be better was not worked out here; `patina sweep` does that."
              : "To save time, a better policy was sought only for "
                  + Names.joined(solved.stream().map(this::name).toList(), "and")
                  + "; `patina sweep` covers the rest.");
    }
    solved.stream()
        .flatMap(axis -> sweep.along(axis).stream())
        .filter(it -> it.best().isEmpty() && it.error().isEmpty())
        .forEach(
            it ->
                sentences.add(
                    "With "
                        + words.place(it)
                        + ", the search for the best policy was too long for a report."));
    if (!solved.isEmpty()) {
      sentences.add(
          sweep.changes().isEmpty()
              ? "At the values tried, the best policy is of the same kind: at most its times and thresholds move."
              : "The best policy changes in kind:");
    }
    return sentences;
  }

  /** Whether the best was found anywhere along an axis but at the base. */
  private boolean isSolved(int axis) {
    return sweep.along(axis).stream()
        .anyMatch(it -> it.best().isPresent() && !it.at().equals(sweep.plan().base()));
  }

  /** Told outwards from the base, the nearest first. */
  private List<String> changes() {
    List<Sweep.Change> changes = new ArrayList<>(sweep.changes());
    changes.sort(
        Comparator.comparingInt(Sweep.Change::axis)
            .thenComparingDouble(
                it -> Math.abs(it.low() + it.high() - 2 * sweep.plan().base().get(it.axis()))));
    List<String> items = new ArrayList<>();
    for (Sweep.Change change : changes.subList(0, Math.min(MOST_LISTED, changes.size()))) {
      boolean falls = change.high() <= sweep.plan().base().get(change.axis());
      PolicyKind near = (falls ? change.after() : change.before()).kind();
      PolicyKind far = (falls ? change.before() : change.after()).kind();
      items.add(
          "As "
              + name(change.axis())
              + (falls ? " falls" : " rises")
              + ", somewhere "
              + words.bracket(change)
              + ": "
              + SweepWords.difference(near, far, this::title)
              + ".");
    }
    if (changes.size() > MOST_LISTED) {
      items.add("There are more changes, which `patina sweep` lists.");
    }
    return items;
  }

  private String title(String name) {
    return subject.study().results().stream()
        .filter(it -> it.name().equals(name))
        .findFirst()
        .map(Titles::of)
        .orElse(name.replace('_', ' '));
  }

  private List<String> gaps() {
    return sweep.points().stream()
        .flatMap(
            point ->
                SweepWords.cause(point)
                    .map(it -> "With " + words.place(point) + ", some figures are missing. " + it)
                    .stream())
        .limit(MOST_LISTED)
        .toList();
  }

  private Block table(List<SweepWords.Swing> swings) {
    List<List<String>> rows = new ArrayList<>();
    for (SweepWords.Swing swing : swings.subList(0, Math.min(MOST_ROWS, swings.size()))) {
      int axis = swing.axis();
      String loss =
          sweep.along(axis).stream()
              .filter(it -> it.loss().isPresent() && !it.at().equals(sweep.plan().base()))
              .max(Comparator.comparingDouble(it -> sweep.lossShare(it).orElse(0)))
              .map(words::lossShare)
              .orElse(isSolved(axis) ? "unknown" : "not sought");
      rows.add(
          List.of(
              sweep.plan().isOfStresses() ? Titles.capital(words.name(axis)) : words.name(axis),
              words.value(axis, swing.low()) + " to " + words.value(axis, swing.high()),
              measure.bare(swing.atLow()) + " to " + measure.bare(swing.atHigh()),
              loss));
    }
    return new Block.Table(
        "lrrr",
        List.of("Input", "Range", measure.title(), "Most lost by keeping the policy"),
        rows);
  }

  private String name(int axis) {
    return sweep.plan().isOfStresses()
        ? "the " + words.name(axis)
        : "the input `" + words.name(axis) + "`";
  }

  private IntStream axes() {
    return IntStream.range(0, sweep.plan().axes().size());
  }
}
