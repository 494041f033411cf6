package org.patina.simulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * A window of a history of its own, after a warm-up. Both have random lengths, so that they do not
 * beat in time with a policy that repeats itself.
 *
 * @param warmUp the shortest warm-up, in steps; the window is four to five times as long
 * @param complete whether a trial history settled within the warm-up
 */
record LongRun(long warmUp, boolean complete) implements SystemExperiment {
  private static final int ACTIONS_PER_UNIT = 12;
  private static final int PILOT_UNITS = 12;
  private static final int STAYS = 3;
  private static final int FEWEST_STEPS = 50;
  private static final int PILOT_EVENTS = 100_000;
  private static final int PILOT_EVENTS_PER_UNIT = 200;

  /**
   * Takes the time in which the slowest part is acted on a dozen times or comes to rest, and in
   * which all units leave the states that they will never be in again.
   */
  static LongRun fitted(SystemHistory pilot) {
    long units = pilot.parts().stream().mapToLong(it -> it.size).sum();
    long most = Math.min(MOST_SYSTEM_EVENTS / 8, PILOT_EVENTS + PILOT_EVENTS_PER_UNIT * units);
    List<BitSet> passing = new ArrayList<>();
    for (int part = 0; part < pilot.parts().size(); part++) {
      passing.add(passing(pilot, part));
    }
    long warmUp = (long) Math.min(MOST_STEPS, Math.max(FEWEST_STEPS, STAYS * longestStay(pilot)));
    // The last of a few units may be early by luck, so small systems get several tries.
    for (long tried = 0; tried < PILOT_UNITS; tried += units) {
      long last = pilot.ledger().events() + most;
      pilot.start();
      while (pilot.proceedTo(warmUp, last)
          && warmUp < MOST_STEPS
          && !(isSeasoned(pilot) && haveLeft(pilot, passing))) {
        warmUp += warmUp / 4;
      }
      if (pilot.steps() < warmUp || warmUp >= MOST_STEPS) {
        return new LongRun(Math.max(1, pilot.steps()), false);
      }
    }
    return new LongRun(warmUp, true);
  }

  private static boolean haveLeft(SystemHistory pilot, List<BitSet> passing) {
    for (int part = 0; part < passing.size(); part++) {
      int[] count = pilot.parts().get(part).count;
      if (passing.get(part).stream().anyMatch(state -> count[state] > 0)) {
        return false;
      }
    }
    return true;
  }

  /** The states from which a unit can get to one with no way back, by wear or by any rule. */
  private static BitSet passing(SystemHistory pilot, int part) {
    Units.Node[] nodes = pilot.parts().get(part).nodes;
    BitSet[] reach = new BitSet[nodes.length];
    for (int state = 0; state < nodes.length; state++) {
      reach[state] = next(pilot.foreman(), part, state, nodes[state]);
    }
    for (int via = 0; via < nodes.length; via++) {
      for (BitSet onward : reach) {
        if (onward.get(via)) {
          onward.or(reach[via]);
        }
      }
    }
    var passing = new BitSet();
    for (int state = 0; state < nodes.length; state++) {
      int from = state;
      passing.set(from, reach[from].stream().anyMatch(to -> !reach[to].get(from)));
    }
    return passing;
  }

  private static BitSet next(Foreman foreman, int part, int state, Units.Node node) {
    var next = new BitSet();
    for (Exits exits : List.of(node.rates(), node.moves())) {
      for (int exit = 0; exit < exits.count(); exit++) {
        if (exits.value(exit, 0) > 0 && !foreman.alwaysActs(part, state)) {
          next.set(exits.target(exit));
        }
      }
    }
    foreman.jobs(part, state).forEach(job -> job.states().forEach(next::set));
    return next;
  }

  private static boolean isSeasoned(SystemHistory pilot) {
    for (int part = 0; part < pilot.parts().size(); part++) {
      Units units = pilot.parts().get(part);
      if (pilot.actions(part) < (long) ACTIONS_PER_UNIT * units.size && units.hazard() > 0) {
        return false;
      }
    }
    return true;
  }

  /** The longest mean stay, in steps, in a state that a unit may be left in and can leave. */
  private static double longestStay(SystemHistory pilot) {
    double longest = 0;
    for (int part = 0; part < pilot.parts().size(); part++) {
      Units.Node[] nodes = pilot.parts().get(part).nodes;
      for (int state = 0; state < nodes.length; state++) {
        if (nodes[state].hazard() > 0 && !pilot.foreman().alwaysActs(part, state)) {
          longest = Math.max(longest, 1 / nodes[state].hazard());
        }
      }
    }
    return longest;
  }

  LongRun longer() {
    return new LongRun(Math.min(MOST_STEPS, 4 * warmUp), complete);
  }

  @Override
  public void observe(SystemHistory history, Sample sample) {
    Ledger ledger = history.ledger();
    long last = ledger.events() + MOST_SYSTEM_EVENTS;
    long lead = warmUp + (long) (warmUp * history.dice().uniform());
    long half = 2 * warmUp + (long) (warmUp * history.dice().uniform() / 2);
    history.start();
    history.proceedTo(lead, last);
    ledger.clear();
    history.proceedTo(lead + half, last);
    double early = ledger.get(Account.COST);
    if (!history.proceedTo(lead + 2 * half, last)) {
      sample.cutShort();
    }
    ledger.add(Account.DRIFT, ledger.get(Account.COST) - 2 * early);
    sample.add(ledger);
  }

  @Override
  public int fewest() {
    return 30;
  }
}
