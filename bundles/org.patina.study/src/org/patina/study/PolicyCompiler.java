package org.patina.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.patina.engine.component.Inspection;
import org.patina.engine.component.Remedy;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;
import org.patina.lang.scoping.Spans;
import org.patina.model.Above;
import org.patina.model.ActionCall;
import org.patina.model.AgeTimer;
import org.patina.model.Below;
import org.patina.model.ConditionRule;
import org.patina.model.Expression;
import org.patina.model.InLevels;
import org.patina.model.InStates;
import org.patina.model.LevelRange;
import org.patina.model.Monitor;
import org.patina.model.OnFailure;
import org.patina.model.PatinaPackage;
import org.patina.model.Perform;
import org.patina.model.Rule;
import org.patina.model.Selector;
import org.patina.model.State;

/** Turns a policy that the user wrote into the engine's. */
final class PolicyCompiler {
  private final Variant variant;
  private final Conditions conditions;
  private final Map<State, Integer> numbers;
  private final List<List<Policy.Rule>> rules = new ArrayList<>();
  private final List<Timer> timers = new ArrayList<>();

  private PolicyCompiler(Variant variant) {
    this.variant = variant;
    conditions = variant.conditions();
    numbers = conditions.numbers();
    all().forEach(condition -> rules.add(new ArrayList<>()));
  }

  static Policy compile(org.patina.model.Policy policy, Variant variant) {
    var compiler = new PolicyCompiler(variant);
    policy.getRules().forEach(compiler::add);
    compiler.fillInAroundTimers();
    return new Policy(compiler.rules, compiler.timers);
  }

  /** The rules as written, each on one line and without comments. */
  static List<String> text(org.patina.model.Policy policy) {
    return policy.getRules().stream()
        .map(rule -> NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(rule)))
        .toList();
  }

  private void add(Rule rule) {
    if (rule instanceof ConditionRule line) {
      double fromAge = line.getFromAge() == null ? 0 : time(line.getFromAge());
      var compiled = new Policy.Rule(fromAge, decision(line.getDecision()));
      covered(line.getSelector())
          .mapToObj(rules::get)
          .filter(earlier -> earlier.stream().allMatch(it -> it.fromAge() > fromAge))
          .forEach(earlier -> earlier.add(compiled));
    } else if (rule instanceof AgeTimer timer) {
      List<ActionCall> calls = ((Perform) timer.getDecision()).getCalls();
      ActionCall first = calls.get(0);
      timers.add(
          new Timer(
              time(timer.getAge()),
              first.getAction() instanceof org.patina.model.Inspection
                  ? Optional.of(inspection(first))
                  : Optional.empty(),
              remedy(calls.get(calls.size() - 1))));
    } else {
      throw Obstacle.unsupported(
          Spans.firstWord(rule), "a timer on the calendar", "Use `at age` in place of `every`.");
    }
  }

  /** Beside a timer, a component with no rules waits, and a failure gets the timer's remedy. */
  private void fillInAroundTimers() {
    if (timers.isEmpty()
        || all().anyMatch(at -> !conditions.failed(at) && !rules.get(at).isEmpty())) {
      return;
    }
    Optional<Decision> onFailure =
        timers.stream()
            .flatMap(timer -> timer.remedy().stream())
            .reduce((earlier, later) -> later)
            .map(Decision.Act::new);
    all()
        .filter(at -> rules.get(at).isEmpty())
        .forEach(
            at ->
                (conditions.failed(at) ? onFailure : Optional.of(Decision.WAIT))
                    .ifPresent(decision -> rules.get(at).add(new Policy.Rule(0, decision))));
  }

  private IntStream all() {
    return IntStream.range(0, conditions.size());
  }

  private IntStream covered(Selector selector) {
    if (selector instanceof InStates in) {
      return in.getStates().stream().map(numbers::get).filter(Objects::nonNull).mapToInt(at -> at);
    }
    if (selector instanceof InLevels in) {
      return in.getRanges().stream().flatMapToInt(PolicyCompiler::levels);
    }
    if (selector instanceof Below below) {
      return beyond(below.getThreshold(), -1);
    }
    if (selector instanceof Above above) {
      return beyond(above.getThreshold(), 1);
    }
    return selector instanceof OnFailure ? all().filter(conditions::failed) : all();
  }

  private static IntStream levels(LevelRange range) {
    double last = Objects.requireNonNullElse(range.getLast(), range.getFirst());
    return IntStream.range((int) range.getFirst() - 1, (int) last);
  }

  private IntStream beyond(Expression threshold, int side) {
    double measure = variant.values().number(threshold);
    return all()
        .filter(at -> !conditions.failed(at))
        .filter(at -> side * (conditions.situations().get(at).level() - measure) > 0);
  }

  private Decision decision(org.patina.model.Decision decision) {
    if (!(decision instanceof Perform perform)) {
      return decision instanceof Monitor ? Decision.MONITOR : Decision.WAIT;
    }
    ActionCall call = perform.getCalls().get(0);
    return remedy(call)
        .<Decision>map(Decision.Act::new)
        .orElseGet(() -> new Decision.Inspect(inspection(call), time(call.getAfter())));
  }

  /** A time within a rounding error of the grid is put on it. */
  private double time(Expression expression) {
    return variant.component().deterioration().steps().floor(variant.values().number(expression));
  }

  private Optional<Remedy> remedy(ActionCall call) {
    return variant.component().remedies().stream()
        .filter(remedy -> remedy.name().equals(call.getAction().getName()))
        .findFirst();
  }

  private Inspection inspection(ActionCall call) {
    return variant.component().inspections().stream()
        .filter(inspection -> inspection.name().equals(call.getAction().getName()))
        .findFirst()
        .orElseThrow(
            () ->
                Obstacle.unsupported(
                    Spans.of(call, PatinaPackage.Literals.ACTION_CALL__ACTION),
                    "a policy that acts on `signals`",
                    "Use an inspection that reveals the state."));
  }
}
