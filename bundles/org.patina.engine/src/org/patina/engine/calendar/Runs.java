package org.patina.engine.calendar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.patina.engine.evaluation.Stages;

/** All the runs of one routine on one grid. They serve every period that fits the grid. */
final class Runs {
  /** How the component comes back after the timer: a node of the chain. */
  record Comeback(Gap gap, int start) {}

  private final Stages stages;
  private final TimeGrid grid;
  private final Reactions reactions;
  private final Lags lags;
  private final Strides strides = new Strides(this);
  private final boolean carriesAge;
  private final double[] turningAges;
  private final Map<Start, Integer> startNumbers = new HashMap<>();
  private final List<Run> runs = new ArrayList<>();
  private final Map<Comeback, Integer> comebackNumbers = new HashMap<>();
  private final List<Comeback> comebacks = new ArrayList<>();
  private final Map<Integer, Renewals> renewals = new HashMap<>();

  Runs(Stages stages, Routine routine, TimeGrid grid) {
    this.stages = stages;
    this.grid = grid;
    reactions = new Reactions(stages, routine);
    lags = new Lags(grid.cell(), stages.discount());
    carriesAge = routine.carriesAge(stages.component());
    turningAges =
        DoubleStream.concat(
                Arrays.stream(routine.ruleAges()), stages.jumps().stream().mapToDouble(age -> age))
            .sorted()
            .toArray();
  }

  Stages stages() {
    return stages;
  }

  TimeGrid grid() {
    return grid;
  }

  Reactions reactions() {
    return reactions;
  }

  Lags lags() {
    return lags;
  }

  Strides strides() {
    return strides;
  }

  boolean carriesAge() {
    return carriesAge;
  }

  /** The first age after {@code age} at which a rule comes into play or a cost jumps. */
  double nextTurn(double age) {
    for (double from : turningAges) {
      if (from > age) {
        return from;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  Run run(int number) {
    return runs.get(number);
  }

  /** What follows a start on one side of a cell's end. */
  Renewals renewals(int start, int side) {
    return renewals.computeIfAbsent(2 * start + side, it -> new Renewals(this, start, side));
  }

  Comeback comeback(int number) {
    return comebacks.get(number);
  }

  int number(Start start) {
    // Sums of the same times in another order differ in their last bits.
    double age = Math.rint(start.age() / grid.cell() * 0x1p30) * 0x1p-30 * grid.cell();
    return startNumbers.computeIfAbsent(
        start.at(start.condition(), Math.max(0, age)),
        fresh -> {
          runs.add(new Run(this, fresh));
          return runs.size() - 1;
        });
  }

  int number(Gap gap, Start start) {
    return comebackNumbers.computeIfAbsent(
        new Comeback(gap, number(start)),
        fresh -> {
          comebacks.add(fresh);
          return comebacks.size() - 1;
        });
  }
}
