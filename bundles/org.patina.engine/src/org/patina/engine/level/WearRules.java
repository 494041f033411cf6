package org.patina.engine.level;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/** Reads the rules of a policy on wear. */
public final class WearRules {
  private WearRules() {}

  /** The least worn measure at which a rule repairs or replaces; else that of failure. */
  public static double limit(Policy policy, Wearing.Wear wear) {
    Scale scale = wear.scale();
    if (wear.isGraded()) {
      // A graded level stands for its middle.
      return IntStream.range(0, scale.levels())
          .filter(level -> acts(policy.rules().get(level)))
          .mapToDouble(level -> scale.measureAt(level + 0.5))
          .findFirst()
          .orElse(scale.end());
    }
    double low = 0;
    for (double high :
        DoubleStream.concat(Arrays.stream(edges(policy, scale)), DoubleStream.of(scale.span()))
            .toArray()) {
      if (acts(at(policy, (low + high) / 2))) {
        return scale.measureOf(low);
      }
      low = high;
    }
    return scale.end();
  }

  /**
   * Lets each zone of a rising list of rules begin where the last one ends, as reads best in {@code
   * levels}. No zone may leave anything to the next, other than to the last.
   */
  public static Policy inBands(Policy policy) {
    List<Policy.Rule> rules = new ArrayList<>();
    var zone = new Guard.WearIn(Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);
    for (Policy.Rule rule : policy.rules().get(0)) {
      List<Guard> guards = new ArrayList<>(rule.guards());
      if (!guards.isEmpty() && guards.get(0) instanceof Guard.WearIn below) {
        zone = below.to() > zone.to() ? new Guard.WearIn(zone.to(), below.to()) : zone;
        guards.set(0, zone);
      }
      rules.add(new Policy.Rule(rule.fromAge(), guards, rule.decision()));
    }
    return new Policy(List.of(rules, policy.rules().get(1)), policy.timers(), policy.calendar());
  }

  /** The nearest wear whose measure is written with five digits of the span. */
  public static double rounded(double wear, Scale scale) {
    int places = 4 - (int) Math.floor(Math.log10(scale.span()));
    return scale.wearOf(
        BigDecimal.valueOf(scale.measureOf(wear))
            .setScale(places, RoundingMode.HALF_EVEN)
            .doubleValue());
  }

  /** The wear between new and failure at which a rule begins or ends, in rising order. */
  static double[] edges(Policy policy, Scale scale) {
    double slack = Layout.SAME * scale.span();
    TreeSet<Double> edges = new TreeSet<>();
    policy.rules().get(0).stream()
        .flatMap(rule -> rule.guards().stream())
        .flatMap(
            it -> it instanceof Guard.WearIn in ? Stream.of(in.from(), in.to()) : Stream.empty())
        .filter(edge -> edge > slack && edge < scale.span() - slack)
        .forEach(
            edge -> {
              // `below 1` and `above 1` leave nothing between them.
              if (edges.subSet(edge - slack, edge + slack).isEmpty()) {
                edges.add(edge);
              }
            });
    return edges.stream().mapToDouble(edge -> edge).toArray();
  }

  /** The same policy, with the rules that hold in each place of a grid. */
  static Policy onCells(Policy policy, Cells cells) {
    List<List<Policy.Rule>> rules = new ArrayList<>();
    for (int place = 0; place < cells.working(); place++) {
      rules.add(at(policy, cells.middle(place)));
    }
    rules.addAll(Collections.nCopies(cells.failed(), policy.rules().get(1)));
    return new Policy(rules, policy.timers(), policy.calendar());
  }

  /** The rules that can fire at some wear, without their guards on it. */
  public static List<Policy.Rule> at(Policy policy, double wear) {
    List<Policy.Rule> rules = new ArrayList<>();
    for (Policy.Rule rule : policy.rules().get(0)) {
      List<Guard> others = new ArrayList<>();
      boolean holds = true;
      for (Guard guard : rule.guards()) {
        if (guard instanceof Guard.WearIn in) {
          holds &= in.from() <= wear && wear < in.to();
        } else {
          others.add(guard);
        }
      }
      if (holds) {
        rules.add(new Policy.Rule(rule.fromAge(), List.copyOf(others), rule.decision()));
        boolean runsOut =
            rule.decision() instanceof Decision.Act act && act.remedy().mostTimes().isPresent();
        if (others.isEmpty() && rule.fromAge() == 0 && !runsOut) {
          break;
        }
      }
    }
    return rules;
  }

  private static boolean acts(List<Policy.Rule> rules) {
    return rules.stream().anyMatch(rule -> rule.decision() instanceof Decision.Act);
  }
}
