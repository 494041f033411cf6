package org.patina.engine.horizon;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;

/**
 * The points in time that are told apart, from 0 to the horizon.
 *
 * <p>On a sharp clock everything happens at a point. On a blurred one, the even points are exact
 * moments and each odd point stands for the cell between its neighbours. The rules change only at
 * whole steps, so no cell straddles a change.
 *
 * @param perStep the points in one step
 */
record Clock(double step, int steps, int perStep, boolean blurred) {
  private static final int MOST_POINTS = 400_000;

  private static final int MOST_BLURRED_PARTS = 12;
  private static final double SAME = 1e-9;

  /** So many points later, with some chance, after a stretch that really lasts {@code time}. */
  record Landing(int points, double chance, double time) {}

  /**
   * The clock for some actions: a sharp one if they all keep to one grid.
   *
   * @param fineness each step up halves the cells of a blurred one
   * @param mostParts into which a sharp clock may cut a step
   */
  static Clock of(Component component, int steps, Repertoire actions, int fineness, int mostParts) {
    double step = component.deterioration().steps().length();
    Set<Double> times = new HashSet<>();
    boolean fixed = actions.listTimes(component, times) && !failsAnyTime(component);
    int most = mostParts;
    OptionalInt sharp = parts(times, step, fixed ? most : 0);
    if (sharp.isPresent()) {
      return new Clock(step, steps, sharp.getAsInt(), false);
    }
    int parts =
        parts(
                times,
                step,
                Math.min(MOST_BLURRED_PARTS, Math.min(most / 8, MOST_POINTS / 4 / steps)))
            .orElse(1);
    long perStep = (2L * parts) << fineness;
    if (perStep * steps > MOST_POINTS) {
      throw Effort.tooMuch();
    }
    return new Clock(step, steps, (int) perStep, true);
  }

  /** Whether a failure can show inside a step. */
  static boolean failsAnyTime(Component component) {
    Wearing wearing = component.blueprint().wearing();
    return component.blueprint().noticed() > 0
        && (wearing instanceof Wearing.Life
            || (wearing instanceof Wearing.States graph
                && graph.rates().stream().anyMatch(arrow -> graph.isFailed(arrow.to()))));
  }

  private static OptionalInt parts(Set<Double> times, double step, int most) {
    return IntStream.rangeClosed(1, most)
        .filter(parts -> times.stream().allMatch(time -> isWhole(time / step * parts)))
        .findFirst();
  }

  private static boolean isWhole(double number) {
    return Math.abs(number - Math.rint(number)) <= SAME * number;
  }

  /** The point of the horizon. */
  int end() {
    return steps * perStep;
  }

  double time(int points) {
    return step * points / perStep;
  }

  /** A last part of a step counts as one. */
  int stepsLeft(int point) {
    return steps - point / perStep;
  }

  /**
   * The points in a time that a policy names. Any time far past the horizon is as good as another.
   */
  int points(double time) {
    var grid = new Steps(step, false);
    if (!grid.fit(time)) {
      throw new Refusal(
          "The policy's time "
              + Numerals.brief(time)
              + " is not a whole number of steps of "
              + Numerals.brief(step)
              + ". Round it to one.");
    }
    return (int) Math.min(Integer.MAX_VALUE / 4.0, grid.whole(time) * perStep);
  }

  /** Whether a point stands for a cell. */
  boolean isCell(int point) {
    return blurred && point % 2 == 1;
  }

  /**
   * Adds where a stretch of any length ends. From an exact moment that is the cell that holds its
   * end. From a cell it is two cells, in the shares that keep the mean.
   */
  void land(boolean fromCell, double time, double chance, List<Landing> landings) {
    double cells = Math.min(2.0 * end() + 2, time / step * perStep) / (blurred ? 2 : 1);
    if (!blurred || isWhole(cells)) {
      landings.add(new Landing((int) Math.rint(cells) * (blurred ? 2 : 1), chance, time));
      return;
    }
    int whole = (int) cells;
    if (fromCell) {
      landings.add(new Landing(2 * whole, chance * (1 + whole - cells), time));
      landings.add(new Landing(2 * whole + 2, chance * (cells - whole), time));
    } else {
      landings.add(new Landing(2 * whole + 1, chance, time));
    }
  }
}
