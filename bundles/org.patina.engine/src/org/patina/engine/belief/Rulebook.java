package org.patina.engine.belief;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;

/** Reads a policy: which rule matches a belief, which timer is due, and what must be remembered. */
final class Rulebook {
  /** Stands for the signal where no inspection has just given one. */
  static final String NO_SIGNAL = "";

  /** Ages that differ by less than this share are one age, reached by different sums. */
  private static final double SAME_AGE = 1e-9;

  private final Component component;
  private final Policy policy;
  private final double lastAge;
  private final boolean ages;
  private final List<Remedy> counted;

  /** For each counted repair, the count beyond which nothing changes. */
  private final List<Integer> ceilings;

  private final NavigableMap<Double, double[]> scoresByAge = new TreeMap<>();

  Rulebook(Component component, Policy policy) {
    this.component = component;
    this.policy = policy;
    lastAge = policy.lastAge();
    ages = component.ages();
    Map<Remedy, Integer> most = new LinkedHashMap<>();
    component
        .remedies()
        .forEach(remedy -> remedy.mostTimes().ifPresent(times -> most.put(remedy, times)));
    guards()
        .forEach(
            guard -> {
              if (guard instanceof Guard.Repaired done) {
                most.merge(done.repair(), done.times(), Math::max);
              }
            });
    for (Policy.Rule rule : policy.rules().get(0)) {
      for (Guard guard : rule.guards()) {
        if (guard instanceof Guard.Expected expected) {
          scoresByAge.putIfAbsent(rule.fromAge(), scaled(expected.scores()));
        }
      }
    }
    counted = List.copyOf(most.keySet());
    ceilings = List.copyOf(most.values());
  }

  /** Whether any rule looks at the belief. If none does, beliefs can be merged without error. */
  boolean weighsBeliefs() {
    return guards().anyMatch(Guard.Expected.class::isInstance);
  }

  /**
   * The scores of the next rule on a belief to come into play, or of the last, scaled to run from 0
   * to 1.
   */
  double[] scoresAround(double age) {
    var later = scoresByAge.ceilingEntry(age);
    var nearest = later != null ? later : scoresByAge.lastEntry();
    return nearest != null ? nearest.getValue() : new double[component.conditions().size()];
  }

  private static double[] scaled(List<Double> scores) {
    double low = Collections.min(scores);
    double span = Collections.max(scores) - low;
    return scores.stream().mapToDouble(score -> span > 0 ? (score - low) / span : 0).toArray();
  }

  Past newLife() {
    return past(0, 0, Collections.nCopies(counted.size(), 0));
  }

  /** The past on arriving in a condition at an age, at the end of a course. */
  Past after(Past before, Course course, int condition, double age) {
    Optional<Remedy> remedy = course.remedy();
    if (age == 0 && remedy.filter(Remedy::replaces).isPresent()) {
      return newLife();
    }
    List<Integer> repairs = before.repairs();
    int index = remedy.map(counted::indexOf).orElse(-1);
    if (index >= 0
        && counted.get(index).effect() instanceof Remedy.ToStates to
        && to.chances().containsKey(condition)) {
      if (mayBeCalledOffIn(counted.get(index), condition)) {
        throw new Refusal(
            "`"
                + counted.get(index).name()
                + "` can end in "
                + component.names(List.of(condition))
                + ", or be called off there after its `delay`, and beside a belief Patina cannot"
                + " count it then. Add that state to its `from`, or make the delay `idle`.");
      }
      repairs = new ArrayList<>(repairs);
      repairs.set(index, Math.min(ceilings.get(index), repairs.get(index) + 1));
    }
    boolean fired = course.timer().isPresent() && !Double.isNaN(age);
    return past(age, before.timersFired() + (fired ? 1 : 0), repairs);
  }

