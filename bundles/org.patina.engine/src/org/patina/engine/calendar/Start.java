package org.patina.engine.calendar;

import java.util.Collections;
import java.util.Map;
import org.patina.engine.blueprint.Remedy;

/**
 * A known working condition from which the component is left to run.
 *
 * @param age 0 where the age plays no part after a repair
 * @param repairs how often each repair that is counted has been done in this life
 */
record Start(int condition, double age, Map<Remedy, Integer> repairs) {
  // Hashed for every cell, which Map.of() would do with an iterator.
  static final Start NEW = new Start(0, 0, Collections.emptyMap());

  int times(Remedy repair) {
    return repairs.getOrDefault(repair, 0);
  }

  Start at(int other, double later) {
    return new Start(other, later, repairs);
  }
}
