package org.patina.simulation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;

/** A policy's rules and timers, each with the figures of its actions at hand. */
final class Orders {
  /** An inspection; {@code readings} holds the chance of each signal in each working state. */
  record Visit(Inspection inspection, Tariff cost, Tariff duration, List<double[]> readings) {}

  /**
   * A remedy with its settings.
   *
   * @param index the remedy's place in the blueprint
   * @param outcomes the chance of each of {@code states}, or else only the measure aimed for
   */
  record Job(
      Remedy remedy,
      int index,
      Tariff cost,
      Tariff duration,
      Tariff delay,
      List<Integer> states,
      List<Tariff> outcomes) {}

  /** What a rule or a timer does once its time has come. */
  record Task(@Nullable Visit visit, @Nullable Job job) {}

  /** A rule, which runs for {@code after} and then does its task, unless it acts at once. */
  record Order(Policy.Rule rule, double after, Task task) {}

  private final Blueprint blueprint;
  private final double limit;
  private final Map<Decision, Task> tasks = new HashMap<>();
  private final Order[][] rules;
  private final List<Task> timers;
  private final Task calendar;

  Orders(Blueprint blueprint, Policy policy) {
    this.blueprint = blueprint;
    limit = Limit.of(blueprint.wearing(), policy);
    rules =
        policy.rules().stream()
            .map(list -> list.stream().map(this::order).toArray(Order[]::new))
            .toArray(Order[][]::new);
    timers = policy.timers().stream().map(this::task).toList();
    calendar = policy.calendar().map(this::task).orElse(new Task(null, null));
  }

  Order[] in(int condition) {
    return rules[condition];
  }

  Task timer(int index) {
    return timers.get(index);
  }

  Task calendar() {
    return calendar;
  }

  private Order order(Policy.Rule rule) {
    Decision decision = rule.decision();
    double after = Double.POSITIVE_INFINITY;
    if (decision instanceof Decision.Inspect inspect) {
      after = inspect.after();
    } else if (decision instanceof Decision.ActLater later) {
      after = later.after();
    } else if (decision instanceof Decision.Monitor && blueprint.steps().exist()) {
      after = blueprint.steps().length();
    }
    return new Order(rule, after, tasks.computeIfAbsent(decision, this::task));
  }

  private Task task(Decision decision) {
    if (decision instanceof Decision.Inspect inspect) {
      return new Task(visit(inspect.inspection()), null);
    } else if (decision instanceof Decision.Act act) {
      return new Task(null, job(act.remedy(), act.settings()));
    }
    return new Task(
        null, decision instanceof Decision.ActLater later ? job(later.remedy(), Map.of()) : null);
  }

  private Task task(Timer timer) {
    return new Task(
        timer.inspection().map(this::visit).orElse(null),
        timer.remedy().map(remedy -> job(remedy, Map.of())).orElse(null));
  }

  private Visit visit(Inspection inspection) {
    Wearing wearing = blueprint.wearing();
    double[][] readings = new double[inspection.isExact() ? 0 : wearing.conditions()][];
    Arrays.setAll(
        readings,
        state ->
            IntStream.range(0, wearing.isFailed(state) ? 0 : inspection.signals().size())
                .mapToDouble(signal -> inspection.chanceOfSignal(state, signal))
                .toArray());
    return new Visit(
        inspection,
        tariff(inspection.cost(), Map.of()),
        tariff(inspection.duration(), Map.of()),
        List.of(readings));
  }

  private Job job(Remedy remedy, Map<String, Double> settings) {
    Map<Integer, Figure> chances =
        remedy.effect() instanceof Remedy.ToStates to ? new TreeMap<>(to.chances()) : Map.of();
    Stream<Figure> outcomes =
        remedy.effect() instanceof Remedy.ToLevel to
            ? Stream.of(to.measure())
            : chances.values().stream();
    return new Job(
        remedy,
        blueprint.remedies().indexOf(remedy),
        tariff(remedy.terms().cost(), settings),
        tariff(remedy.terms().duration(), settings),
        tariff(remedy.terms().delay(), settings),
        List.copyOf(chances.keySet()),
        outcomes.map(figure -> tariff(figure, settings)).toList());
  }

  private Tariff tariff(Figure figure, Map<String, Double> settings) {
    return new Tariff(figure, blueprint.wearing(), limit, settings);
  }
}
