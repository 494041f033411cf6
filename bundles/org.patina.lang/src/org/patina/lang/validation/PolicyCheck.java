package org.patina.lang.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.patina.lang.value.Mistake;
import org.patina.model.ActionCall;
import org.patina.model.AgeTimer;
import org.patina.model.CalendarTimer;
import org.patina.model.ConditionRule;
import org.patina.model.Decision;
import org.patina.model.Expression;
import org.patina.model.Perform;
import org.patina.model.Policy;
import org.patina.model.Repair;
import org.patina.model.Replacement;
import org.patina.model.Rule;
import org.patina.model.Study;

/** Checks the rules of a policy one by one, finds which of them apply where, and then walks it. */
final class PolicyCheck {
  private final Policy policy;
  private final Conditions conditions;
  private final Findings findings;
  private final Guards guards;
  private final StepsLeft whole;

  /** Whether some rule asks how many steps are left. */
  private final boolean timed;

  private final List<ConditionRule> rules;
  private final List<Order> timers = new ArrayList<>();

  /** For each condition, the rules that can be the first to match, in order. */
  private final List<List<Order>> orders = new ArrayList<>();

  /** The conditions that have no rule yet for every age. */
  private final BitSet open;

  /** For each condition, the age from which an earlier rule is sure to match. */
  private final double[] coveredFrom;

  private record Takeover(int condition, Repair repair, StepsLeft time) {}

  /** The count of a repair from which an earlier rule is sure to match in a condition. */
  private final Map<Takeover, Double> takeovers = new HashMap<>();

  private PolicyCheck(Policy policy, Conditions conditions, Findings findings) {
    this.policy = policy;
    this.conditions = conditions;
    this.findings = findings;
    rules = EcoreUtil2.typeSelect(policy.getRules(), ConditionRule.class);
    guards = new Guards(policy, conditions, findings);
    whole = StepsLeft.of((Study) policy.eContainer(), conditions);
    timed = rules.stream().anyMatch(rule -> rule.getFewestStepsLeft() != null);
    coveredFrom = new double[conditions.count()];
    Arrays.fill(coveredFrom, Double.POSITIVE_INFINITY);
    open = conditions.all();
    open.stream().forEach(condition -> orders.add(new ArrayList<>(1)));
  }

  static void run(Policy policy, Conditions conditions, Findings findings) {
    findings.passes(() -> new PolicyCheck(policy, refined(policy, conditions), findings).run());
  }

  private static Conditions refined(Policy policy, Conditions conditions) {
    Grades grades = conditions.drift().grades();
    if (grades == null || !grades.exact()) {
      return conditions;
    }
    List<Double> thresholds =
        EcoreUtil2.typeSelect(policy.getRules(), ConditionRule.class).stream()
            .flatMap(rule -> Selectors.threshold(rule.getSelector()).stream())
            .map(conditions.values()::number)
            .toList();
    return new Conditions(
        conditions.component(),
        conditions.values(),
        Drift.chain(conditions.drift().ages(), grades.cutAt(thresholds)));
  }

  private void run() {
    int errorsBefore = findings.errors();
    List<ConditionRule> unused = new ArrayList<>();
    for (Rule rule : policy.getRules()) {
      if (findings.isClean(rule)) {
        findings.passes(
            () -> {
              if (!(rule instanceof ConditionRule conditionRule)) {
                timer(rule);
              } else if (!applies(conditionRule)) {
                unused.add(conditionRule);
              }
            });
      }
    }
    if (findings.errors() > errorsBefore || !findings.isClean(policy) || lacksHorizon()) {
      return;
    }
    addDefaults();
    if (findings.passes(
        new PolicyWalk(policy, conditions, orders, timers, guards.onBelief(), whole)::run)) {
      unused.forEach(this::reportUnused);
      reportLateTimers();
    }
  }

  /** Whether steps are counted to a horizon that is unsound, which has a message of its own. */
  private boolean lacksHorizon() {
    return timed
        && (whole.equals(StepsLeft.ENDLESS)
            || !findings.isClean(((Study) policy.eContainer()).getObjective()));
  }

  private double time(Expression expression, String subject, Bound bound) {
    return new Quantities(conditions.values(), findings)
        .onGrid(expression, subject, bound, conditions.step())
        .orElse(0.0);
  }

  private void timer(Rule rule) {
    if (rule instanceof AgeTimer timer) {
      time(timer.getAge(), "`at age`", Bound.POSITIVE);
    } else {
      time(((CalendarTimer) rule).getPeriod(), "`every`", Bound.POSITIVE);
    }
    Move move = new DecisionCheck(conditions, findings).ofTimer(rule.getDecision());
    timers.add(new Order(rule.getDecision(), move, Order.ALWAYS, whole));
  }

