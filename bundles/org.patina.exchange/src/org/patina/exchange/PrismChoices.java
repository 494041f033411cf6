package org.patina.exchange;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.deterioration.Dynamics;
import org.patina.engine.deterioration.Passage;

/**
 * Writes running on, repairing and replacing as the choices of an mdp. A remedy may take no time
 * and be followed by another at once, so time is a variable and not the number of transitions.
 */
final class PrismChoices {
  private static final double LONGEST_STOP = 1e9;

  private final Blueprint blueprint;
  private final Wearing.States graph;
  private final PrismFile file;
  private final Map<Remedy, String> actions = new LinkedHashMap<>();
  private final Map<Remedy, String> counters = new LinkedHashMap<>();

  PrismChoices(Blueprint blueprint, Wearing.States graph, PrismFile file) {
    this.blueprint = blueprint;
    this.graph = graph;
    this.file = file;
  }

  /** Why the remedies cannot be choices, as a clause; empty if they can. */
  static Optional<String> obstacle(Blueprint blueprint, Wearing.States graph) {
    if (!blueprint.steps().exist() || !graph.rates().isEmpty()) {
      return Optional.of("since an mdp moves in steps, and rates act at any moment");
    }
    return blueprint.remedies().stream()
        .flatMap(
            it ->
                obstacle(it, graph, blueprint.steps())
                    .map(why -> "since `" + it.name() + "` " + why)
                    .stream())
        .findFirst();
  }

  private static Optional<String> obstacle(Remedy remedy, Wearing.States graph, Steps steps) {
    Remedy.Terms terms = remedy.terms();
    if (!remedy.settings().isEmpty()) {
      return Optional.of("has a `setting`, which makes endless choices");
    }
    if (Stream.concat(
            Stream.of(terms.cost(), terms.duration(), terms.delay()),
            outcomes(remedy).values().stream())
        .anyMatch(it -> it.dependsOn(Factor.AGE))) {
      return Optional.of("depends on `age`");
    }
    if (terms.duration().isRandom()) {
      return Optional.of("takes a random time");
    }
    for (int state = 0; state < graph.conditions(); state++) {
      if (remedy.isAllowedIn(graph, state, graph.isFailed(state))) {
        Circumstances here = Circumstances.of(state, graph.isFailed(state));
        if (terms.delay().at(here) > 0 && !terms.idle()) {
          return Optional.of("has a `delay` in which the component runs on");
        }
        double stop = stop(remedy, here);
        if (!steps.fit(stop) || steps.whole(stop) > LONGEST_STOP) {
          return Optional.of("does not take a whole number of steps");
        }
      }
    }
    return Optional.empty();
  }

  private static Map<Integer, Figure> outcomes(Remedy remedy) {
    return remedy.effect() instanceof Remedy.ToStates to
        ? to.chances()
        : Map.of(0, Figure.constant(1));
  }

  private static double stop(Remedy remedy, Circumstances here) {
    return remedy.terms().delay().at(here) + remedy.terms().duration().at(here);
  }

  void write(Dynamics dynamics) {
    file.variable("t : [0..horizon] init 0;");
    blueprint.remedies().forEach(remedy -> actions.put(remedy, file.name(remedy.name(), "action")));
    actions.forEach(
        (remedy, action) -> {
          if (remedy.mostTimes().isPresent()) {
            counters.put(remedy, file.name(action + "_done", "done"));
            file.variable(
                counters.get(remedy) + " : [0.." + remedy.mostTimes().getAsInt() + "] init 0;");
          }
        });
    for (int state = 0; state < graph.conditions(); state++) {
      int here = state;
      List<Remedy> allowed =
          blueprint.remedies().stream()
              .filter(it -> it.isAllowedIn(graph, here, graph.isFailed(here)))
              .toList();
      // A failure must be acted on, unless nothing is left that could be done.
      if (!graph.isFailed(state) || counters.keySet().containsAll(allowed)) {
        run(state, allowed, dynamics.runUnheeded(state, 0, blueprint.steps().length()));
      }
      allowed.forEach(remedy -> act(here, remedy));
    }
    file.variable("[] t=horizon -> true;");
  }

  private void run(int state, List<Remedy> allowed, Passage step) {
    var guard = new StringBuilder(file.in(state) + " & t<horizon");
    if (graph.isFailed(state)) {
      allowed.forEach(
          it -> guard.append(" & " + counters.get(it) + "=" + it.mostTimes().getAsInt()));
    }
    file.command("run", guard.toString(), PrismWriter.targets(step), " & (t'=t+1)");
    String taken = "[run] " + file.in(state);
    PrismWriter.expose(file, taken, step.exposure());
    file.cost(
        "inspection_cost",
        taken,
        blueprint.costs().monitoring().orElse(0) * blueprint.steps().length(),
        "");
  }

  private void act(int state, Remedy remedy) {
    Circumstances here = Circumstances.of(state, graph.isFailed(state));
    Map<Integer, Double> chances = new TreeMap<>();
    outcomes(remedy).forEach((to, chance) -> chances.put(to, chance.at(here)));
    chances.values().removeIf(chance -> chance <= 0);
    double total = chances.values().stream().mapToDouble(it -> it).sum();
    chances.replaceAll((to, chance) -> chance / total);

    String guard = file.in(state) + " & t<horizon";
    long steps = (long) blueprint.steps().whole(stop(remedy, here));
    var updates = new StringBuilder(steps == 0 ? "" : " & (t'=min(t+" + steps + ", horizon))");
    String counter = counters.get(remedy);
    if (counter != null) {
      guard += " & " + counter + "<" + remedy.mostTimes().getAsInt();
      updates.append(" & (" + counter + "'=" + counter + "+1)");
    } else if (remedy.replaces()) {
      counters.values().forEach(it -> updates.append(" & (" + it + "'=0)"));
    }
    String action = Objects.requireNonNull(actions.get(remedy));
    file.command(action, guard, chances, updates.toString());

    String taken = "[" + action + "] " + file.in(state);
    file.cost(
        remedy.replaces() ? "replacement_cost" : "repair_cost",
        taken,
        remedy.terms().cost().at(here),
        "");
    if (graph.isFailed(state)) {
      double mended =
          chances.entrySet().stream()
              .filter(it -> !graph.isFailed(it.getKey()))
              .mapToDouble(Map.Entry::getValue)
              .sum();
      file.cost("failure_cost", taken, mended * blueprint.costs().failure().at(here), "");
    }
    if (steps > 0) {
      String stopped = " * min(" + steps + ", horizon-t)";
      file.reward("time", taken, blueprint.steps().length(), stopped);
      file.cost(
          "downtime_cost",
          taken,
          blueprint.costs().downtime() * blueprint.steps().length(),
          stopped);
    }
  }
}
