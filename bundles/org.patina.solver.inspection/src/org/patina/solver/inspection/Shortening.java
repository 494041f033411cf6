package org.patina.solver.inspection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.solving.Solver;
import org.patina.engine.strategy.Proposal;

/**
 * Cuts a policy with rules on ages or counts down to what a planner can keep in a file. It drops
 * the rule, or gives some conditions their neighbours' rules, that loses least for each rule saved.
 */
final class Shortening {
  private static final int MOST_RULES = 200;

  /** Of a long list, one rule in so many goes at a time. */
  private static final int BATCH = 32;

  private final List<Zone> zones = new ArrayList<>();
  private final Map<Adoption, Double> adoptions = new HashMap<>();

  /** One zone taking the rules of another. */
  private record Adoption(Zone zone, Zone model) {}

  private Shortening(List<Zone> zones) {
    this.zones.addAll(zones);
  }

  /** The proposal itself if it is short enough; else a shorter one, with a note of the gap. */
  static Proposal of(
      Proposal best,
      Enquiry question,
      Component counted,
      Supplier<List<Regrets.Occasion>> regrets) {
    Policy policy = best.policy();
    Component component = question.component();
    List<List<Integer>> runs = runs(policy, component);
    Stream<List<Policy.Rule>> lists = runs.stream().map(run -> policy.rules().get(run.get(0)));
    // Rules can name any states together, but on wear they go zone by zone.
    int length =
        (component.blueprint().wearing() instanceof Wearing.States ? lists.distinct() : lists)
            .mapToInt(List::size)
            .sum();
    boolean tooLong =
        length > MOST_RULES && policy.rules().stream().anyMatch(rules -> rules.size() > 1);
    boolean twoCounts =
        policy.rules().stream().flatMap(List::stream).anyMatch(rule -> rule.guards().size() > 1);
    if (!tooLong && !twoCounts) {
      return best;
    }
    Map<Integer, List<Regrets.Occasion>> occasions =
        regrets.get().stream()
            .collect(Collectors.groupingBy(it -> counted.uncounted(it.condition())));
    List<Zone> zones = new ArrayList<>();
    for (List<Integer> run : runs) {
      zones.add(
          new Zone(
                  counted,
                  run,
                  run.stream()
                      .flatMap(at -> occasions.getOrDefault(at, List.of()).stream())
                      .toList(),
                  policy.rules().get(run.get(0)))
              .withSingleCounts());
    }
    Policy shorter = new Shortening(zones).shortened(policy);
    double full = question.rate(policy);
    double gap = (question.rate(shorter) - full) / Math.abs(full);
    if (!tooLong && gap <= Solver.TIE) {
      return new Proposal(shorter, best.notes(), best.attainable());
    }
    List<String> notes = new ArrayList<>(best.notes());
    notes.add(
        (tooLong
                ? "The best policy has " + length + " rules, so this is a shorter one. Its "
                : "The best policy asks for two counts of repairs at once, which no rule can. This one's ")
            + (question.objective() instanceof Objective.Availability
                ? "time out of service"
                : "cost")
            + " is higher by "
            + (gap > 1e-8 ? Numerals.significant(100 * gap, 2) : "less than 0.000001")
            + "%.");
    return new Proposal(shorter, notes, best.attainable());
  }

  /** Neighbours with the same rules: the working conditions from new to worn, then the failed. */
  private static List<List<Integer>> runs(Policy policy, Component component) {
    List<Integer> failed =
        IntStream.range(0, component.conditions().size())
            .filter(at -> component.conditions().get(at).failed())
            .boxed()
            .toList();
    List<List<Integer>> runs = new ArrayList<>();
    for (List<Integer> order : List.of(component.deterioration().wearOrder(), failed)) {
      int start = 0;
      for (int end = 1; end <= order.size(); end++) {
        if (end == order.size()
            || !policy.rules().get(order.get(end)).equals(policy.rules().get(order.get(start)))) {
          runs.add(order.subList(start, end));
          start = end;
        }
      }
    }
    return runs;
  }

  private Policy shortened(Policy policy) {
    for (int excess = excess(); excess > 0; excess = excess()) {
      Zone thinnest = Collections.min(zones, Comparator.comparingDouble(Zone::leastLoss));
      Set<Adoption> neighbours = neighbours();
      adoptions.keySet().retainAll(neighbours);
      Optional<Adoption> adoption =
          neighbours.stream()
              .min(Comparator.comparingDouble(this::lossPerRule))
              .filter(it -> lossPerRule(it) < thinnest.leastLoss());
      if (adoption.isPresent()) {
        Zone model = adoption.get().model();
        zones.set(zones.indexOf(model), model.joinedBy(adoption.get().zone()));
        zones.remove(adoption.get().zone());
      } else if (Double.isFinite(thinnest.leastLoss())) {
        zones.set(
            zones.indexOf(thinnest),
            thinnest.without(Math.min(excess, 1 + thinnest.rules().size() / BATCH)));
      } else {
        break;
      }
    }
    List<List<Policy.Rule>> rules = new ArrayList<>(policy.rules());
    zones.forEach(zone -> zone.conditions().forEach(at -> rules.set(at, zone.rules())));
    return new Policy(rules, List.of());
  }

  private Set<Adoption> neighbours() {
    Set<Adoption> pairs = new LinkedHashSet<>();
    for (int at = 1; at < zones.size(); at++) {
      pairs.add(new Adoption(zones.get(at), zones.get(at - 1)));
      pairs.add(new Adoption(zones.get(at - 1), zones.get(at)));
    }
    return pairs;
  }

  private int excess() {
    return zones.stream().mapToInt(zone -> zone.rules().size()).sum() - MOST_RULES;
  }

  private double lossPerRule(Adoption adoption) {
    return adoptions.computeIfAbsent(
        adoption, it -> it.zone().lossUnder(it.model()) / it.zone().rules().size());
  }
}
