package org.patina.solver.threshold;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.law.Law;
import org.patina.engine.level.WearRules;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/** Says which {@link Zones} are allowed, and writes them as rules. */
final class Family {
  /** A law with no upper end lands below the limit if it misses less often than this. */
  private static final double STRAY = 1e-3;

  private static final int HALVINGS = 18;

  private final Wearing.Wear wear;
  private final Scale scale;
  private final double step;
  private final double floor;

  /** The {@code floor} is the least wear at which a policy may repair or replace. */
  Family(Blueprint blueprint, double floor) {
    wear = (Wearing.Wear) blueprint.wearing();
    scale = wear.scale();
    step = blueprint.steps().length();
    this.floor = hasLevels() ? snapped(grain() * Math.ceil(floor / grain() - 1e-9)) : floor;
  }

  Scale scale() {
    return scale;
  }

  double floor() {
    return floor;
  }

  boolean hasLevels() {
    return scale.levels() > 0;
  }

  /** The narrowest zone that is sure to outlast rounding. */
  double grain() {
    return scale.span() / (hasLevels() ? scale.levels() : 1e4);
  }

  /** The nearest zones that are allowed, with figures that are short enough to write down. */
  Zones allowed(Zones wish) {
    double limit = wish.limit() <= floor ? floor : Math.max(floor, snapped(wish.limit()));
    List<Double> edges = new ArrayList<>();
    for (int zone = 0; zone < wish.count() - 1; zone++) {
      double edge = wish.edges().get(zone);
      edges.add(edge >= wish.limit() ? limit : Math.min(limit, snapped(edge)));
    }
    edges.add(limit);
    edges.add(wish.repairs() ? Math.max(limit, snapped(wish.repairEnd())) : limit);
    Zones tidy = towards(new Zones(wish.actions(), edges, wish.settings()), wish.settings(), 0);
    if (!tidy.repairs() || landsBelowLimit(tidy)) {
      return tidy;
    }
    List<Remedy.Setting> knobs = wish.actions().settings();
    for (int corner = 0; corner < 1 << knobs.size(); corner++) {
      List<Double> bounds = new ArrayList<>();
      for (Remedy.Setting knob : knobs) {
        bounds.add((corner >> bounds.size() & 1) == 0 ? knob.low() : knob.high());
      }
      if (landsBelowLimit(towards(tidy, bounds, 1))) {
        return firstAllowed(share -> towards(tidy, bounds, share));
      }
    }
    DoubleFunction<Zones> narrowed =
        share ->
            tidy.withEdge(
                tidy.count(),
                Math.max(limit, snapped(limit + (1 - share) * (tidy.repairEnd() - limit))));
    Zones none = tidy.withEdge(tidy.count(), limit);
    return landsBelowLimit(none) ? firstAllowed(narrowed) : none;
  }

  Policy policy(Zones zones) {
    Actions actions = zones.actions();
    List<Decision> decisions = new ArrayList<>();
    for (Inspection look : actions.looks()) {
      decisions.add(new Decision.Inspect(look, (zones.count() - decisions.size()) * step));
    }
    Decision replace = new Decision.Act(actions.planned());
    decisions.add(
        zones.repairs()
            ? new Decision.Act(actions.repair().orElseThrow(), zones.namedSettings())
            : replace);
    boolean runsOut = actions.repair().filter(it -> it.mostTimes().isPresent()).isPresent();
    List<Policy.Rule> failed = List.of(new Policy.Rule(0, new Decision.Act(actions.corrective())));
    List<List<Policy.Rule>> graded = new ArrayList<>();
    List<Policy.Rule> measured = new ArrayList<>();
    double reached = 0;
    for (int zone = 0; zone <= decisions.size() && reached < scale.span(); zone++) {
      double end = zone < decisions.size() ? zones.edges().get(zone) : scale.span();
      if (end > reached) {
        var rule = new Policy.Rule(0, zone < decisions.size() ? decisions.get(zone) : replace);
        List<Policy.Rule> rules =
            zone == zones.count() && runsOut
                ? List.of(rule, new Policy.Rule(0, replace))
                : List.of(rule);
        while (wear.isGraded() && (graded.size() + 0.5) * grain() < end) {
          graded.add(rules);
        }
        List<Guard> below = List.of(new Guard.WearIn(Double.NEGATIVE_INFINITY, end));
        measured.addAll(
            end < scale.span() ? List.of(new Policy.Rule(0, below, rule.decision())) : rules);
        reached = end;
      }
    }
    graded.add(failed);
    var policy = new Policy(wear.isGraded() ? graded : List.of(measured, failed), List.of());
    return hasLevels() && !wear.isGraded() ? WearRules.inBands(policy) : policy;
  }

  private double snapped(double worn) {
    double near =
        hasLevels() ? Math.rint(worn / grain()) * grain() : WearRules.rounded(worn, scale);
    if (worn <= 0 || near <= 0) {
      return 0;
    }
    return Math.max(worn, near) >= scale.span() * (1 - 1e-12) ? scale.span() : near;
  }

  /**
   * Moves the settings some of the way to others, and rounds them to five digits of their range.
   */
  private static Zones towards(Zones zones, List<Double> others, double share) {
    List<Double> values = new ArrayList<>();
    for (Remedy.Setting knob : zones.actions().settings()) {
      int at = values.size();
      double value = (1 - share) * zones.settings().get(at) + share * others.get(at);
      if (value > knob.low() && value < knob.high()) {
        int places = 4 - (int) Math.floor(Math.log10(knob.high() - knob.low()));
        value = BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_EVEN).doubleValue();
      }
      values.add(Math.max(knob.low(), Math.min(knob.high(), value)));
    }
    return new Zones(zones.actions(), zones.edges(), values);
  }

  /** The first zones on a path whose repair lands below the limit, as it does at the end. */
  private Zones firstAllowed(DoubleFunction<Zones> path) {
    double low = 0;
    double high = 1;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double middle = (low + high) / 2;
      if (landsBelowLimit(path.apply(middle))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return path.apply(high);
  }

  private boolean landsBelowLimit(Zones zones) {
    var to = (Remedy.ToLevel) zones.actions().repair().orElseThrow().effect();
    double limit = scale.measureOf(zones.limit());
    // A graded level stands for its middle.
    double inset = wear.isGraded() ? grain() / 2 : 0;
    double first = zones.limit() + inset;
    double last = Math.max(first, zones.repairEnd() - inset);
    for (double worn : new double[] {last, (first + last) / 2, first}) {
      Law law =
          to.measure()
              .law(
                  new Circumstances(
                      0,
                      false,
                      0,
                      scale.measureOf(worn),
                      Double.NaN,
                      scale.measureOf(first),
                      zones.namedSettings()));
      if (law instanceof Law.Uniform range) {
        double worst = Math.max(scale.wearOf(range.low()), scale.wearOf(range.high()));
        double slack = (range.low() == range.high() ? -1e-9 : 1e-12) * scale.span();
        if (worst > zones.limit() + slack) {
          return false;
        }
      } else if ((scale.rises() ? law.survival(limit) : law.cdf(limit)) > STRAY) {
        return false;
      }
    }
    return true;
  }
}
