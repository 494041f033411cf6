package org.patina.engine.evaluation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.ageing.AgeGrid;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.chain.Keys;
import org.patina.engine.chain.Spread;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Lifetime;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;

/**
 * The situations that a policy can get into, each with the stage that follows it. A situation is a
 * known condition and, for as long as it matters, the age. An age is exact until chance has a hand
 * in it, and from then on one of an {@link AgeGrid}.
 */
final class Unfolding {
  private static final int MOST_SITUATIONS = 500_000;
  private static final long MOST_LINKS_WITH_AGES = 4_000_000;

  /** Ages that differ by less than this share are one age, reached by different sums. */
  private static final double SAME_AGE = 1e-9;

  // What is too unlikely to follow starts afresh.
  private static final Stage NOTHING = new Stage.Builder().build();
  private static final Spread AFRESH = Spread.of(0, 1);

  private record Situation(int condition, double age, int timersFired, boolean onGrid) {

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Situation it
          && condition == it.condition
          && Double.compare(age, it.age) == 0
          && timersFired == it.timersFired
          && onGrid == it.onGrid;
    }

    @Override
    public int hashCode() {
      return 31 * (31 * (31 * condition + Keys.of(age)) + timersFired) + Boolean.hashCode(onGrid);
    }
  }

  private final Component component;
  private final Stages stagesOf;
  private final MinimalRepairs minimalRepairs;
  private final Policy policy;
  private final Rulebook rules;
  private final int fineness;
  private final double lastAge;
  private final boolean mindsAgeAtFailure;
  private final List<Stage> fates;
  private final Map<Situation, Integer> numbers = new HashMap<>();
  private final List<Situation> situations = new ArrayList<>();
  private final List<Stage> stages = new ArrayList<>();
  private final List<Spread> links = new ArrayList<>();
  private final BitSet expanded = new BitSet();
  private final Reach reach = new Reach();
  private @Nullable AgeGrid grid;
  private boolean onGrid;
  private long linkCount;

  Unfolding(Stages stagesOf, MinimalRepairs minimalRepairs, Policy policy, int fineness) {
    this.stagesOf = stagesOf;
    this.minimalRepairs = minimalRepairs;
    this.policy = policy;
    this.fineness = fineness;
    component = stagesOf.component();
    rules = new Rulebook(component, policy);
    lastAge = policy.lastAge();
    mindsAgeAtFailure = rules.mindsAgeAtFailure();
    fates = stagesOf.fates();
  }

  /** Unfolds from the first {@code starts} conditions, which keep their numbers, at age 0. */
  Unfolded from(int starts, boolean fromEveryCondition) {
    for (int condition = 0; condition < starts; condition++) {
      number(new Situation(condition, 0, 0, false));
    }
    if (component.ages()) {
      if (agesForEver()) {
        throw Reach.neverReplaced();
      }
      expandWhatMatters();
    } else {
      for (int at = 0; at < situations.size(); at++) {
        expand(at);
      }
    }
    return new Unfolded(
        stages,
        links,
        node ->
            expanded.get(node)
                ? stagesOf.conditionsOf(situations.get(node).condition()).stream()
                    .map(component::uncounted)
                    .toList()
                : List.of(),
        fromEveryCondition,
        onGrid,
        0);
  }

  /** Whether states are only ever repaired, which following them would take seconds to show. */
  private boolean agesForEver() {
    if (!(component.blueprint().wearing() instanceof Wearing.States)
        || stagesOf.discount().applies()
        || !fates.isEmpty()
        || !policy.timers().isEmpty()) {
      return false;
    }
    List<Remedy> remedies =
        rules.decisions().map(Rulebook::remedyOf).flatMap(Optional::stream).toList();
    return !remedies.isEmpty()
        && remedies.stream().noneMatch(it -> it.replaces() || it.mostTimes().isPresent());
  }

  private void expandWhatMatters() {
    double life = stagesOf.timeScale().life();
    double oldest = oldest();
    while (reach.hasNext()) {
      int at = reach.next();
      Situation now = situations.get(at);
      if (isWorking(now.condition())) {
        if (reach.chance(at) * Math.max(1, now.age() / life) < Reach.NEGLIGIBLE) {
          continue;
        }
        if (now.age() > oldest) {
          throw Reach.neverReplaced();
        }
      }
      reach.pass(at, expanded.get(at) ? links.get(at) : expand(at));
    }
  }

  /** A component that gets this old is taken to go on for ever. */
  private double oldest() {
    double force = stagesOf.discount().force();
    double lives = 30.0 + 2 * component.counts().layers();
    double longestRun = 0;
    for (List<Policy.Rule> ofCondition : policy.rules()) {
      for (Policy.Rule rule : ofCondition) {
        longestRun = Math.max(longestRun, stagesOf.stride(rule.decision()));
      }
    }
    return 2 * lastAge
        + lives * Math.max(stagesOf.timeScale().longest(), longestRun)
        + (force > 0 ? 60 / force : 0);
  }

  private Spread expand(int at) {
    Situation now = situations.get(at);
    Optional<Stage> repaired = underMinimalRepair(now);
    Optional<Timer> due =
        repaired.isEmpty() && now.condition() < component.conditions().size()
            ? dueTimer(now)
            : Optional.empty();
    Stage stage = repaired.isPresent() ? repaired.get() : stage(now, due);
    var next = new Spread.Builder();
    for (int entry = 0; entry < stage.next().size(); entry++) {
      double age = stage.ageAt(entry);
      boolean early = stage.isCutShort(entry);
      boolean fires = due.isPresent() && (early ? age > due.get().age() * (1 + SAME_AGE) : age > 0);
      boolean random = now.onGrid() || (early && !component.deterioration().prepaid());
      link(
          next,
          new Situation(
              stage.next().node(entry),
              age,
              age == 0 ? 0 : now.timersFired() + (fires ? 1 : 0),
              random && age > 0 && Double.isFinite(age)),
          stage.next().weight(entry));
    }
    Spread row = next.build();
    stages.set(at, stage);
    links.set(at, row);
    expanded.set(at);
    linkCount += row.size();
    if (linkCount > StageChain.MOST_LINKS) {
      throw StageChain.tooLarge();
    }
    if (grid != null && linkCount > MOST_LINKS_WITH_AGES) {
      throw tooManyAges();
    }
    return row;
  }

  private Stage stage(Situation now, Optional<Timer> due) {
    int conditions = component.conditions().size();
    if (now.condition() >= conditions) {
      return fates.get(now.condition() - conditions);
    }
    boolean aged = Double.isFinite(now.age());
    Stages timed = aged && mindsAgeAtFailure ? stagesOf.timingFailures(grid()) : stagesOf;
    Decision decision = decision(now);
    if (due.isEmpty()) {
      return aged && decision instanceof Decision.Monitor
          ? timed.monitorFor(now.condition(), now.age(), watched(now))
          : timed.follow(now.condition(), now.age(), decision);
    }
    return timed.followTimer(
        now.condition(), now.age(), due.get(), decision instanceof Decision.Monitor);
  }

  /** The stage up to the next rule or timer, if every failure until then gets a minimal repair. */
  private Optional<Stage> underMinimalRepair(Situation now) {
    if (!(component.deterioration() instanceof Lifetime)
        || now.condition() != Lifetime.WORKING
        || !mindsAgeAtFailure
        || !rules.alwaysWaits(Lifetime.WORKING)) {
      return Optional.empty();
    }
    double age = now.age() * (1 + SAME_AGE);
    boolean overdue =
        now.timersFired() < policy.timers().size()
            && policy.timers().get(now.timersFired()).age() <= age;
    if (overdue
        || !(decision(now) instanceof Decision.Wait)
        || !(rules.decision(Lifetime.FAILED, age) instanceof Decision.Act act)
        || !minimalRepairs.covers(act)) {
      return Optional.empty();
    }
    double until = Objects.requireNonNullElse(rules.ages().higher(age), Double.POSITIVE_INFINITY);
    return Optional.of(minimalRepairs.between(act, now.age(), until));
  }

  /** The timer that comes before the decision's own end. At a tie the decision goes first. */
  private Optional<Timer> dueTimer(Situation now) {
    Decision decision = decision(now);
    if (now.timersFired() >= policy.timers().size() || !isWorking(now.condition())) {
      return Optional.empty();
    }
    Timer timer = policy.timers().get(now.timersFired());
    double lasts = Double.POSITIVE_INFINITY;
    if (decision instanceof Decision.Act) {
      // Only a timer that is overdue, as after a lead time, comes before an action.
      lasts = 0;
    } else if (decision instanceof Decision.Inspect inspect) {
      lasts = inspect.after();
    } else if (decision instanceof Decision.ActLater later) {
      lasts = later.after();
    } else if (decision instanceof Decision.Monitor) {
      lasts = watched(now);
    }
    return now.age() + lasts > timer.age() * (1 + SAME_AGE) ? Optional.of(timer) : Optional.empty();
  }

  /** For how long a sensor is left to watch before the rules are read again. */
  private double watched(Situation now) {
    Steps steps = component.deterioration().steps();
    return steps.exist() ? steps.length() : grid().after(now.age()) - now.age();
  }

  private Decision decision(Situation now) {
    return rules.decision(now.condition(), now.age() * (1 + SAME_AGE));
  }

  private boolean isWorking(int condition) {
    return condition < component.conditions().size()
        && !component.conditions().get(condition).failed();
  }

  private AgeGrid grid() {
    if (grid == null) {
      Set<Double> breaks = rules.ages();
      breaks.addAll(stagesOf.jumps());
      double period =
          rules
              .decisions()
              .mapToDouble(stagesOf::stride)
              .filter(it -> it > 0)
              .min()
              .orElseGet(() -> 4 * oldest());
      grid = new AgeGrid(stagesOf.timeScale(), breaks, period, fineness);
    }
    return grid;
  }

  private void link(Spread.Builder row, Situation next, double weight) {
    if (!next.onGrid() || isAgeless(next)) {
      row.add(number(next), weight);
      return;
    }
    onGrid = true;
    AgeGrid.Split split = grid().split(next.age());
    if (split.share() < 1) {
      var younger = new Situation(next.condition(), split.younger(), next.timersFired(), true);
      row.add(number(younger), weight * (1 - split.share()));
    }
    if (split.share() > 0) {
      var older = new Situation(next.condition(), split.older(), next.timersFired(), true);
      row.add(number(older), weight * split.share());
    }
  }

  private boolean isAgeless(Situation situation) {
    return situation.condition() >= component.conditions().size()
        || (!component.ages()
            && situation.timersFired() >= policy.timers().size()
            && (lastAge == 0 || situation.age() * (1 + SAME_AGE) >= lastAge));
  }

  private int number(Situation reached) {
    Situation situation =
        isAgeless(reached)
            ? new Situation(
                reached.condition(), Double.POSITIVE_INFINITY, policy.timers().size(), false)
            : reached;
    Situation key =
        Double.isFinite(situation.age())
            ? new Situation(
                reached.condition(), coarse(reached.age()), reached.timersFired(), reached.onGrid())
            : situation;
    Integer known = numbers.putIfAbsent(key, situations.size());
    if (known != null) {
      return known;
    }
    if (situations.size() == MOST_SITUATIONS) {
      throw tooManyAges();
    }
    situations.add(situation);
    stages.add(NOTHING);
    links.add(AFRESH);
    reach.add(situation.age());
    return situations.size() - 1;
  }

  private static Refusal tooManyAges() {
    return new Refusal(
        "The policy leads to too many different ages. Use rounder intervals, longer ones or a longer"
            + " `step`, or replace at an earlier age.");
  }

  /** Drops the last bits, in which sums of the same intervals in another order differ. */
  private static double coarse(double age) {
    return Double.longBitsToDouble((Double.doubleToLongBits(age) + (1L << 15)) & -(1L << 16));
  }
}
