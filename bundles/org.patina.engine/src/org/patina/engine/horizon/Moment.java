package org.patina.engine.horizon;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Spread;
import org.patina.engine.component.Component;
import org.patina.engine.policy.Decision;

/**
 * The decisions at one point and age. They hang together, since an action may lead to another at
 * once.
 */
final class Moment {
  /** Costs closer than this share are a tie. */
  static final double TIE = 1e-11;

  private static final double SETTLED = 1e-15;
  private static final int MOST_ROUNDS = 20_000;

  /** A decision, whose cost is {@code cost} and that of the conditions that it leads to at once. */
  record Choice(Decision decision, double cost, Spread atOnce) {}

  private final Component component;
  private final Effort effort;
  private final List<List<Choice>> choices = new ArrayList<>();
  private final int[] chosen;
  private final double[] values;

  Moment(Component component, Effort effort) {
    this.component = component;
    this.effort = effort;
    chosen = new int[component.conditions().size()];
    values = new double[chosen.length];
  }

  /** Adds those of the next condition, the simplest first. */
  void add(List<Choice> more) {
    if (more.isEmpty()) {
      throw new Refusal(
          "Nothing can be done in "
              + component.names(List.of(choices.size()))
              + " once the repairs are used up. Allow a replacement there.");
    }
    choices.add(more);
  }

  /**
   * The least cost from each condition. It starts from running on wherever that can be done, and
   * acts only for a gain, so it never picks free actions that go round in a circle.
   */
  double[] settle() {
    improve(false);
    improve(true);
    return values;
  }

  List<Decision> decisions() {
    return IntStream.range(0, chosen.length)
        .mapToObj(at -> choices.get(at).get(chosen[at]).decision())
        .toList();
  }

  private void improve(boolean acting) {
    List<Integer> moving = new ArrayList<>();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      moving.clear();
      for (int at = 0; at < values.length; at++) {
        List<Choice> own = choices.get(at);
        double best = cost(at, own.get(chosen[at]));
        boolean free = acting || own.get(0).decision() instanceof Decision.Act;
        for (int other = 0; free && other < own.size(); other++) {
          double cost = other == chosen[at] ? best : cost(at, own.get(other));
          if (cost + TIE * Math.abs(cost) < best) {
            best = cost;
            chosen[at] = other;
          }
        }
        if (!Double.isFinite(best)) {
          throw Pass.standstill(component, List.of(at));
        }
        if (Math.abs(best - values[at]) > SETTLED * Math.abs(best)) {
          moving.add(at);
        }
        values[at] = best;
      }
      if (moving.isEmpty()) {
        return;
      }
    }
    throw new Refusal(
        "In "
            + component.names(moving)
            + " actions can follow each other without end and in no time, so the total has no limit. Check their `cost` for a wrong sign, or say how long each `takes`.");
  }

  private double cost(int condition, Choice choice) {
    Spread next = choice.atOnce();
    effort.spend(2 + next.size());
    double cost = choice.cost();
    double leaving = 1;
    for (int entry = 0; entry < next.size(); entry++) {
      if (next.node(entry) == condition) {
        leaving -= next.weight(entry);
      } else {
        cost += next.weight(entry) * values[next.node(entry)];
      }
    }
    return leaving > 1e-12 ? cost / leaving : Double.POSITIVE_INFINITY;
  }
}
