package org.patina.engine.propagation;

import java.util.Collections;
import java.util.List;

/**
 * What an inspection said, where it does not reveal the state.
 *
 * @param chances of each state, once that has been heard
 */
public record Signal(String name, List<Double> chances) {
  public int likeliestState() {
    return chances.indexOf(Collections.max(chances));
  }
}
