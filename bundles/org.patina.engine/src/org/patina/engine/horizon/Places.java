package org.patina.engine.horizon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers all that has to be known beside the time and the condition. */
final class Places {
  /**
   * The same, apart from the age.
   *
   * @param fired how many of the policy's age timers are done
   * @param dated whether the calendar has had its turn at this very moment
   */
  record Phase(Task task, int fired, boolean dated) {
    static final Phase PLAIN = new Phase(Task.DECIDE, 0, false);

    Phase with(Task next) {
      return new Phase(next, fired, dated);
    }

    Phase later() {
      return dated ? new Phase(task, fired, false) : this;
    }
  }

  /** A phase at an age, in points. */
  record Place(int number, Phase phase, int age) {}

  private final Map<Phase, Integer> phases = new HashMap<>();
  private final List<Phase> phaseList = new ArrayList<>();
  private final Sheet<Place> byAge = new Sheet<>();
  private final List<Place> all = new ArrayList<>();
  private final int oldest;

  /** Ages past {@code oldest} are not told apart. */
  Places(int oldest) {
    this.oldest = oldest;
  }

  int oldest() {
    return oldest;
  }

  Place get(int number) {
    return all.get(number);
  }

  int numberOf(Phase phase) {
    Integer known = phases.get(phase);
    if (known != null) {
      return known;
    }
    phases.put(phase, phaseList.size());
    phaseList.add(phase);
    return phaseList.size() - 1;
  }

  Place at(Phase phase, int age) {
    return at(numberOf(phase), age);
  }

  Place at(int phase, int age) {
    int kept = Math.min(age, oldest);
    Place place = byAge.get(phase, kept);
    if (place == null) {
      place = new Place(all.size(), phaseList.get(phase), kept);
      byAge.put(phase, kept, place);
      all.add(place);
    }
    return place;
  }
}
