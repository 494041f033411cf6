package org.patina.engine.calendar;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.chain.Keys;
import org.patina.engine.component.Component;
import org.patina.engine.evaluation.Stages;

/**
 * The cells into which calendar time is cut. Time is counted in ticks: tick 2j is the end of cell j
 * or just before it, and tick 2j + 1 is just after it. That settles what goes first at a tie.
 *
 * @param cell the length of one
 * @param perStep the cells in a step; 0 if nothing happens at the end of a step
 * @param exact whether every event falls on the end of a cell
 */
record TimeGrid(double cell, int perStep, boolean exact) {
  private static final int FEWEST_CELLS = 32;
  private static final int CELLS_IN_LIFE = 16;
  static final int MOST_CELLS = 200_000;

  /** Steps are cut up to meet every stop exactly, if a period then has at most this many cells. */
  private static final int MOST_EXACT_CELLS = 65_536;

  static TimeGrid of(Stages stages, Reactions reactions, double period, int fineness) {
    Component component = stages.component();
    Steps steps = component.deterioration().steps();
    if (!steps.fit(period)) {
      throw new Refusal("The period of an `every` timer must be a whole number of steps.");
    }

    if (component.deterioration().prepaid()) {
      double most = Math.max(1, MOST_EXACT_CELLS / steps.whole(period));
      for (int parts = 1; parts <= most; parts++) {
        double cell = steps.length() / parts;
        if (reactions.stopsFit(cell)) {
          return new TimeGrid(cell, parts, true).within(period);
        }
      }
    }
    // Following the age beside the calendar takes far more work for each cell.
    double wanted =
        Math.max(FEWEST_CELLS, CELLS_IN_LIFE * period / stages.timeScale().life())
            / (reactions.carriesAge() ? 2 : 1);
    if (!stepsMatter(component)) {
      // Close to a power of two, so that the round periods of a search share their grids.
      double round = Math.scalb(1.0, Math.getExponent(period / wanted));
      double cells = Math.scalb(Math.rint(period / round), fineness);
      return new TimeGrid(period / cells, 0, false).within(period);
    }
    double parts = refined(wanted / steps.whole(period), fineness);
    return new TimeGrid(steps.length() / parts, (int) parts, false).within(period);
  }

  static boolean isWhole(double cells) {
    return Math.abs(cells - Math.rint(cells)) <= 1e-9 * cells;
  }

  int cellsIn(double period) {
    return perStep == 0
        ? (int) Math.rint(period / cell)
        : perStep * (int) Math.rint(period / (cell * perStep));
  }

  boolean endsStep(int cells) {
    return perStep > 0 && cells % perStep == 0;
  }

  private TimeGrid within(double period) {
    if (period / cell > MOST_CELLS) {
      throw Budget.tooLong();
    }
    return this;
  }

  private static double refined(double atLeast, int fineness) {
    return Math.scalb(1.0, fineness + (atLeast <= 1 ? 0 : Math.getExponent(atLeast * 0.999) + 1));
  }

  private static boolean stepsMatter(Component component) {
    Blueprint blueprint = component.blueprint();
    return blueprint.steps().exist()
        && (component.deterioration().prepaid()
            || blueprint.noticedLater() > 0
            || blueprint.steps().failedFromStart()
            || blueprint.wearing() instanceof Wearing.Wear
            || (blueprint.wearing() instanceof Wearing.States graph
                && !graph.probabilities().isEmpty()));
  }

  /** The lengths of all stops and lead times; NaN for one that has no single length. */
  static double[] stops(Component component, Routine routine) {
    DoubleStream.Builder lengths = DoubleStream.builder();
    List<Remedy> remedies = routine.remedies().toList();
    for (int condition = 0; condition < component.conditions().size(); condition++) {
      Circumstances here = component.circumstances(condition, 0);
      routine
          .inspection()
          .filter(look -> !look.isOnline())
          .ifPresent(look -> lengths.add(length(look.duration(), here)));
      for (Remedy remedy : remedies) {
        if (component.allows(remedy, condition)) {
          boolean tuned = !remedy.settings().isEmpty();
          lengths.add(tuned ? Double.NaN : length(remedy.terms().duration(), here));
          lengths.add(tuned ? Double.NaN : length(remedy.terms().delay(), here));
        }
      }
    }
    return lengths.build().filter(length -> length != 0).distinct().toArray();
  }

  private static double length(Figure figure, Circumstances here) {
    return figure.isRandom() || figure.dependsOn(Factor.AGE) || figure.dependsOn(Factor.RECOVERY)
        ? Double.NaN
        : figure.at(here);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TimeGrid it
        && Double.compare(cell, it.cell) == 0
        && perStep == it.perStep
        && exact == it.exact;
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Keys.of(cell) + perStep) + Boolean.hashCode(exact);
  }
}
