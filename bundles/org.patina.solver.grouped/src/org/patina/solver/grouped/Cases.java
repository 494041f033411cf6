package org.patina.solver.grouped;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.system.Bag;
import org.patina.engine.system.JointSpace;
import org.patina.engine.system.Optimum;
import org.patina.engine.system.Situation;
import org.patina.engine.system.Unit;

/**
 * Some joint states, with what the optimum and a draft do in each. An <i>entry</i> is one occupied
 * grade of one group in one case.
 */
final class Cases {
  private static final int MOST_CACHED = 40_000_000;

  private record Place(int group, int grade) {}

  private final JointSpace space;
  private final Optimum optimum;
  private final Situation situation;
  private final int[] states;
  private final double[] weights;
  private final int[] starts;
  private final int[] owners;
  private final short[] groups;
  private final short[] grades;
  private final short[] units;
  private final short[] wanted;
  private final short[] musts;
  private final short[] chances;
  private final double[] least;
  private final double[] regrets;
  private final Map<Place, short[]> counts = new HashMap<>();
  private final Map<Place, int[]> entries = new HashMap<>();

  Cases(JointSpace space, Optimum optimum, int[] states, double[] weights) {
    this.space = space;
    this.optimum = optimum;
    this.states = states;
    this.weights = weights;
    situation = new Situation(space.groups());
    int room =
        states.length
            * space.groups().stream()
                .mapToInt(it -> Math.min(it.count(), it.unit().grades()))
                .sum();
    starts = new int[states.length + 1];
    owners = new int[room];
    groups = new short[room];
    grades = new short[room];
    units = new short[room];
    wanted = new short[room];
    musts = new short[room];
    chances = new short[room];
    least = new double[states.length];
    regrets = new double[states.length];
    int entry = 0;
    for (int at = 0; at < states.length; at++) {
      space.look(states[at], situation);
      optimum.decide(situation);
      least[at] = optimum.price(situation);
      for (int group = 0; group < space.groups().size(); group++) {
        Bag bag = situation.found(group);
        for (int run = 0; run < bag.size(); run++, entry++) {
          owners[entry] = at;
          groups[entry] = (short) group;
          grades[entry] = (short) bag.bin(run);
          units[entry] = (short) bag.count(run);
          wanted[entry] = (short) situation.move(group, bag.bin(run));
        }
      }
      starts[at + 1] = entry;
    }
  }

  /** Starts again from a draft's limits. */
  void follow(Draft limits) {
    for (int entry = 0; entry < starts[size()]; entry++) {
      musts[entry] = (short) limits.move(false, groups[entry], grades[entry]);
      chances[entry] = (short) limits.move(true, groups[entry], grades[entry]);
    }
    Arrays.fill(regrets, Double.NaN);
  }

  int size() {
    return states.length;
  }

  int owner(int entry) {
    return owners[entry];
  }

  /** The entries that a cell is about. */
  int[] entries(Cell cell) {
    return entries.computeIfAbsent(
        new Place(cell.group(), cell.grade()),
        it ->
            IntStream.range(0, starts[size()])
                .filter(entry -> groups[entry] == it.group() && grades[entry] == it.grade())
                .toArray());
  }

  /** For each case, the units of a group in a grade or a worse one. */
  short[] count(int group, int grade) {
    if ((long) counts.size() * size() > MOST_CACHED) {
      counts.clear();
    }
    return counts.computeIfAbsent(
        new Place(group, grade),
        it -> {
          short[] sums = new short[size()];
          for (int entry = 0; entry < starts[size()]; entry++) {
            if (groups[entry] == group && grades[entry] >= grade) {
              sums[owners[entry]] += units[entry];
            }
          }
          return sums;
        });
  }

  /** The occupied grades of a case, each with the best move. */
  List<Cell> best(int at) {
    return IntStream.range(starts[at], starts[at + 1])
        .mapToObj(it -> new Cell(false, groups[it], grades[it], wanted[it]))
        .toList();
  }

  void set(int entry, Cell cell) {
    (cell.whenStopped() ? chances : musts)[entry] = (short) cell.move();
    regrets[owners[entry]] = Double.NaN;
  }

  private boolean acts(short[] moves, int at) {
    for (int entry = starts[at]; entry < starts[at + 1]; entry++) {
      if (moves[entry] != Unit.WAIT) {
        return true;
      }
    }
    return false;
  }

  /** The first change that a case needs for the draft to do as the optimum does; null if none. */
  @Nullable Cell need(int at) {
    boolean stops = acts(musts, at);
    int worst = -1;
    int differing = -1;
    for (int entry = starts[at]; entry < starts[at + 1]; entry++) {
      if (musts[entry] != Unit.WAIT && musts[entry] != wanted[entry]) {
        return cell(false, entry);
      }
      if (wanted[entry] != Unit.WAIT && (worst < 0 || wear(entry) > wear(worst))) {
        worst = entry;
      }
      differing = musts[entry] == Unit.WAIT && chances[entry] != wanted[entry] ? entry : differing;
    }
    if (!stops) {
      return worst < 0 ? null : cell(false, worst);
    }
    return differing < 0 ? null : cell(true, differing);
  }

  private double wear(int entry) {
    return (grades[entry] + 1.0) / space.groups().get(groups[entry]).unit().working();
  }

  private Cell cell(boolean whenStopped, int entry) {
    return new Cell(whenStopped, groups[entry], grades[entry], wanted[entry]);
  }

  /** 1 if the cell brings an entry nearer to the optimum, -1 if it takes it away, and else 0. */
  double vote(int entry, Cell cell) {
    int at = owners[entry];
    int now = (cell.whenStopped() ? chances : musts)[entry];
    boolean right = cell.move() == wanted[entry];
    if (now == cell.move()) {
      return 0;
    }
    if (cell.whenStopped()) {
      boolean counts =
          acts(wanted, at) && (musts[entry] == Unit.WAIT || musts[entry] != wanted[entry]);
      return !counts ? 0 : right ? 1 : now == wanted[entry] ? -1 : 0;
    }
    if (right) {
      return now != Unit.WAIT || !acts(musts, at) || chances[entry] != wanted[entry] ? 1 : 0;
    }
    return now == Unit.WAIT || now == wanted[entry] ? -1 : 0;
  }

  /** What the draft's moves in a case cost beyond the best, times the case's share of all steps. */
  double regret(int at) {
    if (Double.isNaN(regrets[at])) {
      regrets[at] = freshRegret(at);
    }
    return regrets[at];
  }

  private double freshRegret(int at) {
    if (need(at) == null) {
      return 0;
    }
    space.look(states[at], situation);
    boolean stops = acts(musts, at);
    for (int entry = starts[at]; entry < starts[at + 1]; entry++) {
      situation.choose(
          groups[entry],
          grades[entry],
          stops && musts[entry] == Unit.WAIT ? chances[entry] : musts[entry]);
    }
    return weights[at] * (optimum.price(situation) - least[at]);
  }

  /** The regret that a cell would save in an entry's case. */
  double gain(int entry, Cell cell) {
    short[] moves = cell.whenStopped() ? chances : musts;
    short now = moves[entry];
    int at = owners[entry];
    if (now == cell.move()
        || (cell.whenStopped() && (musts[entry] != Unit.WAIT || !acts(musts, at)))) {
      return 0;
    }
    double before = regret(at);
    moves[entry] = (short) cell.move();
    double after = freshRegret(at);
    moves[entry] = now;
    return before - after;
  }
}
