package org.patina.engine.level;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/** A policy on wear, read as the stretches from new to failure in which the same rules hold. */
public final class WearZones {
  /**
   * The rules for the wear since new from {@code from} up to {@code to}, without their guard on it.
   */
  public record Zone(double from, double to, List<Policy.Rule> rules) {
    /** What is done at an age, before any repair has been counted. With no rule, it runs on. */
    public Decision decision(double age) {
      return rules.stream()
          .filter(rule -> rule.guards().isEmpty() && rule.fromAge() <= age * (1 + 1e-9))
          .map(Policy.Rule::decision)
          .findFirst()
          .orElse(Decision.WAIT);
    }
  }

  private WearZones() {}

  public static List<Zone> of(Policy policy, Wearing.Wear wear) {
    Scale scale = wear.scale();
    DoubleStream inner =
        wear.isGraded()
            ? IntStream.range(1, scale.levels())
                .mapToDouble(at -> scale.span() * at / scale.levels())
            : Arrays.stream(WearRules.edges(policy, scale));
    double[] ends = DoubleStream.concat(inner, DoubleStream.of(scale.span())).toArray();
    List<Zone> zones = new ArrayList<>();
    for (int at = 0; at < ends.length; at++) {
      double from = at == 0 ? 0 : ends[at - 1];
      List<Policy.Rule> rules =
          wear.isGraded() ? policy.rules().get(at) : WearRules.at(policy, (from + ends[at]) / 2);
      if (at > 0 && zones.get(zones.size() - 1).rules().equals(rules)) {
        from = zones.remove(zones.size() - 1).from();
      }
      zones.add(new Zone(from, ends[at], rules));
    }
    return zones;
  }

  /** The zone that holds some wear short of failure. An edge belongs to the worse zone. */
  public static Zone holding(List<Zone> zones, double wear) {
    Zone last = zones.get(zones.size() - 1);
    return zones.stream().filter(it -> wear < it.to() - 1e-9 * last.to()).findFirst().orElse(last);
  }

  /** Whether the wear found is all that decides: no age, timer or rule on a count has a say. */
  public static boolean decideAlone(Policy policy) {
    return policy.lastAge() == 0
        && policy.calendar().isEmpty()
        && policy.rules().stream()
            .flatMap(List::stream)
            .flatMap(rule -> rule.guards().stream())
            .allMatch(Guard.WearIn.class::isInstance);
  }

  /** A policy on measured wear with other zones, of which any may be empty. */
  static Policy replaced(Policy policy, List<Zone> zones) {
    List<Policy.Rule> rules = new ArrayList<>();
    for (Zone zone : zones) {
      List<Guard> within = List.of(new Guard.WearIn(zone.from(), zone.to()));
      if (zone.to() > zone.from()) {
        zone.rules().forEach(rule -> rules.add(new Policy.Rule(0, within, rule.decision())));
      }
    }
    return new Policy(List.of(rules, policy.rules().get(1)), policy.timers(), policy.calendar());
  }
}
