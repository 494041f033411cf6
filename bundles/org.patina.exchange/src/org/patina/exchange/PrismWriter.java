package org.patina.exchange;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Costs;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.deterioration.Deteriorations;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.deterioration.Dynamics;
import org.patina.engine.deterioration.Exposure;
import org.patina.engine.deterioration.Passage;

/** Writes a state graph and its costs for the model checker PRISM. */
public final class PrismWriter {
  private final Subject subject;
  private final Blueprint blueprint;
  private final Wearing.States graph;
  private final PrismFile file;
  private final List<String> leftOut = new ArrayList<>();

  private PrismWriter(Subject subject, Wearing.States graph) {
    this.subject = subject;
    this.graph = graph;
    blueprint = subject.blueprint();
    file = new PrismFile(blueprint.name(), graph.states());
  }

  /**
   * An mdp if {@code withActions} and every remedy fits one, and otherwise the chain of the
   * component left alone.
   *
   * @throws Refusal if no finite chain behaves as the component does
   */
  public static Export of(Subject subject, boolean withActions) {
    if (!(subject.blueprint().wearing() instanceof Wearing.States graph)) {
      throw new Refusal(
          "PRISM needs a state graph, and "
              + subject.quotedName()
              + (subject.blueprint().wearing() instanceof Wearing.Life
                  ? " has a lifetime"
                  : " has measured wear")
              + ". For an approximation, export its probabilities and import them as states.");
    }
    Costs costs = subject.blueprint().costs();
    if (Subject.ages(graph.rates()) || Subject.ages(graph.probabilities())) {
      throw ageing("A transition", subject);
    }
    if (Stream.of(costs.running(), costs.failure(), costs.failedRunning())
        .anyMatch(it -> it.dependsOn(Factor.AGE))) {
      throw ageing("A running or failure cost", subject);
    }
    return new PrismWriter(subject, graph).write(withActions);
  }

  private static Refusal ageing(String what, Subject subject) {
    return new Refusal(
        what
            + " of "
            + subject.quotedName()
            + " depends on `age`, which a PRISM chain does not know. Make it constant, or export the"
            + " matrix at one age with --format probabilities --age.");
  }

  private Export write(boolean withActions) {
    Optional<String> obstacle =
        withActions ? PrismChoices.obstacle(blueprint, graph) : Optional.of("as was asked");
    boolean choosing = obstacle.isEmpty() && !blueprint.remedies().isEmpty();
    boolean continuous = graph.probabilities().isEmpty();
    List<String> remarks = new ArrayList<>();
    remarks.add(
        blueprint.name()
            + ", exported by Patina. Times are in "
            + subject.unit()
            + (subject.currency().isEmpty() ? "" : ", costs in " + subject.currency())
            + ". Parameters are replaced by their values, and nothing is discounted.");
    if (choosing) {
      new PrismChoices(blueprint, graph, file).write(dynamics());
      remarks.add(
          "The state is known at every step of "
              + subject.time(blueprint.steps().length())
              + ", as under `monitor`. An action may take no time or several steps, so t counts the steps."
              + " With -const horizon=100, this is the least cost of 100 steps:");
      remarks.add("R{\"cost\"}min=? [ F \"end\" ]");
    } else {
      if (continuous) {
        writeRates();
      } else {
        writeSteps();
        remarks.add(
            "One transition is one step of " + subject.time(blueprint.steps().length()) + ".");
      }
      remarks.add(
          "The component is left alone, and stays failed. A failure's cost counts when it happens."
              + " This is the mean life:");
      remarks.add("R{\"uptime\"}=? [ F \"failed\" ]");
      if (!blueprint.remedies().isEmpty()) {
        remarks.add(
            "A reward cost_of_X is what the action X would cost in each state that allows it.");
        blueprint.remedies().forEach(this::writePrice);
        List<String> names = blueprint.remedies().stream().map(Remedy::name).toList();
        leftOut.add(
            "Left out: doing "
                + org.patina.engine.Names.quoted(names)
                + ", with the cost of downtime and monitoring, "
                + obstacle.orElseThrow()
                + ".");
      }
    }
    if (!blueprint.inspections().isEmpty() || blueprint.noticed() < 1) {
      leftOut.add(
          "Left out: inspections, and that a failure may stay unnoticed, since PRISM sees the state.");
    }
    remarks.addAll(leftOut);
    return new Export(
        file.text(choosing ? "mdp" : continuous ? "ctmc" : "dtmc", remarks, choosing),
        List.copyOf(leftOut));
  }

