package org.patina.engine.deterioration;

import org.patina.engine.chain.Spread;

/** A {@link Passage} in the making, over few enough states to list them all. */
final class OpenPassage {
  final double[] unseen;
  final double[] shown;

  /** The four figures of an {@link Exposure}, in its order. */
  final double[] spent;

  OpenPassage(int states, int start) {
    this(new double[states], new double[states], new double[4]);
    unseen[start] = 1;
  }

  private OpenPassage(double[] unseen, double[] shown, double[] spent) {
    this.unseen = unseen;
    this.shown = shown;
    this.spent = spent;
  }

  OpenPassage copy() {
    return new OpenPassage(unseen.clone(), shown.clone(), spent.clone());
  }

  void spend(boolean failed, double time, double cost) {
    spent[failed ? 2 : 0] += time;
    spent[failed ? 3 : 1] += cost;
  }

  double uptime() {
    return spent[0];
  }

  Passage passage() {
    return new Passage(
        spread(unseen), spread(shown), new Exposure(spent[0], spent[1], spent[2], spent[3]));
  }

  private static Spread spread(double[] weights) {
    var spread = new Spread.Builder();
    for (int state = 0; state < weights.length; state++) {
      spread.add(state, Math.max(0, weights[state]));
    }
    return spread.build();
  }
}
