package org.patina.engine.search;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.patina.engine.chain.Spread;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.deterioration.Preview;
import org.patina.engine.evaluation.Stage;
import org.patina.engine.evaluation.StageChain;
import org.patina.engine.evaluation.Stages;

/**
 * The values of one policy, against which other decisions are tried: the improvement step of
 * Howard's policy iteration, for chains with any number of closed groups.
 */
final class Outlook {
  /** A gain that is smaller by less than this share is no gain. */
  private static final double NOISE = 1e-11;

  /**
   * How a decision compares with the policy's own.
   *
   * @param drift the sign of the change in long-run cost, which outweighs any {@code cost}
   * @param size of the terms in {@code cost}
   */
  record Trial(int drift, double cost, double size, boolean leaves) {
    boolean beats(Trial other) {
      return drift != other.drift
          ? drift < other.drift
          : cost < other.cost - NOISE * Math.max(size, other.size);
    }
  }

  private final ToDoubleFunction<Stage> price;
  private final double force;
  private final double[] gains;
  private final double[] values;
  private final boolean oneGain;

  Outlook(StageChain chain, ToDoubleFunction<Stage> price, Discount discount, int conditions) {
    this.price = price;
    force = discount.force();
    gains = chain.gains(price);
    values = chain.relativeValues(price, gains);
    oneGain = IntStream.range(0, conditions).allMatch(node -> gainStep(0, node) == 0);
  }

  double gainFromNew() {
    return gains[0];
  }

  /** On the values as they now are. Absent for few conditions, or where their gains differ. */
  Optional<Glance> glance(Stages stages) {
    return oneGain && values.length >= Preview.FEWEST_CONDITIONS
        ? Optional.of(new Glance(stages, price, gains[0], values.clone()))
        : Optional.empty();
  }

  /**
   * The extra cost of following {@code stage} until the condition has changed. Counting the whole
   * stay, as Lam and Yeh do, makes long and short intervals comparable.
   */
  Trial attempt(int condition, Stage stage) {
    double lost = force * stage.time();
    double own = values[condition];
    double charged = price.applyAsDouble(stage);
    double due = gains[condition] * stage.time();
    double cost = charged - due - lost * own;
    double size = Math.abs(charged) + Math.abs(due) + lost * Math.abs(own);
    double leaving = lost;
    double drift = 0;
    double driftSize = 0;
    Spread next = stage.next();
    for (int entry = 0; entry < next.size(); entry++) {
      int node = next.node(entry);
      if (node != condition) {
        double weight = next.weight(entry);
        leaving += weight;
        cost += weight * (values[node] - own);
        size += weight * (Math.abs(values[node]) + Math.abs(own));
        double step = weight * gainStep(condition, node);
        drift += step;
        driftSize += Math.abs(step);
      }
    }
    int sign = Math.abs(drift) <= 1e-7 * driftSize ? 0 : (int) Math.signum(drift);
    return leaving > 0
        ? new Trial(sign, cost / leaving, size / leaving, true)
        : new Trial(sign, cost, size, false);
  }

  /** Lets the conditions tried later see an improvement at once, which saves whole rounds. */
  void adopt(int condition, Trial trial) {
    if (oneGain && trial.drift() == 0 && trial.leaves() && trial.cost() < 0) {
      values[condition] += trial.cost();
    }
  }

  private double gainStep(int from, int to) {
    double step = gains[to] - gains[from];
    return Math.abs(step) <= NOISE * Math.abs(gains[from]) ? 0 : step;
  }
}