  private void writePrice(Remedy remedy) {
    if (remedy.settings().isEmpty() && !remedy.terms().cost().dependsOn(Factor.AGE)) {
      String structure = "cost_of_" + file.name(remedy.name(), "action");
      for (int state = 0; state < graph.conditions(); state++) {
        boolean failed = graph.isFailed(state);
        if (remedy.isAllowedIn(graph, state, failed)) {
          file.reward(
              structure,
              file.in(state),
              remedy.terms().cost().at(Circumstances.of(state, failed)),
              "");
        }
      }
    }
  }

  private Dynamics dynamics() {
    return Deteriorations.of(blueprint).dynamics(Discount.NONE);
  }

  private void writeRates() {
    Map<Integer, Map<Integer, Double>> rows = new HashMap<>();
    for (Wearing.Arrow arrow : graph.rates()) {
      double rate = arrow.value().at(Circumstances.of(arrow.from(), false));
      if (rate > 0) {
        rows.computeIfAbsent(arrow.from(), it -> new TreeMap<>())
            .merge(arrow.to(), rate, Double::sum);
      }
    }
    for (int state = 0; state < graph.conditions(); state++) {
      boolean failed = graph.isFailed(state);
      Figure running = failed ? blueprint.costs().failedRunning() : blueprint.costs().running();
      double cost = running.at(Circumstances.of(state, failed));
      // A loop changes nothing in continuous time, and keeps PRISM from reporting a deadlock.
      write(
          state,
          rows.getOrDefault(state, Map.of(state, 1.0)),
          failed ? new Exposure(0, 0, 1, cost) : new Exposure(1, cost, 0, 0));
    }
  }

  private void writeSteps() {
    Dynamics dynamics = dynamics();
    for (int state = 0; state < graph.conditions(); state++) {
      Passage step = dynamics.runUnheeded(state, 0, blueprint.steps().length());
      write(state, targets(step), step.exposure());
    }
  }

  private void write(int state, Map<Integer, Double> targets, Exposure exposure) {
    file.command("", file.in(state), targets, "");
    double failures = 0;
    for (Map.Entry<Integer, Double> target : targets.entrySet()) {
      if (!graph.isFailed(state) && graph.isFailed(target.getKey())) {
        failures +=
            target.getValue()
                * blueprint.costs().failure().at(Circumstances.of(target.getKey(), true));
      }
    }
    expose(file, file.in(state), exposure);
    file.cost("failure_cost", file.in(state), failures, "");
  }

  static void expose(PrismFile file, String guard, Exposure exposure) {
    file.reward("time", guard, exposure.uptime() + exposure.failedTime(), "");
    file.reward("uptime", guard, exposure.uptime(), "");
    file.cost("running_cost", guard, exposure.runningCost(), "");
    file.cost("failure_cost", guard, exposure.failedCost(), "");
  }

  static Map<Integer, Double> targets(Passage passage) {
    Map<Integer, Double> chances = new TreeMap<>();
    for (int entry = 0; entry < passage.unseen().size(); entry++) {
      if (passage.unseen().weight(entry) > 0) {
        chances.merge(passage.unseen().node(entry), passage.unseen().weight(entry), Double::sum);
      }
    }
    return chances;
  }
}
