package org.patina.solver.inspection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.policy.Decision;

/**
 * Tunes the settings of a remedy: a survey of their ranges, bounds included, then ever shorter
 * moves from the best few points. Each range has a thousand notches, so that the same values recur.
 */
final class Dials {
  /** About how many points a survey has, where a trial is cheap. */
  static final int THOROUGH = 41;

  /** The same, where each trial is a search of its own. */
  static final int QUICK = 11;

  private static final int MOST_SETTINGS = 4;
  private static final int NOTCHES = 1000;
  private static final int STARTS = 3;
  private static final List<Integer> STRIDES = List.of(200, 100, 50, 20, 10, 5, 2, 1);

  private record Position(Remedy remedy, List<Integer> notches) {}

  private final int points;
  private final Map<Remedy, List<Decision.Act>> samples = new HashMap<>();
  private final Map<Position, Decision.Act> acts = new HashMap<>();

  Dials(int points) {
    this.points = points;
  }

  static Optional<String> objection(Blueprint blueprint) {
    return blueprint.remedies().stream()
        .filter(remedy -> remedy.settings().size() > MOST_SETTINGS)
        .findFirst()
        .map(remedy -> "`" + remedy.name() + "` has more than four settings to tune. Fix some.");
  }

  static Decision.Act halfway(Remedy remedy) {
    return act(new Position(remedy, Collections.nCopies(remedy.settings().size(), NOTCHES / 2)));
  }

  /** The remedy with the settings that cost least. */
  Decision.Act best(Remedy remedy, ToDoubleFunction<Decision.Act> cost) {
    int dials = remedy.settings().size();
    if (dials == 0) {
      return new Decision.Act(remedy);
    }
    Map<List<Integer>, Double> known = new HashMap<>();
    ToDoubleFunction<List<Integer>> at =
        notches -> known.computeIfAbsent(notches, it -> cost.applyAsDouble(act(remedy, it)));
    int spacing = spacing(dials, points);
    List<List<Integer>> valleys =
        survey(dials, spacing).stream()
            .filter(
                point ->
                    neighbours(point, spacing).stream()
                        .allMatch(other -> at.applyAsDouble(point) <= at.applyAsDouble(other)))
            .sorted(Comparator.comparingDouble(at))
            .limit(STARTS)
            .map(start -> descend(start, spacing, at))
            .toList();
    return act(remedy, Collections.min(valleys, Comparator.comparingDouble(at)));
  }

  /** A few settings from all over the ranges. */
  List<Decision.Act> samples(Remedy remedy) {
    int dials = remedy.settings().size();
    return samples.computeIfAbsent(
        remedy,
        it ->
            survey(dials, spacing(Math.max(1, dials), QUICK)).stream()
                .map(point -> act(remedy, point))
                .toList());
  }

  private static int spacing(int dials, int points) {
    return NOTCHES / Math.max(2, (int) Math.pow(points * dials, 1.0 / dials) - 1);
  }

  private static List<List<Integer>> survey(int dials, int spacing) {
    List<List<Integer>> all = List.of(Collections.nCopies(dials, 0));
    for (int dial = 0; dial < dials; dial++) {
      List<List<Integer>> more = new ArrayList<>();
      for (int notch = 0; notch < NOTCHES + spacing; notch += spacing) {
        for (List<Integer> point : all) {
          more.add(turned(point, dial, notch));
        }
      }
      all = more;
    }
    return all;
  }

  private static List<Integer> descend(
      List<Integer> start, int spacing, ToDoubleFunction<List<Integer>> cost) {
    List<Integer> best = start;
    for (int stride : STRIDES) {
      for (int move = 0; stride < spacing && move < NOTCHES; move++) {
        List<Integer> next =
            Collections.min(neighbours(best, stride), Comparator.comparingDouble(cost));
        if (cost.applyAsDouble(next) >= cost.applyAsDouble(best)) {
          break;
        }
        best = next;
      }
    }
    return best;
  }

  private static List<List<Integer>> neighbours(List<Integer> point, int stride) {
    List<List<Integer>> neighbours = new ArrayList<>();
    for (int dial = 0; dial < point.size(); dial++) {
      neighbours.add(turned(point, dial, -stride));
      neighbours.add(turned(point, dial, stride));
    }
    return neighbours;
  }

  private static List<Integer> turned(List<Integer> point, int dial, int by) {
    List<Integer> turned = new ArrayList<>(point);
    turned.set(dial, Math.max(0, Math.min(NOTCHES, point.get(dial) + by)));
    return turned;
  }

  private Decision.Act act(Remedy remedy, List<Integer> notches) {
    return acts.computeIfAbsent(new Position(remedy, notches), Dials::act);
  }

  private static Decision.Act act(Position position) {
    Map<String, Double> values = new HashMap<>();
    for (int dial = 0; dial < position.notches().size(); dial++) {
      Remedy.Setting setting = position.remedy().settings().get(dial);
      double share = (double) position.notches().get(dial) / NOTCHES;
      double value = Numerals.rounded((1 - share) * setting.low() + share * setting.high(), 10);
      values.put(setting.name(), Math.max(setting.low(), Math.min(setting.high(), value)));
    }
    return new Decision.Act(position.remedy(), Map.copyOf(values));
  }
}