  /** Gives a rule the conditions that earlier ones left, and tells whether there were any. */
  private boolean applies(ConditionRule rule) {
    double fromAge =
        rule.getFromAge() == null
            ? Order.ALWAYS
            : time(rule.getFromAge(), "`from age`", Bound.NOT_NEGATIVE);
    List<Range> ranges = Selectors.covered(rule.getSelector(), conditions);
    guards.check(rule);
    StepsLeft time = whole.coveredBy(rule);
    Move move =
        new DecisionCheck(conditions, findings).ofRule(rule.getDecision(), guards.onBelief());
    if (guards.waitsInVain(rule) || time.isEmpty()) {
      return false;
    }
    Order plain = new Order(rule.getDecision(), move, fromAge, time);
    Order order = Guards.isGuarded(rule) ? plain.guarded() : plain;
    List<Integer> won = new ArrayList<>();
    for (Range range : ranges) {
      range.forEachIn(
          open,
          condition -> {
            if (coveredFrom[condition] > fromAge
                && (!timed || time.gapIn(orders.get(condition), fromAge).isPresent())) {
              won.add(condition);
            }
          });
    }
    for (int condition : won) {
      boolean sure =
          order.sure() || (!Guards.isGuarded(rule) && stopsInTime(move, condition, time));
      orders.get(condition).add(new Order(rule.getDecision(), move, fromAge, time, sure));
      if (sure && time.equals(whole)) {
        coveredFrom[condition] = fromAge;
        open.set(condition, rule.getFromAge() != null);
      }
    }
    if (plain.sure()
        && rule.getAfterRepair() != null
        && rule.getFromAge() == null
        && !Selectors.isOnBelief(rule.getSelector())) {
      won.forEach(
          condition ->
              takeovers.merge(
                  new Takeover(condition, rule.getAfterRepair(), time),
                  rule.getAfterCount(),
                  Math::min));
    }
    return !won.isEmpty();
  }

  /** Whether an earlier rule takes over by the time that a limited repair has been used up. */
  private boolean stopsInTime(Move move, int condition, StepsLeft time) {
    return move instanceof Move.Mending mending
        && mending.remedy() instanceof Repair repair
        && Stream.of(time, whole)
            .map(when -> takeovers.get(new Takeover(condition, repair, when)))
            .anyMatch(
                count ->
                    count != null && count <= conditions.values().number(repair.getMaxTimes()));
  }

  private void addDefaults() {
    if (timers.isEmpty()
        || !rules.stream().map(ConditionRule::getSelector).allMatch(Selectors::isForFailures)) {
      return;
    }
    Order timer = timers.get(0);
    Order wait = new Order(timer.decision(), new Move.Waiting(), Order.ALWAYS, whole);
    // With timers that end in different actions, the user must say which one a failure gets.
    boolean timerMends =
        rules.isEmpty()
            && timers.stream()
                .allMatch(
                    other ->
                        EcoreUtil2.equals(lastCall(other.decision()), lastCall(timer.decision())));
    for (int condition = 0; condition < conditions.count(); condition++) {
      if (!conditions.isFailed(condition)) {
        orders.get(condition).add(wait);
      } else if (timerMends) {
        orders.get(condition).add(timer);
      }
    }
  }

  private static ActionCall lastCall(Decision timed) {
    List<ActionCall> calls = ((Perform) timed).getCalls();
    return calls.get(calls.size() - 1);
  }

  /** A replacement at one age keeps the component from reaching any later one. */
  private void reportLateTimers() {
    List<AgeTimer> byAge = EcoreUtil2.typeSelect(policy.getRules(), AgeTimer.class);
    byAge.sort(Comparator.comparingDouble(timer -> conditions.values().number(timer.getAge())));
    boolean replaced = false;
    for (AgeTimer timer : byAge) {
      if (replaced) {
        findings.add(
            Mistake.UNUSED_RULE,
            timer.getAge(),
            "This timer never fires, because another one replaces the component first. Remove one of them.");
      }
      replaced |=
          lastCall(timer.getDecision()).getAction() instanceof Replacement action
              && (action.getDelay() == null || action.isIdle());
    }
  }

  private void reportUnused(ConditionRule rule) {
    if (guards.waitsInVain(rule)) {
      findings.add(
          Mistake.UNUSED_RULE,
          rule.getSelector(),
          "This rule never applies, because no inspection in this policy gives such a signal. Use one that does, or remove the rule.");
      return;
    }
    if (whole.coveredBy(rule).isEmpty()) {
      findings.add(
          Mistake.UNUSED_RULE,
          rule.getSelector(),
          "This rule never applies, because the horizon is only "
              + (long) whole.most()
              + " steps away at the start. Correct it, or remove it.");
      return;
    }
    boolean coversNothing =
        Selectors.covered(rule.getSelector(), conditions).stream()
            .allMatch(range -> range.from() >= range.to());
    findings.add(
        Mistake.UNUSED_RULE,
        rule.getSelector(),
        coversNothing
            ? "This rule never applies, because it covers no condition. Correct it, or remove it."
            : "This rule never applies, because earlier rules cover its conditions and the first match wins. Move it up, or remove it.");
  }
}
