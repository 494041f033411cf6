package org.patina.engine.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.patina.engine.Refusal;
import org.patina.engine.chain.LongRun;
import org.patina.engine.chain.Spread;
import org.patina.engine.deterioration.Discount;

/**
 * Stages that lead to each other, and their long run.
 *
 * <p>Discounting is the same as starting afresh from node 0 at random moments. The long-run cost
 * per time unit of that chain is the discounted cost times the force of interest, so one method
 * serves every objective, and it stays accurate as the interest nears 0.
 */
public final class StageChain {
  /** A chain with more links than this would need gigabytes. */
  public static final long MOST_LINKS = 30_000_000;

  private final List<Stage> stages;
  private final LongRun longRun;

  /** The links of each stage lead to places in {@code stages}. */
  public StageChain(List<Stage> stages, List<Spread> links, Discount discount) {
    this.stages = List.copyOf(stages);
    Spread[] rows = links.toArray(Spread[]::new);
    if (discount.applies()) {
      for (int node = 0; node < rows.length; node++) {
        var row = new Spread.Builder();
        row.add(rows[node], 1);
        row.add(0, discount.force() * stages.get(node).time());
        rows[node] = row.build();
      }
    }
    longRun = new LongRun(rows);
  }

  public static Refusal tooLarge() {
    return new Refusal(
        "So many conditions can follow each other that the work would not fit in memory."
            + " Use fewer states or levels.");
  }

  /** The long-run price per time unit from each node. */
  public double[] gains(ToDoubleFunction<Stage> price) {
    return finite(longRun.gains(column(price), column(Stage::time)));
  }

  /** One time unit of the long run from node 0. It leads nowhere. */
  Stage perTime() {
    var mean = new Stage.Builder();
    double[] chances = longRun.chancesFrom(0);
    for (int group = 0; group < chances.length; group++) {
      if (chances[group] > 0) {
        var round = new Stage.Builder();
        for (int node : longRun.groups().get(group)) {
          round.include(stages.get(node), longRun.visits(node));
        }
        Stage whole = round.build();
        mean.include(whole, chances[group] / whole.time());
      }
    }
    return mean.build();
  }

  /** What starting from each node costs more than starting from node 0, beyond the gains. */
  public double[] relativeValues(ToDoubleFunction<Stage> price, double[] gains) {
    double[] values = longRun.relativeValues(column(price), column(Stage::time), gains);
    double origin = values[0];
    Arrays.setAll(values, node -> values[node] - origin);
    return finite(values);
  }

  LongRun longRun() {
    return longRun;
  }

  /** The long-run ratio of two amounts within one closed group. */
  double ratio(int group, ToDoubleFunction<Stage> amount, ToDoubleFunction<Stage> per) {
    return perRound(group, amount) / perRound(group, per);
  }

  double perRound(int group, ToDoubleFunction<Stage> amount) {
    return longRun.perRound(group, node -> amount.applyAsDouble(stages.get(node)));
  }

  private double[] column(ToDoubleFunction<Stage> amount) {
    double[] column = new double[stages.size()];
    Arrays.setAll(column, node -> amount.applyAsDouble(stages.get(node)));
    return column;
  }

  static double[] finite(double... values) {
    for (double value : values) {
      if (!Double.isFinite(value)) {
        throw new Refusal(
            "The model's figures are too large or too far apart to compute with."
                + " Check the costs and rates for a wrong exponent.");
      }
    }
    return values;
  }
}
