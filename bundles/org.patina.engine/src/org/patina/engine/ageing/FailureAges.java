package org.patina.engine.ageing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.chain.Spread;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Deterioration;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.deterioration.Dynamics;
import org.patina.engine.deterioration.Passage;

/** Says at which ages the failures of a passage show: step by step, or cell by cell of a grid. */
public final class FailureAges {
  /** A weight so small that it need not be placed. */
  private static final double NEGLIGIBLE = 1e-14;

  private static final int MOST_SLICES = 1_000_000;
  private static final int MOST_KEPT = 200_000;

  /** Failures that show at one age, or at that age on average. */
  public record Slice(double age, Spread shown) {}

  private record Cell(int condition, double from, double to) {}

  private final Component component;
  private final Dynamics dynamics;
  private final Discount discount;
  private final Map<Cell, Passage> cells = new HashMap<>();
  private final Spread.Sum sum;

  public FailureAges(Component component, Dynamics dynamics, Discount discount) {
    this.component = component;
    this.dynamics = dynamics;
    this.discount = discount;
    sum = new Spread.Sum(component.conditions().size());
  }

  /** Cuts up a run for {@code time}, which may be infinite, in which {@code total} shows. */
  public List<Slice> of(AgeGrid grid, int condition, double age, double time, double total) {
    Deterioration deterioration = component.deterioration();
    return deterioration.steps().exist()
        ? byDifferences(grid, condition, age, time, total)
        : byCells(grid, condition, age, time, total);
  }

  /**
   * The share of a stretch after which, on average, those leave it who do.
   *
   * @param spent the discounted time spent in it by all, for each that entered it
   * @param staying the discounted share of them that reach its end
   */
  public static double meanShare(Discount discount, double length, double spent, double staying) {
    double through = staying > 0 ? staying / discount.at(length) : 0;
    return 1 - through < 1e-6 ? 0.5 : (spent / discount.over(length) - through) / (1 - through);
  }

  /** Steps start anew with each run, so a run cannot be pieced together from shorter ones. */
  private List<Slice> byDifferences(
      AgeGrid grid, int condition, double age, double time, double total) {
    Steps steps = component.deterioration().steps();
    boolean atStepEnds = component.deterioration().prepaid();
    List<Slice> slices = new ArrayList<>();
    Passage before = dynamics.run(condition, age, 0);
    double from = 0;
    while (from < time && isLeft(total, before.shown().total(), before.unseen().total())) {
      double to =
          Math.min(
              time,
              atStepEnds
                  ? (slices.size() + 1) * steps.length()
                  : grid.after((age + from) * (1 + 1e-8)) - age);
      Passage after = dynamics.run(condition, age, to);
      double entering = before.unseen().total();
      double spent = after.exposure().time() - before.exposure().time();
      double share =
          meanShare(discount, to - from, spent / entering, after.unseen().total() / entering);
      add(
          slices,
          atStepEnds ? age + to : AgeGrid.within(age + from, age + to, share),
          gain(before.shown(), after.shown()));
      before = after;
      from = to;
    }
    return slices;
  }

  private List<Slice> byCells(AgeGrid grid, int condition, double age, double time, double total) {
    List<Slice> slices = new ArrayList<>();
    double from = grid.knotAt(age);
    double end = Double.isInfinite(time) ? time : grid.knotAt(age + time);
    Spread working = Spread.of(condition, 1);
    double shown = 0;
    while (from < end && isLeft(total, shown, working.total())) {
      double to = Math.min(end, grid.after(from));
      for (int entry = 0; entry < working.size(); entry++) {
        Passage cell = cell(new Cell(working.node(entry), from, to));
        double share =
            meanShare(discount, to - from, cell.exposure().time(), cell.unseen().total());
        add(slices, AgeGrid.within(from, to, share), cell.shown().times(working.weight(entry)));
        shown += working.weight(entry) * cell.shown().total();
        for (int next = 0; next < cell.unseen().size(); next++) {
          if (!component.conditions().get(cell.unseen().node(next)).failed()) {
            sum.add(cell.unseen().node(next), working.weight(entry) * cell.unseen().weight(next));
          }
        }
      }
      working = sum.drain();
      from = to;
    }
    return slices;
  }

  private static boolean isLeft(double total, double shown, double unseen) {
    return unseen > NEGLIGIBLE && total - shown > 1e-13 * total;
  }

  private Passage cell(Cell cell) {
    if (cells.size() > MOST_KEPT) {
      cells.clear();
    }
    return cells.computeIfAbsent(
        cell, it -> dynamics.run(it.condition(), it.from(), it.to() - it.from()));
  }

  private static void add(List<Slice> slices, double age, Spread shown) {
    if (slices.size() == MOST_SLICES) {
      throw new Refusal(
          "A failure can come at too many different ages. Use a longer `step` or interval.");
    }
    slices.add(new Slice(age, shown));
  }

  private static Spread gain(Spread before, Spread after) {
    var gain = new Spread.Builder();
    for (int entry = 0; entry < after.size(); entry++) {
      double weight = after.weight(entry);
      for (int earlier = 0; earlier < before.size(); earlier++) {
        weight -= before.node(earlier) == after.node(entry) ? before.weight(earlier) : 0;
      }
      gain.add(after.node(entry), Math.max(0, weight));
    }
    return gain.build();
  }
}
