package org.patina.solver.grouped;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.patina.engine.chain.LongRun;
import org.patina.engine.chain.Spread;
import org.patina.engine.system.Bracket;
import org.patina.engine.system.Ledger;
import org.patina.engine.system.Unit;

/**
 * The best moves of one unit, where each step has the same chance of a stop that others pay for.
 * The states are its grades without such a stop, and then with one.
 */
final class LoneUnit implements Bracket.Problem {
  private final Unit unit;
  private final int grades;
  private final double loss;
  private final double chance;
  private final double[] running;
  private final double[][] costs;
  private final double[] charges;
  private final int[] moves;
  private final int[] slots;
  private final double lower;

  /**
   * Solves the unit's problem.
   *
   * @param charge for a stop of its own in a grade
   * @param extra the price of a step in a slot, on top of the running cost
   */
  LoneUnit(
      Unit unit,
      double[] prices,
      double loss,
      double chance,
      IntToDoubleFunction charge,
      IntToDoubleFunction extra) {
    this.unit = unit;
    this.loss = loss;
    this.chance = chance;
    grades = unit.grades();
    running =
        IntStream.range(0, unit.slots())
            .mapToDouble(
                slot -> Ledger.worth(unit.running(slot, true), prices) + extra.applyAsDouble(slot))
            .toArray();
    costs =
        IntStream.range(0, grades)
            .mapToObj(
                grade ->
                    unit.acts(grade).stream()
                        .mapToDouble(act -> Ledger.worth(act.amounts(), prices))
                        .toArray())
            .toArray(double[][]::new);
    charges = IntStream.range(0, grades).mapToDouble(charge).toArray();
    moves = new int[2 * grades];
    slots = new int[2 * grades];
    lower = Bracket.of(this, loss, unit.span()).lower();
  }

  /** No policy has a lower mean price of a step. */
  double lower() {
    return lower;
  }

  List<Integer> moves(boolean whenStopped) {
    return Arrays.stream(moves, whenStopped ? grades : 0, whenStopped ? 2 * grades : grades)
        .boxed()
        .toList();
  }

  /** The long-run chance that it calls for a stop at a step. */
  double calls() {
    Spread[] rows = new Spread[grades];
    double[] calls = new double[grades];
    for (int grade = 0; grade < grades; grade++) {
      var row = new Spread.Sum(grades);
      row.add(unit.wear(slots[grade]), 1 - chance);
      row.add(unit.wear(slots[grades + grade]), chance);
      rows[grade] = row.drain();
      calls[grade] = moves[grade] == Unit.WAIT ? 0 : 1;
    }
    double[] steps = new double[grades];
    Arrays.fill(steps, 1);
    return new LongRun(rows).gains(calls, steps)[0];
  }

  @Override
  public int states() {
    return 2 * grades;
  }

  @Override
  public double[] improve(double[] values) {
    double[] later = expect(values);
    Arrays.setAll(later, slot -> running[slot] + (1 - loss) * later[slot]);
    double[] best = new double[states()];
    for (int state = 0; state < best.length; state++) {
      int grade = state % grades;
      best[state] = grade < unit.working() ? later[grade] : Double.POSITIVE_INFINITY;
      moves[state] = Unit.WAIT;
      for (int move = 0; move < costs[grade].length; move++) {
        double value =
            (state < grades ? charges[grade] : 0)
                + costs[grade][move]
                + later[unit.slot(grade, move)];
        if (value < best[state]) {
          best[state] = value;
          moves[state] = move;
        }
      }
      slots[state] = unit.slot(grade, moves[state]);
    }
    return best;
  }

  @Override
  public double[] lowest(double[] values) {
    double[] later = expect(values);
    return IntStream.range(0, states())
        .map(state -> state % grades)
        .mapToDouble(
            grade ->
                IntStream.range(grade < unit.working() ? Unit.WAIT : 0, costs[grade].length)
                    .mapToDouble(move -> later[unit.slot(grade, move)])
                    .min()
                    .orElseThrow())
        .toArray();
  }

  @Override
  public int[] slots() {
    return slots;
  }

  @Override
  public double[] expect(double[] values) {
    double[] means = new double[unit.slots()];
    for (int slot = 0; slot < means.length; slot++) {
      Spread next = unit.wear(slot);
      for (int entry = 0; entry < next.size(); entry++) {
        int grade = next.node(entry);
        means[slot] +=
            next.weight(entry) * ((1 - chance) * values[grade] + chance * values[grades + grade]);
      }
    }
    return means;
  }
}
