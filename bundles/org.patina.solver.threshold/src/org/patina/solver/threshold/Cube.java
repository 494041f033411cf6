package org.patina.solver.threshold;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.patina.engine.blueprint.Remedy;

/**
 * Spreads the zones for one choice of actions over a unit cube, whose faces are the empty zones and
 * the bounds of the settings. A new component's interval is no matter of degree, so it is fixed.
 *
 * @param used the steps that a new component waits; any zones with longer intervals are empty
 */
record Cube(Family family, Actions actions, int used) {
  int dimensions() {
    return used + (actions.repair().isPresent() ? 1 : 0) + actions.settings().size();
  }

  Zones at(double[] point) {
    int count = actions.looks().size();
    double span = family.scale().span();
    Double[] edges = new Double[count + 1];
    Arrays.fill(edges, 0.0);
    double limit = between(family.floor(), span, point[0]);
    edges[count - 1] = limit;
    for (int back = 1; back < used; back++) {
      edges[count - 1 - back] = Math.max(family.grain(), point[back] * edges[count - back]);
    }
    edges[count] = actions.repair().isPresent() ? between(limit, span, point[used]) : limit;
    List<Double> settings = new ArrayList<>();
    for (Remedy.Setting knob : actions.settings()) {
      settings.add(between(knob.low(), knob.high(), point[used + 1 + settings.size()]));
    }
    return family.allowed(new Zones(actions, List.of(edges), settings));
  }

  double[] pointOf(Zones zones) {
    double span = family.scale().span();
    double[] point = new double[dimensions()];
    point[0] = share(family.floor(), span, zones.limit());
    for (int back = 1; back < used; back++) {
      int zone = zones.count() - 1 - back;
      point[back] = share(0, zones.edges().get(zone + 1), zones.edges().get(zone));
    }
    if (actions.repair().isPresent()) {
      point[used] = share(zones.limit(), span, zones.repairEnd());
    }
    for (int at = 0; at < zones.settings().size(); at++) {
      Remedy.Setting knob = actions.settings().get(at);
      point[used + 1 + at] = share(knob.low(), knob.high(), zones.settings().get(at));
    }
    return point;
  }

  private static double between(double low, double high, double share) {
    return share >= 1 ? high : low + Math.max(0, share) * (high - low);
  }

  private static double share(double low, double high, double value) {
    return high > low ? Math.max(0, Math.min(1, (value - low) / (high - low))) : 0;
  }
}
