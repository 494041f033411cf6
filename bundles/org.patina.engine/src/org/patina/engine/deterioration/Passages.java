package org.patina.engine.deterioration;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.patina.engine.chain.Spread;

/** Adds up weighted passages. It can be used again after each {@link #drain}. */
final class Passages {
  private final Discount discount;
  private final Spread.Sum unseen;
  private final Spread.Sum shown;
  private Exposure exposure = Exposure.NONE;

  Passages(int conditions, Discount discount) {
    this.discount = discount;
    unseen = new Spread.Sum(conditions);
    shown = new Spread.Sum(conditions);
  }

  void stay(int condition, double weight) {
    unseen.add(condition, weight);
  }

  void show(int condition, double weight) {
    shown.add(condition, weight);
  }

  void expose(Exposure more, double weight) {
    exposure = exposure.plus(more, weight);
  }

  /** Takes over what is already settled in a passage that is about to be continued. */
  void carry(Passage past) {
    carry(past, 1);
  }

  void carry(Passage past, double weight) {
    shown.add(past.shown(), weight);
    expose(past.exposure(), weight);
  }

  /** Continues {@code past} with the passage that {@code next} gives for each unseen condition. */
  Passage join(Passage past, IntFunction<Passage> next) {
    // All first, since working one out may need this very sum.
    Passage[] following = new Passage[past.unseen().size()];
    Arrays.setAll(following, entry -> next.apply(past.unseen().node(entry)));
    carry(past);
    for (int entry = 0; entry < following.length; entry++) {
      double weight = past.unseen().weight(entry);
      unseen.addChances(following[entry].unseen(), weight);
      carry(following[entry], weight);
    }
    return drain();
  }

  /**
   * The sum, scaled so that its weights add up to exactly what discounting leaves. Without that,
   * repeated doubling would turn one rounding error into a leak as large as a slow rate.
   */
  Passage drain() {
    Spread still = unseen.drain();
    Spread ended = shown.drain();
    Exposure spent = exposure;
    exposure = Exposure.NONE;
    double scale = 1 / (still.total() + ended.total() + discount.force() * spent.time());
    return new Passage(still.times(scale), ended.times(scale), spent);
  }
}
