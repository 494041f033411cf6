package org.patina.engine.horizon;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.patina.engine.component.Work;
import org.patina.engine.deterioration.Quadrature;
import org.patina.engine.law.Law;

/** Where on a clock stops and lead times end. */
final class Stops {
  private static final double NEGLIGIBLE = 1e-14;
  private static final int MOST_KEPT = 20_000;
  private static final List<Clock.Landing> AT_ONCE = List.of(new Clock.Landing(0, 1, 0));

  private record Key(Law law, boolean fromCell) {}

  private final Clock clock;
  private final Effort effort;
  private final Map<Key, List<Clock.Landing>> known = new HashMap<>();

  Stops(Clock clock, Effort effort) {
    this.clock = clock;
    this.effort = effort;
  }

  /** What is added to a count, if the law is that of one. */
  static OptionalDouble offsetOfCount(Law law) {
    if (law instanceof Law.Shifted shifted) {
      return offsetOfCount(shifted.law()).stream().map(it -> it + shifted.offset()).findFirst();
    }
    return law instanceof Law.Poisson ? OptionalDouble.of(0) : OptionalDouble.empty();
  }

  List<Clock.Landing> of(double time, int from) {
    if (time == 0) {
      return AT_ONCE;
    }
    List<Clock.Landing> landings = new ArrayList<>(2);
    clock.land(clock.isCell(from), time, 1, landings);
    return landings;
  }

  List<Clock.Landing> of(Work work, int from) {
    if (work.law().isEmpty()) {
      return of(work.duration(), from);
    }
    if (known.size() > MOST_KEPT) {
      known.clear();
    }
    return known.computeIfAbsent(new Key(work.law().get(), clock.isCell(from)), this::slices);
  }

  /** Cuts a law into slices, each of which lasts its own mean. What lies below 0 counts as 0. */
  private List<Clock.Landing> slices(Key key) {
    Law law = key.law();
    List<Clock.Landing> landings = new ArrayList<>();
    OptionalDouble offset = offsetOfCount(law);
    double horizon = clock.time(clock.end());
    double left = 1;
    double reached = 0;
    for (int slice = 0; left > NEGLIGIBLE && reached <= horizon; slice++) {
      effort.spend(10L * Effort.DECISION);
      double high = offset.isPresent() ? offset.getAsDouble() + slice : clock.time(slice);
      double beyond = law.survival(offset.isPresent() ? high + 0.5 : high);
      double chance = left - beyond;
      if (chance > 0) {
        double mean = Math.max(0, high);
        if (offset.isEmpty() && slice > 0) {
          double area =
              Quadrature.integrate(law::survival, reached, high) - (high - reached) * beyond;
          mean = Math.max(reached, Math.min(high, reached + area / chance));
        }
        clock.land(key.fromCell(), mean, chance, landings);
        left = beyond;
      }
      reached = high;
    }
    if (left > NEGLIGIBLE) {
      clock.land(key.fromCell(), 2 * horizon, left, landings);
    }
    return landings;
  }
}