  /**
   * The rules that can match, up to the first that is sure to.
   *
   * @param condition a failure, or any working state
   */
  Shortlist shortlist(int condition, Past past, String signal) {
    boolean failed = component.conditions().get(condition).failed();
    List<Policy.Rule> rules = policy.rules().get(failed ? condition : 0);
    if (Double.isNaN(past.age())
        && (!failed || rules.stream().anyMatch(rule -> rule.fromAge() > 0))) {
      throw ageUnknown();
    }
    var list = new Shortlist(failed ? component.names(List.of(condition)) : "a belief");
    for (Policy.Rule rule : rules) {
      if ((rule.fromAge() == 0 || rule.fromAge() <= past.age() * (1 + SAME_AGE))
          && rule.guards().stream().allMatch(guard -> mayHold(guard, past, signal))
          && !(rule.decision() instanceof Decision.Act act && isSpent(act.remedy(), past))) {
        Optional<Timer> due = failed ? Optional.empty() : dueTimer(rule.decision(), past);
        list.add(rule.guards(), new Course(rule.decision(), due));
        if (rule.guards().stream().noneMatch(Guard.Expected.class::isInstance)) {
          break;
        }
      }
    }
    return list;
  }

  /** Whether the component can get, during the lead time, to where the repair is not allowed. */
  private boolean mayBeCalledOffIn(Remedy repair, int condition) {
    var graph = (Wearing.States) component.blueprint().wearing();
    if (component.allows(repair, condition) || repair.idlesDuringDelay()) {
      return false;
    }
    var reached = new BitSet();
    IntStream.range(0, graph.conditions())
        .filter(at -> component.allows(repair, at))
        .filter(
            at ->
                repair.terms().delay().dependsOn(Factor.AGE)
                    || component.sampleJob(repair, at).delay() > 0)
        .forEach(reached::set);
    for (int before = 0; before < reached.cardinality(); ) {
      before = reached.cardinality();
      Stream.concat(graph.rates().stream(), graph.probabilities().stream())
          .filter(arrow -> reached.get(arrow.from()))
          .forEach(arrow -> reached.set(arrow.to()));
    }
    return reached.get(condition);
  }

  private Stream<Guard> guards() {
    return policy.rules().stream().flatMap(List::stream).flatMap(rule -> rule.guards().stream());
  }

  private boolean mayHold(Guard guard, Past past, String signal) {
    if (guard instanceof Guard.Repaired done) {
      return past.repairs().get(counted.indexOf(done.repair())) >= done.times();
    }
    return !(guard instanceof Guard.Signalled on) || on.signals().contains(signal);
  }

  private boolean isSpent(Remedy remedy, Past past) {
    return remedy.mostTimes().isPresent()
        && past.repairs().get(counted.indexOf(remedy)) >= remedy.mostTimes().getAsInt();
  }

  /** The timer that comes before the decision's own end. At a tie the decision goes first. */
  private Optional<Timer> dueTimer(Decision decision, Past past) {
    if (past.timersFired() >= policy.timers().size()) {
      return Optional.empty();
    }
    Timer timer = policy.timers().get(past.timersFired());
    if (past.age() + length(decision) <= timer.age() * (1 + SAME_AGE)) {
      return Optional.empty();
    }
    if (timer.remedy().filter(remedy -> isSpent(remedy, past)).isPresent()) {
      throw new Refusal(
          "A timer calls for `"
              + timer.remedy().get().name()
              + "` after it has been done as often as it may. Use another action in the timer.");
    }
    return Optional.of(timer);
  }

  private double length(Decision decision) {
    if (decision instanceof Decision.Inspect inspect) {
      return inspect.after();
    } else if (decision instanceof Decision.ActLater later) {
      return later.after();
    } else if (decision instanceof Decision.Monitor) {
      Steps steps = component.deterioration().steps();
      if (!steps.exist()) {
        throw ageUnknown();
      }
      return steps.length();
    }
    return decision instanceof Decision.Act ? 0 : Double.POSITIVE_INFINITY;
  }

  private Past past(double age, int timersFired, List<Integer> repairs) {
    boolean ageless =
        !ages
            && timersFired >= policy.timers().size()
            && (lastAge == 0 || age * (1 + SAME_AGE) >= lastAge);
    double kept = Double.isFinite(age) ? Numerals.rounded(age, 11) : age;
    return new Past(ageless ? Double.POSITIVE_INFINITY : kept, timersFired, repairs);
  }

  private static Refusal ageUnknown() {
    return new Refusal(
        "The age matters, but a rule of this policy fires at a random age, as after a repaired"
            + " failure or under `monitor` with no `step`. Patina cannot price that beside a belief:"
            + " replace on failure whatever the age, and inspect at set times.");
  }
}
