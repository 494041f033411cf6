package org.patina.engine.propagation;

import org.patina.engine.chain.Spread;

/** One moment of a component that is left alone from a known site. Immutable. */
interface Course {
  /** The chance that it has not left: by failing or, under a sensor with no steps, by changing. */
  double staying();

  /** That chance by site. */
  Spread sites();

  /** That chance by the conditions that the forecast shows. */
  default Spread shown() {
    return sites();
  }

  /** Where those went that have left since the moment before. */
  Spread left();

  /** The moment after some time in which no step ends. */
  Course flow(double age, double length);

  /** The moment after the end of the step that began at this age. */
  Course move(double age);

  /** Where those came from that the end of a step has just failed. */
  default Spread doomed(Course before) {
    return before.staying() > 0
        ? before.sites().times(left().total() / before.staying())
        : Spread.EMPTY;
  }

  /** What has become of hidden failures since the moment before. */
  default Spread worsened(Spread hidden) {
    return hidden;
  }
}
