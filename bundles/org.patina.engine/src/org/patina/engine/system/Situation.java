package org.patina.engine.system;

import java.util.Arrays;
import java.util.List;

/** The grades found in each group at one step, and the move for the units in each. It is reused. */
public final class Situation {
  /** The number of the bag that each group shows, where a {@link JointSpace} filled it. */
  final int[] numbers;

  private final List<Group> groups;
  private final Bag[] found;
  private final int[][] moves;

  public Situation(List<Group> groups) {
    this.groups = groups;
    numbers = new int[groups.size()];
    Arrays.fill(numbers, -1);
    found = groups.stream().map(group -> new Bag()).toArray(Bag[]::new);
    moves = groups.stream().map(group -> new int[group.unit().grades()]).toArray(int[][]::new);
  }

  public Bag found(int group) {
    return found[group];
  }

  /** It has a meaning only for a grade that was found. */
  public int move(int group, int grade) {
    return moves[group][grade];
  }

  public void choose(int group, int grade, int move) {
    moves[group][grade] = move;
  }

  int[] moves(int group) {
    return moves[group];
  }

  /** Adds the actions, and the set-up if there is any, to a {@link Ledger}. */
  void book(double[] amounts, double times, double setupCost) {
    boolean stops = false;
    for (int group = 0; group < found.length; group++) {
      Bag bag = found[group];
      for (int at = 0; at < bag.size(); at++) {
        int move = moves[group][bag.bin(at)];
        if (move != Unit.WAIT) {
          stops = true;
          Ledger.add(
              amounts,
              groups.get(group).unit().acts(bag.bin(at)).get(move).amounts(),
              times * bag.count(at));
        }
      }
    }
    if (stops) {
      amounts[Ledger.SETUP] += times * setupCost;
      amounts[Ledger.STOPS] += times;
    }
  }

  /** Adds the step that follows the actions to a {@link Ledger}. */
  void bookRunning(double[] amounts, double times, boolean weighted) {
    for (int group = 0; group < found.length; group++) {
      Bag bag = found[group];
      Unit unit = groups.get(group).unit();
      for (int at = 0; at < bag.size(); at++) {
        int slot = unit.slot(bag.bin(at), moves[group][bag.bin(at)]);
        Ledger.add(amounts, unit.running(slot, weighted), times * bag.count(at));
      }
    }
  }
}
