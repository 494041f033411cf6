package org.patina.solver.inspection;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.patina.engine.chain.Spread;
import org.patina.engine.evaluation.Stage;
import org.patina.engine.evaluation.StageChain;
import org.patina.engine.evaluation.Stages;
import org.patina.engine.policy.Decision;

/** What a life would cost more if a policy decided otherwise in one place, to first order. */
final class Regrets {
  /** The regret of a decision that is not open. It is finite, so that two can be compared. */
  static final double RULED_OUT = 1e200;

  private static final int SWEEPS = 30;

  /**
   * A condition, with its count of repairs, that a policy meets at an age.
   *
   * @param regret of each decision, weighted by how often the occasion comes in a life
   */
  record Occasion(int condition, double age, ToDoubleFunction<Decision> regret) {}

  private final Stages stages;
  private final ToDoubleFunction<Stage> price;
  private final List<Stage> followed = new ArrayList<>();
  private final double gain;
  private final double[] values;

  private Regrets(Stages stages, ToDoubleFunction<Stage> price, List<Decision> decisions) {
    this.stages = stages;
    this.price = price;
    decisions.forEach(
        it -> followed.add(stages.follow(followed.size(), Double.POSITIVE_INFINITY, it)));
    followed.addAll(stages.fates());
    var chain =
        new StageChain(followed, followed.stream().map(Stage::next).toList(), stages.discount());
    double[] gains = chain.gains(price);
    gain = gains[0];
    values = chain.relativeValues(price, gains);
  }

  /** The occasions of a policy in which the age plays no part. */
  static List<Occasion> of(Stages stages, ToDoubleFunction<Stage> price, List<Decision> decisions) {
    var regrets = new Regrets(stages, price, decisions);
    double[] visits = regrets.visits();
    List<Occasion> occasions = new ArrayList<>();
    for (int condition = 0; condition < decisions.size(); condition++) {
      int here = condition;
      Map<Decision, Double> known = new HashMap<>();
      if (visits[here] > 0) {
        occasions.add(
            new Occasion(
                here,
                0,
                decision ->
                    visits[here]
                        * known.computeIfAbsent(decision, it -> regrets.regret(here, it))));
      }
    }
    return occasions;
  }

  private double regret(int condition, Decision decision) {
    Stage stage = stages.follow(condition, Double.POSITIVE_INFINITY, decision);
    double extra = price.applyAsDouble(stage) - gain * stage.time() - values[condition];
    boolean moves = stage.uptime() > 0;
    for (int entry = 0; entry < stage.next().size(); entry++) {
      int to = stage.next().node(entry);
      if (to >= stages.component().conditions().size()) {
        return RULED_OUT;
      }
      moves |= to != condition;
      extra += stage.next().weight(entry) * values[to];
    }
    return moves ? extra : RULED_OUT;
  }

  /** Roughly: wear and counts mostly rise, so one sweep in their order carries most of a life. */
  private double[] visits() {
    double[] visits = new double[followed.size()];
    double[] arriving = new double[followed.size()];
    arriving[0] = 1;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int node = 0; node < visits.length; node++) {
        double more = arriving[node];
        Spread next = followed.get(node).next();
        double staying = 0;
        for (int entry = 0; entry < next.size(); entry++) {
          staying += next.node(entry) == node ? next.weight(entry) : 0;
        }
        more /= Math.max(1e-9, 1 - staying);
        visits[node] += more;
        for (int entry = 0; entry < next.size(); entry++) {
          arriving[next.node(entry)] += more * next.weight(entry);
        }
        arriving[node] = 0;
        arriving[0] = 0;
      }
    }
    return visits;
  }
}
