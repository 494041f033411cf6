package org.patina.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * A graph in continuous time with four arrows a state: on to the next, a skip, a recovery and a
 * failure. Its life is about as long at every size. The last state is the failed one.
 */
final class SparseGraph {
  record Arrow(int from, int to, double rate) {}

  static final double REPLACEMENT = 3000;
  static final double FAILURE = 11000;

  private static final int LONGEST_SKIP = 20;
  private static final int LONGEST_RECOVERY = 10;

  final int working;
  final List<Arrow> arrows = new ArrayList<>();

  SparseGraph(int states) {
    working = states - 1;
    var random = new Random(1);
    double pace = working / 400.0;
    for (int state = 0; state < working; state++) {
      int skip = state + 2 + random.nextInt(LONGEST_SKIP - 1);
      int recovery = state - 1 - random.nextInt(LONGEST_RECOVERY);
      double wear = (double) state / working;
      if (state + 1 < working) {
        arrows.add(new Arrow(state, state + 1, pace * (0.5 + random.nextDouble())));
      }
      if (skip < working) {
        arrows.add(new Arrow(state, skip, pace * 0.6 * random.nextDouble()));
      }
      if (recovery >= 0) {
        arrows.add(new Arrow(state, recovery, pace * 0.4 * random.nextDouble()));
      }
      double hazard = state + 1 < working ? 1e-4 + 0.02 * wear * wear * wear : pace;
      arrows.add(new Arrow(state, working, hazard));
    }
  }

  double runningCost(int state) {
    return 5 + 20.0 * state / working;
  }

  /** The model, with one study {@code S}. */
  String text(String strategy) {
    var text = new StringBuilder("component Graph {\n");
    for (int state = 0; state < working; state++) {
      text.append("  state S" + state + " { running cost " + runningCost(state) + " }\n");
    }
    text.append("  failed state S" + working + "\n");
    for (Arrow arrow : arrows) {
      text.append("  S" + arrow.from() + " -> S" + arrow.to() + " rate " + arrow.rate() + "\n");
    }
    return text
        + """
          failure { cost %s }
          inspect Look { cost 20 }
          replace Swap { cost %s }
        }
        study S of Graph {
          minimize average cost
          strategy %s
        }
        """
            .formatted(FAILURE, REPLACEMENT, strategy);
  }
}
