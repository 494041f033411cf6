package org.patina.engine.level;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;
import org.patina.engine.evaluation.Evaluator;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.evaluation.Stage;
import org.patina.engine.law.Law;
import org.patina.engine.level.WearZones.Zone;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;

/**
 * Cost and availability as two of a policy's thresholds move and the others stay (Castanier,
 * Bérenguer and Grall, figures 4 and 5). It is for measured wear, and a policy whose zones {@link
 * WearZones#decideAlone}.
 */
public final class ThresholdSurface {
  /** The work for a whole surface, in the links that {@link Evaluator#effort} counts. */
  private static final double BUDGET = 1_200_000;

  private static final int MOST_TICKS = 13;
  private static final int FEWEST_TICKS = 4;

  /** As in the search, a repair with no upper end may miss the limit once in so often. */
  private static final double MISSES = 1e-3;

  /** Something that can be moved in one of the zones. */
  public sealed interface Knob {
    int zone();
  }

  /** The wear at which a zone begins. */
  public record Edge(int zone) implements Knob {}

  /** A setting of the zone's repair. */
  public record Setting(int zone, Remedy.Setting setting) implements Knob {}

  /** A knob, the rising values that are tried, and the policy's own. */
  public record Side(Knob knob, List<Double> ticks, double own) {}

  /** The cost is per time unit, or a present value where the objective is discounted. */
  public record Point(double across, double up, double cost, double availability) {}

  private final Policy policy;
  private final Scale scale;
  private final List<Zone> zones;
  private final Evaluator priced;
  private final Evaluator plain;
  private final Side across;
  private final Side up;
  private final Point own;

  /** Refuses a policy with fewer than two knobs, or one that is too slow to price. */
  public ThresholdSurface(Blueprint blueprint, Policy policy, Objective objective) {
    this.policy = policy;
    var wear = (Wearing.Wear) blueprint.wearing();
    scale = wear.scale();
    zones = withReplacement(WearZones.of(policy, wear));
    Component component = Component.of(blueprint);
    priced = new Evaluator(component, objective);
    plain =
        objective.discount().applies()
            ? new Evaluator(component, new Objective.AverageCost())
            : priced;
    List<Knob> pair = pair();
    own = price(zones, valueOf(pair.get(0)), valueOf(pair.get(1)));
    long effort = priced.effort() + (plain.objective().equals(objective) ? 0 : plain.effort());
    int ticks = (int) Math.min(MOST_TICKS, Math.sqrt(BUDGET / effort));
    if (ticks < FEWEST_TICKS) {
      throw new Refusal("Each choice of thresholds takes too long to price.");
    }
    across = side(pair.get(0), pair.get(1), ticks);
    up = side(pair.get(1), pair.get(0), ticks);
  }

  /** The policy's zones, and an empty one for replacing where it repairs right up to failure. */
  public List<Zone> zones() {
    return zones;
  }

  public Side across() {
    return across;
  }

  public Side up() {
    return up;
  }

  /** The policy itself, priced as the others are. */
  public Point own() {
    return own;
  }

  /** The knobs that stay as they are, unless a moved edge pushes them along. */
  public List<Knob> held() {
    return knobs().stream()
        .filter(knob -> !knob.equals(across.knob()) && !knob.equals(up.knob()))
        .toList();
  }

  /** An edge's wear since new, or a setting's value, in the policy. */
  public double valueOf(Knob knob) {
    Zone zone = zones.get(knob.zone());
    return knob instanceof Setting it && zone.decision(0) instanceof Decision.Act act
        ? act.settings().getOrDefault(it.setting().name(), it.setting().low())
        : zone.from();
  }

  /** Absent where the edges are out of order, a repair would not help, or there is no price. */
  public Optional<Point> at(double first, double second) {
    if (across.knob() instanceof Edge a
        && up.knob() instanceof Edge b
        && (a.zone() - b.zone()) * (first - second) < -1e-9 * scale.span()) {
      return Optional.empty();
    }
    List<Zone> moved = moved(moved(zones, across.knob(), first), up.knob(), second);
    try {
      return repairsHelp(moved) || !repairsHelp(zones)
          ? Optional.of(price(moved, first, second))
          : Optional.empty();
    } catch (Refusal noPrice) {
      return Optional.empty();
    }
  }

  private Point price(List<Zone> some, double first, double second) {
    Policy changed = WearZones.replaced(policy, some);
    double force = priced.objective().discount().force();
    return new Point(
        first,
        second,
        priced.rate(changed, Stage::cost) / (force > 0 ? force : 1),
        1 - plain.rate(changed, Stage::downtime));
  }

  private List<Zone> withReplacement(List<Zone> given) {
    List<Zone> all = new ArrayList<>(given);
    Decision onFailure = policy.decision(1, 0).orElse(Decision.WAIT);
    if (!(given.get(given.size() - 1).decision(0) instanceof Decision.Act last
            && last.remedy().replaces())
        && onFailure instanceof Decision.Act act
        && act.remedy().replaces()) {
      all.add(new Zone(scale.span(), scale.span(), List.of(new Policy.Rule(0, onFailure))));
    }
    return all;
  }

