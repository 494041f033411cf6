package org.patina.engine.blueprint;

import java.util.List;
import org.patina.engine.law.Law;

/** How a component wears out. It fixes the numbers by which a policy knows conditions; 0 is new. */
public sealed interface Wearing {
  /** The number of conditions. */
  int conditions();

  boolean isFailed(int condition);

  /** A degradation state. */
  record State(String name, boolean failed) {}

  /** A transition, with its rate or its probability per step. */
  record Arrow(int from, int to, Figure value) {}

  /** A state graph. Each state is a condition. */
  record States(List<State> states, List<Arrow> rates, List<Arrow> probabilities)
      implements Wearing {
    @Override
    public int conditions() {
      return states.size();
    }

    @Override
    public boolean isFailed(int condition) {
      return states.get(condition).failed();
    }
  }

  /**
   * Measured wear. If it {@link #isGraded}, each level is a condition and failure is the last.
   * Otherwise there are two, working and failed, and rules tell the working apart by their wear.
   *
   * @param sinceNew the law, normal or gamma, of the wear at each age
   */
  record Wear(Figure sinceNew, Scale scale) implements Wearing {
    public Law at(double age) {
      return sinceNew.law(Circumstances.of(0, false).atAge(age));
    }

    public boolean isGamma() {
      return at(0) instanceof Law.Gamma;
    }

    /** Normal wear in levels, where a level is all there is to the condition. */
    public boolean isGraded() {
      return scale.levels() > 0 && !isGamma();
    }

    @Override
    public int conditions() {
      return isGraded() ? scale.levels() + 1 : 2;
    }

    @Override
    public boolean isFailed(int condition) {
      return condition == conditions() - 1;
    }
  }

  /** A lifetime, cut off at 0. The conditions are working and failed. */
  record Life(Law law) implements Wearing {
    @Override
    public int conditions() {
      return 2;
    }

    @Override
    public boolean isFailed(int condition) {
      return condition == 1;
    }
  }
}
