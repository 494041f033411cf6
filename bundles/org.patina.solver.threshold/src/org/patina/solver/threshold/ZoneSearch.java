package org.patina.solver.threshold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.patina.engine.component.Component;
import org.patina.engine.level.MeasuredWear;
import org.patina.engine.search.Enquiry;

/** Surveys every choice of actions on a coarse grid, and descends into the deepest valleys. */
final class ZoneSearch {
  private static final int SAMPLES_PER_DIMENSION = 8;
  private static final int STARTS = 3;
  private static final int FINALISTS = 3;

  /** The coarse grid cannot rank valleys whose depths differ by less than this share. */
  private static final double CLOSE = 3e-3;

  /** The survey reaches this far outside the cube, so that its faces get their share. */
  private static final double MARGIN = 0.1;

  private final Component component;
  private final Family family;
  private final int count;
  private final Prices fine;
  private final Prices rough;
  private boolean cutShort;

  ZoneSearch(Enquiry question, Family family, int count) {
    this.family = family;
    this.count = count;
    component = question.component();
    fine = Prices.fine(question, family);
    rough =
        component.deterioration() instanceof MeasuredWear ? Prices.rough(question, family) : fine;
  }

  Zones best() {
    List<Zones> valleys = new ArrayList<>();
    for (Actions actions : Actions.all(component, count)) {
      for (Zones start : apart(survey(actions), family.hasLevels() ? 2 * STARTS : STARTS, rough)) {
        var descent = new Descent(component, family, rough, start, valleys);
        valleys.add(descent.run(0.15, 5e-3));
        if (descent.isSpent()) {
          // The other starts lie higher, and would be as dear.
          cutShort = true;
          break;
        }
      }
    }
    List<Zones> finalists = apart(valleys, FINALISTS, fine);
    double lowest = fine.of(finalists.get(0));
    Zones best =
        finalists.stream()
            .filter(zones -> fine.of(zones) <= lowest + CLOSE * Math.abs(lowest))
            .map(this::polished)
            .min(Comparator.comparingDouble(fine::of))
            .orElseThrow();
    return new Descent(component, family, fine, best, List.of()).simplified();
  }

  /** Whether some descent ran out of work before it came to rest. */
  boolean wasCutShort() {
    return cutShort;
  }

  private Zones polished(Zones start) {
    var descent = new Descent(component, family, fine, start, List.of());
    Zones bottom = descent.run(0.02, 1e-4);
    cutShort |= descent.isSpent();
    return bottom;
  }

  private List<Zones> survey(Actions actions) {
    List<Zones> samples = new ArrayList<>();
    for (int used = count; used >= 1; used--) {
      var cube = new Cube(family, actions, used);
      var points = new SobolSequenceGenerator(cube.dimensions());
      for (int sample = 0; sample < SAMPLES_PER_DIMENSION * cube.dimensions(); sample++) {
        double[] point = points.nextVector();
        Arrays.setAll(point, at -> Math.max(0, Math.min(1, (1 + 2 * MARGIN) * point[at] - MARGIN)));
        for (int back = 1; back < used; back++) {
          // So that the edges, each a share of the next, lie evenly below the limit.
          point[back] = Math.pow(point[back], 1.0 / (used - back));
        }
        samples.add(cube.at(point));
      }
    }
    // Without its zone a repair's settings play no part, so a descent could not find them.
    return samples.stream().filter(it -> it.repairs() == actions.repair().isPresent()).toList();
  }

  /** The cheapest few, no two of which are likely to share a valley. */
  private List<Zones> apart(List<Zones> all, int most, Prices prices) {
    List<Zones> kept = new ArrayList<>();
    for (Zones zones : all.stream().sorted(Comparator.comparingDouble(prices::of)).toList()) {
      if (kept.size() < most && kept.stream().noneMatch(other -> isNear(zones, other))) {
        kept.add(zones);
      }
    }
    return kept;
  }

  private boolean isNear(Zones one, Zones other) {
    double reach = family.scale().span() / 5;
    return family.policy(one).equals(family.policy(other))
        || (one.used() == other.used()
            && one.actions().equals(other.actions())
            && Math.abs(one.limit() - other.limit()) < reach
            && Math.abs(one.repairEnd() - other.repairEnd()) < 2 * reach);
  }
}
