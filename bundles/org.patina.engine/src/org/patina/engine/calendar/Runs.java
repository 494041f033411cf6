package org.patina.engine.calendar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patina.engine.evaluation.Stages;

/** All the runs of one routine on one grid. They serve every period that fits the grid. */
final class Runs {
  /** How the component comes back after the timer: a node of the chain. */
  record Comeback(Gap gap, int start) {

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Comeback it && gap.equals(it.gap) && start == it.start;
    }

    @Override
    public int hashCode() {
      return 31 * gap.hashCode() + start;
    }
  }

  private final Stages stages;
  private final TimeGrid grid;
  private final Reactions reactions;
  private final Lags lags;
  private final Strides strides = new Strides(this);

  private final Map<Start, Integer> startNumbers = new HashMap<>();
  private final List<Run> runs = new ArrayList<>();
  private final Map<Comeback, Integer> comebackNumbers = new HashMap<>();
  private final List<Comeback> comebacks = new ArrayList<>();
  private final Map<Integer, Renewals> renewals = new HashMap<>();

  Runs(Stages stages, Reactions reactions, TimeGrid grid) {
    this.stages = stages;
    this.grid = grid;
    this.reactions = reactions;
    lags = new Lags(grid.cell(), stages.discount());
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
    return reactions.carriesAge();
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
    Start rounded = start.at(start.condition(), Math.max(0, age));
    Integer known = startNumbers.get(rounded);
    if (known == null) {
      known = runs.size();
      runs.add(new Run(this, rounded));
      startNumbers.put(rounded, known);
    }
    return known;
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
