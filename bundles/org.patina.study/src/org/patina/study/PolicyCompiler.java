package org.patina.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Values;
import org.patina.model.Action;
import org.patina.model.ActionCall;
import org.patina.model.AgeTimer;
import org.patina.model.CalendarTimer;
import org.patina.model.ConditionRule;
import org.patina.model.Expression;
import org.patina.model.Monitor;
import org.patina.model.Perform;
import org.patina.model.Rule;

/** Turns a policy that the user wrote into the engine's. */
final class PolicyCompiler {
  private final Values values;
  private final Blueprint blueprint;
  private final Coverage coverage;
  private final List<List<Policy.Rule>> rules = new ArrayList<>();
  private final List<Timer> timers = new ArrayList<>();
  private Optional<Timer> calendar = Optional.empty();

  private boolean fitsSteps = true;

  private PolicyCompiler(Variant variant) {
    values = variant.values();
    blueprint = variant.component().blueprint();
    coverage = new Coverage(variant);
    all().forEach(condition -> rules.add(new ArrayList<>()));
  }

  /** Empty if its times are not whole steps, which {@code choose} can bring about. */
  static Optional<Policy> compile(org.patina.model.Policy policy, Variant variant) {
    var compiler = new PolicyCompiler(variant);
    policy.getRules().forEach(compiler::add);
    compiler.fillInAroundTimers();
    return compiler.fitsSteps
        ? Optional.of(new Policy(compiler.rules, compiler.timers, compiler.calendar))
        : Optional.empty();
  }

  /** The rules as written, each on one line and without comments. */
  static List<String> text(org.patina.model.Policy policy) {
    return policy.getRules().stream()
        .map(rule -> NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(rule)))
        .toList();
  }

  private void add(Rule rule) {
    if (rule instanceof ConditionRule line) {
      addRule(line);
    } else if (rule instanceof AgeTimer timer) {
      timers.add(timer(timer.getAge(), rule));
    } else if (calendar.isEmpty()) {
      calendar = Optional.of(timer(((CalendarTimer) rule).getPeriod(), rule));
    } else {
      throw Obstacle.unsupported(Spans.firstWord(rule), "two timers on the calendar", "Keep one.");
    }
  }

  private void addRule(ConditionRule line) {
    double fromAge = line.getFromAge() == null ? 0 : time(line.getFromAge());
    Decision decision = decision(line.getDecision());
    for (Coverage.Part part : coverage.of(line.getSelector())) {
      List<Guard> guards = new ArrayList<>(part.guard().stream().toList());
      if (line.getAfterRepair() != null) {
        guards.add(
            new Guard.Repaired(
                remedy(line.getAfterRepair()).orElseThrow(), line.getAfterCount().intValue()));
      }
      if (line.getFewestStepsLeft() != null) {
        Double most =
            Objects.requireNonNullElse(line.getMostStepsLeft(), line.getFewestStepsLeft());
        guards.add(new Guard.StepsLeft(line.getFewestStepsLeft().intValue(), most.intValue()));
      }
      var compiled = new Policy.Rule(fromAge, List.copyOf(guards), decision);
      for (int condition : part.conditions()) {
        if (rules.get(condition).stream().noneMatch(earlier -> hides(earlier, fromAge))) {
          rules.get(condition).add(compiled);
        }
      }
    }
  }

  private static boolean hides(Policy.Rule earlier, double fromAge) {
    return earlier.fromAge() <= fromAge
        && earlier.guards().isEmpty()
        && !(earlier.decision() instanceof Decision.Act act
            && act.remedy().mostTimes().isPresent());
  }

  private Timer timer(Expression time, Rule rule) {
    List<ActionCall> calls = ((Perform) rule.getDecision()).getCalls();
    ActionCall last = calls.get(calls.size() - 1);
    if (!last.getArguments().isEmpty()) {
      throw Obstacle.unsupported(
          Spans.of(last), "a repair with a setting in a timer", "Use a repair without one.");
    }
    return new Timer(time(time), inspection(calls.get(0).getAction()), remedy(last.getAction()));
  }

  /** Beside a timer, a component with no rules waits, and a failure gets the timer's remedy. */
  private void fillInAroundTimers() {
    List<Timer> every = Stream.concat(timers.stream(), calendar.stream()).toList();
    Wearing wearing = blueprint.wearing();
    if (every.isEmpty()
        || all().anyMatch(at -> !wearing.isFailed(at) && !rules.get(at).isEmpty())) {
      return;
    }
    Optional<Decision> onFailure =
        every.stream()
            .flatMap(timer -> timer.remedy().stream())
            .reduce((earlier, later) -> later)
            .map(Decision.Act::new);
    all()
        .filter(at -> rules.get(at).isEmpty())
        .forEach(
            at ->
                (wearing.isFailed(at) ? onFailure : Optional.of(Decision.WAIT))
                    .ifPresent(decision -> rules.get(at).add(new Policy.Rule(0, decision))));
  }

  private IntStream all() {
    return IntStream.range(0, blueprint.wearing().conditions());
  }

  private Decision decision(org.patina.model.Decision decision) {
    if (!(decision instanceof Perform perform)) {
      return decision instanceof Monitor ? Decision.MONITOR : Decision.WAIT;
    }
    ActionCall call = perform.getCalls().get(0);
    Optional<Remedy> remedy = remedy(call.getAction());
    if (remedy.isEmpty()) {
      return new Decision.Inspect(
          inspection(call.getAction()).orElseThrow(), time(call.getAfter()));
    }
    if (call.getAfter() != null) {
      // Not put on the grid: this is how a replacement falls between two steps.
      return new Decision.ActLater(remedy.get(), values.number(call.getAfter()));
    }
    Map<String, Double> settings = new LinkedHashMap<>();
    call.getArguments().forEach(it -> settings.put(it.getName(), values.number(it.getValue())));
    return new Decision.Act(remedy.get(), settings);
  }

  /** A time within a rounding error of the grid is put on it. */
  private double time(Expression expression) {
    double time = values.number(expression);
    fitsSteps &= blueprint.steps().fit(time);
    return blueprint.steps().floor(time);
  }

  private Optional<Remedy> remedy(Action action) {
    return blueprint.remedies().stream()
        .filter(it -> it.name().equals(action.getName()))
        .findFirst();
  }

  private Optional<Inspection> inspection(Action action) {
    return blueprint.inspections().stream()
        .filter(it -> it.name().equals(action.getName()))
        .findFirst();
  }
}