  private List<Knob> knobs() {
    List<Knob> knobs = new ArrayList<>();
    for (int zone = 1; zone < zones.size(); zone++) {
      knobs.add(new Edge(zone));
      if (zones.get(zone).decision(0) instanceof Decision.Act act) {
        for (Remedy.Setting setting : act.remedy().settings()) {
          knobs.add(new Setting(zone, setting));
        }
      }
    }
    return knobs;
  }

  /** The last edge and a repair's setting, as in the paper; with no setting, the last two edges. */
  private List<Knob> pair() {
    List<Knob> edges =
        knobs().stream()
            .filter(Edge.class::isInstance)
            .sorted(Comparator.comparingInt(knob -> -knob.zone()))
            .toList();
    Optional<Knob> second =
        knobs().stream()
            .filter(
                it -> it instanceof Setting free && free.setting().high() > free.setting().low())
            .findFirst()
            .or(() -> edges.stream().skip(1).findFirst());
    if (second.isEmpty()) {
      throw new Refusal("The policy has only one threshold.");
    }
    return List.of(edges.get(0), second.get());
  }

  private Side side(Knob knob, Knob other, int count) {
    double value = valueOf(knob);
    if (knob instanceof Setting it) {
      double low = it.setting().low();
      double high = it.setting().high();
      boolean bounded = repairsHelp(zones);
      return new Side(
          knob,
          evenly(bounded ? usable(it, low) : low, bounded ? usable(it, high) : high, count),
          value);
    }
    // Beside a setting, the edge starts where the repair does. A limit near 0 means giving up.
    double low =
        other instanceof Setting
            ? zones.get(other.zone()).from()
            : Math.min(value, scale.span() / count);
    if (scale.levels() == 0) {
      return new Side(knob, evenly(low, scale.span(), count), value);
    }
    double level = scale.span() / scale.levels();
    int first = (int) Math.ceil(low / level - 1e-9);
    int stride = Math.max(1, (int) Math.ceil((scale.levels() - first) / (count - 1.0)));
    int through = first + Math.floorMod(Math.round(value / level) - first, stride);
    return new Side(
        knob,
        IntStream.iterate(through, at -> at <= scale.levels(), at -> at + stride)
            .mapToObj(at -> scale.span() * at / scale.levels())
            .toList(),
        value);
  }

  private static List<Double> evenly(double low, double high, int count) {
    return IntStream.range(0, count)
        .mapToObj(at -> at == count - 1 ? high : low + (high - low) * at / (count - 1))
        .toList();
  }

  /** How far a setting can go toward a bound while the repair still lands below the limit. */
  private double usable(Setting knob, double bound) {
    if (repairsHelp(moved(zones, knob, bound))) {
      return bound;
    }
    double good = valueOf(knob);
    double bad = bound;
    for (int halved = 0; halved < 20; halved++) {
      double middle = (good + bad) / 2;
      if (repairsHelp(moved(zones, knob, middle))) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }

  private boolean repairsHelp(List<Zone> some) {
    double limit = Double.NaN;
    for (Zone zone : some) {
      if (zone.to() > zone.from() && zone.decision(0) instanceof Decision.Act act) {
        limit = Double.isNaN(limit) ? scale.measureOf(zone.from()) : limit;
        if (act.remedy().effect() instanceof Remedy.ToLevel to) {
          var worst =
              new Circumstances(
                  0, false, 0, scale.measureOf(zone.to()), Double.NaN, limit, act.settings());
          Law landing = to.measure().law(worst);
          double edge = scale.measureOf(scale.wearOf(limit) - 1e-9 * scale.span());
          if ((scale.rises() ? landing.survival(edge) : landing.cdf(edge)) > MISSES) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private static List<Zone> moved(List<Zone> some, Knob knob, double value) {
    List<Zone> moved = new ArrayList<>();
    for (int at = 0; at < some.size(); at++) {
      Zone zone = some.get(at);
      if (knob instanceof Setting it) {
        List<Policy.Rule> rules =
            at == it.zone()
                ? zone.rules().stream().map(rule -> set(rule, it, value)).toList()
                : zone.rules();
        moved.add(new Zone(zone.from(), zone.to(), rules));
      } else {
        int offset = at - knob.zone();
        moved.add(
            new Zone(
                pushed(zone.from(), offset, value),
                pushed(zone.to(), offset + 1, value),
                zone.rules()));
      }
    }
    return moved;
  }

  private static double pushed(double edge, int offset, double value) {
    return offset == 0 ? value : offset < 0 ? Math.min(edge, value) : Math.max(edge, value);
  }

  private static Policy.Rule set(Policy.Rule rule, Setting knob, double value) {
    if (rule.decision() instanceof Decision.Act act
        && act.remedy().settings().contains(knob.setting())) {
      Map<String, Double> settings = new HashMap<>(act.settings());
      settings.put(knob.setting().name(), value);
      return new Policy.Rule(0, new Decision.Act(act.remedy(), settings));
    }
    return rule;
  }
}
