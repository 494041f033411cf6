package org.patina.engine.calendar;

import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.chain.Keys;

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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Start it
        && condition == it.condition
        && Double.compare(age, it.age) == 0
        && repairs.equals(it.repairs);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * condition + Keys.of(age)) + repairs.hashCode();
  }
}
