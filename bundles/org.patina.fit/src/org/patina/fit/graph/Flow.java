package org.patina.fit.graph;

import java.util.List;

/** What the rates do. */
interface Flow {
  /** Adds the passages from one age to a later one. */
  void route(double start, double end, List<Passage> route);

  /** The rates at an age above 0. */
  Blend ratesAt(double age);
}
