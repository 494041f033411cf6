package org.patina.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Normal wear against value iteration on Wijnmalen and Hontelez's discretisation. */
class WearTest {
  private static final int LONGEST = 12;
  private static final double FACTOR = 1 / 1.08;

  /** A wall that loses 12 mm; a patch leaves it anywhere in the first 4 mm. */
  private record Wall(
      int levels,
      double speed,
      double spread,
      double shows,
      double later,
      double patch,
      int delay,
      boolean early) {
    double width() {
      return 12.0 / levels;
    }

    static Wall draw(int seed, int levels) {
      var random = new SplittableRandom(seed);
      return new Wall(
          levels,
          0.5 * random.nextInt(1, 5),
          0.25 * random.nextInt(1, 6),
          0.5 * random.nextInt(3),
          0.25 * random.nextInt(2),
          random.nextInt(2, 40),
          random.nextInt(2),
          random.nextInt(4) == 0);
    }

    String text(boolean falling) {
      return """
          step 1 wear normal(%s * age, %s * sqrt(age)) levels %d %s
          running cost 1 + %s / 4 downtime cost 500
          failure { cost 80 running cost 300 noticed %s noticed later %s %s }
          inspect Look { cost 2 }
          repair Patch { to level %s cost %s + recovery }
          replace Swap { cost 30 delay %d }
          """
          .formatted(
              speed,
              spread,
              levels,
              falling ? "starts at 20 fails at 8" : "fails at 12",
              falling ? "(20 - level)" : "level",
              shows,
              later,
              early ? "counted from step start" : "",
              falling ? "uniform(16, 20)" : "uniform(0, 4)",
              patch,
              delay);
    }

    /** The chance of each level, and last of having failed, some steps after a level was found. */
    double[] after(int level, int steps) {
      double[] chances = new double[levels + 1];
      double mean = (level + 0.5) * width() + speed * steps;
      double below = 0;
      for (int next = level; next < levels; next++) {
        double z = ((next + 1) * width() - mean) / (spread * Math.sqrt(steps));
        double upTo = steps == 0 ? 1 : Erf.erfc(-z / Math.sqrt(2)) / 2;
        chances[next] = upTo - below;
        below = upTo;
      }
      chances[levels] = 1 - below;
      return chances;
    }

    /** A row of the weights of the levels known next, and last the cost on the way. */
    double[] run(int level, int steps, double atOnce, double perStep, double fee) {
      double[] row = new double[levels + 2];
      double hidden = level == levels ? 1 : 0;
      for (int step = 0; step < steps; step++) {
        double[] now = after(level, step);
        double failing = after(level, step + 1)[levels] - now[levels];
        double share = early && now[levels] < 1 ? 1 - failing / (1 - now[levels]) : 1;
        double cost = 300 * (hidden + (early ? failing : 0));
        for (int i = 0; i < levels; i++) {
          cost += share * now[i] * (1 + (i + 0.5) * width() / 4);
        }
        row[levels + 1] += Math.pow(FACTOR, step) * cost;
        row[levels] += Math.pow(FACTOR, step + 1) * (atOnce * failing + perStep * hidden);
        hidden = hidden * (1 - perStep) + (1 - atOnce) * failing;
      }
      double[] end = after(level, steps);
      for (int i = 0; i <= levels; i++) {
        double weight = Math.pow(FACTOR, steps) * (i < levels ? end[i] : hidden);
        row[i] += weight;
        row[levels + 1] += weight * fee;
      }
      return row;
    }

    double[] swap(int level) {
      double[] waited = run(level, delay, 0, 0, 30);
      double[] row = new double[levels + 2];
      row[0] = Math.pow(FACTOR, delay);
      row[levels + 1] = waited[levels + 1] + 80 * waited[levels];
      return row;
    }

    double[] patched(int level) {
      double[] row = new double[levels + 2];
      row[levels + 1] = patch;
      for (int next = 0; next < levels / 3; next++) {
        row[next] = 3.0 / levels;
        row[levels + 1] += row[next] * width() * Math.max(0, level - next);
      }
      return row;
    }

    double optimum(int longest, double fee) {
      List<List<double[]>> options = new ArrayList<>();
      for (int level = 0; level <= levels; level++) {
        List<double[]> rows = new ArrayList<>(List.of(swap(level)));
        for (int steps = 1; level < levels && steps <= longest; steps++) {
          rows.add(run(level, steps, shows, later, fee));
        }
        if (level < levels) {
          rows.add(patched(level));
        }
        options.add(rows);
      }
      return iterate(options);
    }
  }

  private static double iterate(List<List<double[]>> options) {
    int levels = options.size() - 1;
    double[] values = new double[levels + 2];
    Arrays.fill(values, 1e5);
    values[levels + 1] = 1;
    for (int round = 0; round < 600; round++) {
      for (int level = 0; level <= levels; level++) {
        for (double[] row : options.get(level)) {
          double value = 0;
          for (int next = 0; next < row.length; next++) {
            value += row[next] * values[next];
          }
          values[level] = Math.min(values[level], value);
        }
      }
    }
    return values[0];
  }

  static IntStream seeds() {
    return Studies.seeds(12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void risingAndFallingWearReachTheOptimum(int seed) {
    Wall wall = Wall.draw(seed, 6);
    for (boolean falling : List.of(false, true)) {
      String text =
          Studies.model(
              wall.text(falling),
              Goal.DISCOUNTED.line
                  + "strategy sequential_inspection(longest = 12) strategy continuous_monitoring");
      StudyResult study = Studies.solve(text);

      Studies.assertClose(
          text, Studies.named(study, "sequential_inspection").value(), wall.optimum(LONGEST, 2));
      Studies.assertClose(
          text, Studies.named(study, "continuous_monitoring").value(), wall.optimum(1, 0));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void manyLevelsReachTheOptimumToo(int seed) {
    Wall wall = Wall.draw(seed, 102);
    String study = Goal.DISCOUNTED.line + "strategy sequential_inspection(longest = 6)";

    Studies.assertClose(Studies.best(wall.text(false), study).value(), wall.optimum(6, 2));
  }

  @Test
  void thresholdsUseTheUsersScale() {
    Wall wall = new Wall(6, 1, 0.5, 1, 0, 5, 0, false);
    String rest = ": Look after 2 otherwise: Swap }";
    String head = Goal.AVERAGE.line + "policy Mine { ";
    double byLevels = Studies.best(wall.text(false), head + "in levels 1 to 4" + rest).value();

    Studies.assertClose(Studies.best(wall.text(false), head + "below 8" + rest).value(), byLevels);
    Studies.assertClose(Studies.best(wall.text(true), head + "above 12" + rest).value(), byLevels);
  }

  @Test
  void aTimerDrawsTheLevelAndTheLeadTimeRunsOnFromIt() {
    Wall wall = new Wall(6, 2, 1, 0.5, 0.25, 5, 1, false);
    double[] due = wall.run(0, 4, wall.shows(), wall.later(), 0);
    int levels = wall.levels();
    double cost = due[levels + 1];
    double again = 0;
    for (int level = 0; level <= levels; level++) {
      cost += due[level] * wall.swap(level)[levels + 1];
      again += due[level] * FACTOR;
    }

    Result result =
        Studies.best(wall.text(false), Goal.DISCOUNTED.line + "policy Mine { at age 4: Swap }");

    Studies.assertClose(result.value(), cost / (1 - again));
  }
}
