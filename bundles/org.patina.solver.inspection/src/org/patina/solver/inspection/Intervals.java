package org.patina.solver.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.NormalWear;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.search.Leeway;
import org.patina.engine.search.TimeRange;
import org.patina.engine.strategy.Option;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;

/** The inspection intervals that a study allows, and what to tell the user about those chosen. */
final class Intervals {
  static final Option SHORTEST = Option.ofTime("shortest", "The shortest interval allowed.");
  static final Option LONGEST = Option.ofTime("longest", "The longest interval allowed.");
  static final Option MULTIPLE_OF =
      Option.ofTime("multiple_of", "Every interval is a whole multiple of this.");

  static final List<Option> OPTIONS =
      List.of(SHORTEST, LONGEST, MULTIPLE_OF, ActOrRun.CONTROL_LIMIT);

  static final String NEVER_PAYS = "Inspecting never pays, so this policy does without.";
  static final String NO_BEST =
      "No interval is best, since a more extreme one always costs less or the same. The one shown"
          + " is the mean life. Give `shortest` and `longest` to get the best between them.";

  private static final int MOST_STATES = 500;
  private static final int MOST_LEVELS = 2000;

  private final Enquiry question;
  private final Options options;
  private final boolean endless;
  private final boolean onGrid;
  private final TimeRange range;

  Intervals(Enquiry question, Options options, Sketch sketch) {
    this.question = question;
    this.options = options;
    Component component = question.component();
    double step = component.deterioration().steps().length();
    double multiple = options.value(MULTIPLE_OF).orElse(step);
    // Where an inspection is free, or runs beside production, one may follow another at once.
    boolean toZero = component.inspections().stream().anyMatch(it -> isFree(it) || overlaps(it));
    endless = toZero && multiple == 0 && options.value(SHORTEST).isEmpty();
    var exact =
        new TimeRange(
            question.timeScale(),
            options.value(SHORTEST),
            options.value(LONGEST),
            multiple,
            toZero);
    onGrid = sketch.onGrid();
    range = onGrid ? exact.rough() : exact;
  }

  static Optional<String> objection(Component component, Options options) {
    Steps steps = component.deterioration().steps();
    boolean wear = component.deterioration() instanceof NormalWear;
    int most = wear ? MOST_LEVELS : MOST_STATES;

    if (component.inspections().isEmpty()) {
      return Optional.of(
          "`"
              + component.name()
              + "` has no inspection that reveals its condition exactly."
              + " Add one, as in `inspect Check { cost 50 }`.");
    }
    if (!steps.fit(options.value(MULTIPLE_OF).orElse(0))) {
      return Optional.of(
          "`multiple_of` must be a whole number of steps of "
              + Numerals.brief(steps.length())
              + ", since decisions fall on steps.");
    }
    if (component.deterioration().wearOrder().size() > most) {
      String what = wear ? "levels" : "working states";
      return Optional.of(
          "Inspection intervals are searched for up to " + most + " " + what + ". Use fewer.");
    }
    return Optional.empty();
  }

  TimeRange range() {
    return range;
  }

  /** The range without the intervals below {@code floor}, unless that would leave too few. */
  TimeRange rangeFrom(double floor) {
    double least = Math.max(range.shortest(), Math.min(floor, range.longest() / 2));
    double multiple =
        options.value(MULTIPLE_OF).orElse(question.component().deterioration().steps().length());
    var exact =
        new TimeRange(
            question.timeScale(),
            OptionalDouble.of(least),
            options.value(LONGEST),
            multiple,
            false);
    return onGrid ? exact.rough() : exact;
  }

  boolean hasFreeInspection() {
    return question.component().inspections().stream().anyMatch(this::isFree);
  }

  /** Notes on the bounds at which the one interval of a policy lies. */
  List<String> binding(double interval) {
    List<String> notes = new ArrayList<>();
    if (options.value(SHORTEST).isPresent() && interval <= range.shortest()) {
      notes.add("`shortest` binds.");
    }
    if (options.value(LONGEST).isPresent() && interval >= range.longest()) {
      notes.add("`longest` binds.");
    }
    return notes;
  }

  /** Whether never inspecting again is allowed, and keeps the component in service. */
  boolean mayWait(int condition) {
    return options.value(LONGEST).isEmpty()
        && !question
            .component()
            .deterioration()
            .mayStayFailed(question.component().uncounted(condition));
  }

  /** Whether a policy inspects all the time or never, where that leaves the component idle. */
  boolean givesUp(ActOrRun search, List<Decision> decisions) {
    List<Double> ends = range.openEnds();
    return !where(
            decisions,
            search.reachable(Policy.of(decisions)),
            it -> ends.stream().anyMatch(end -> it.after() > end / 2 && it.after() < 2 * end))
        .isEmpty();
  }

  /** The policy with its notes; {@code onIntervals} are left out if it never inspects. */
  Proposal propose(ActOrRun search, List<Decision> decisions, List<String> onIntervals) {
    Policy policy = Policy.of(decisions);
    Set<Integer> reachable = search.reachable(policy);
    List<String> notes = new ArrayList<>();
    List<Integer> inspected = where(decisions, reachable, inspect -> true);
    List<Integer> atShortest =
        where(decisions, reachable, it -> it.after() <= range.shortest() * (endless ? 2 : 1));
    List<Integer> atLongest = where(decisions, reachable, it -> it.after() >= range.longest());
    List<Integer> ceaseless =
        where(
            decisions,
            reachable,
            it -> endless && isFree(it.inspection()) && it.after() < 1000 * range.shortest());
    if (inspected.isEmpty()) {
      notes.add(NEVER_PAYS);
    } else {
      notes.addAll(onIntervals);
    }
    if (!ceaseless.isEmpty()) {
      notes.add(
          "Inspections are free under this objective, so the more the better, and this stands in"
              + " for inspecting all the time. Give `shortest`, or a `cost` and the time it"
              + " `takes`.");
    } else if (endless && !atShortest.isEmpty()) {
      notes.add(
          "In " + search.names(atShortest) + " one inspection should follow another at once.");
    }
    if (options.value(SHORTEST).isPresent() && !atShortest.isEmpty()) {
      notes.add("`shortest` binds in " + search.names(atShortest) + ".");
    }
    if (options.value(LONGEST).isPresent() && !atLongest.isEmpty()) {
      notes.add("`longest` binds in " + search.names(atLongest) + ".");
    }
    notes.addAll(search.notes(policy, reachable));
    StructureConditions.note(question).ifPresent(notes::add);
    return search.propose(decisions, notes, ceaseless.isEmpty());
  }

  private boolean isFree(Inspection inspection) {
    return question.isFree(question.component().work(inspection, 0, 0));
  }

  private boolean overlaps(Inspection inspection) {
    return inspection.isOnline() && question.component().work(inspection, 0, 0).duration() > 0;
  }

  private static List<Integer> where(
      List<Decision> decisions, Set<Integer> reachable, Predicate<Decision.Inspect> test) {
    return reachable.stream()
        .filter(at -> decisions.get(at) instanceof Decision.Inspect inspect && test.test(inspect))
        .toList();
  }

  static Leeway leeway(Leeway.Shape shape, Options options) {
    return Leeway.of(shape)
        .withIntervals(options.value(SHORTEST), options.value(LONGEST), options.value(MULTIPLE_OF))
        .withControlLimit(options.isOn(ActOrRun.CONTROL_LIMIT));
  }
}
