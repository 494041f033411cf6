package org.patina.engine.deterioration;

import org.patina.engine.chain.Spread;

/**
 * What happens while a component is left alone. Under discounting every chance, cost and time
 * carries the weight of its moment.
 *
 * @param unseen the conditions it may be in at the end, with no failure having shown
 * @param shown the failures that cut the passage short; beyond the conditions, the {@link Fate}s
 */
public record Passage(Spread unseen, Spread shown, Exposure exposure) {

  public static Passage startingIn(int condition) {
    return new Passage(Spread.of(condition, 1), Spread.EMPTY, Exposure.NONE);
  }
}
