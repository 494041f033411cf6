package org.patina.simulation;

/** Ways to draw independent observations from a system, which may never be all new again. */
sealed interface SystemExperiment extends Experiment<SystemHistory> {
  /** An observation that takes more events than this is cut short. */
  long MOST_SYSTEM_EVENTS = 50_000_000;

  /** No history is followed for more steps, so that their count stays exact in a double. */
  long MOST_STEPS = 1L << 48;

  /** A history from new, until discounting has left next to nothing of what follows. */
  record Discounted() implements SystemExperiment {
    private static final double NEGLIGIBLE = 1e-6;

    @Override
    public void observe(SystemHistory history, Sample sample) {
      Ledger ledger = history.ledger();
      double steps = Math.ceil(-Math.log(NEGLIGIBLE) / ledger.force() / history.step());
      history.start();
      if (!history.proceedTo(
          Math.min(MOST_STEPS, Math.max(1, (long) steps)), ledger.events() + MOST_SYSTEM_EVENTS)) {
        sample.cutShort();
      }
      ledger.add(Account.WEIGHT_LOST, ledger.force() * ledger.annuity(ledger.get(Account.TIME)));
      sample.add(ledger);
    }

    @Override
    public int fewest() {
      return 40;
    }
  }

  /**
   * A window of a history of its own, after a warm-up. Both have random lengths, so that they do
   * not beat in time with a policy that repeats itself.
   *
   * @param warmUp the shortest warm-up, in steps; the window is four to five times as long
   * @param complete whether every part gets through its share of actions in the warm-up
   */
  record LongRun(long warmUp, boolean complete) implements SystemExperiment {
    private static final int ACTIONS_PER_UNIT = 12;
    private static final int STAYS = 3;
    private static final int FEWEST_STEPS = 50;
    private static final int PILOT_EVENTS = 100_000;
    private static final int PILOT_EVENTS_PER_UNIT = 200;

    /** Takes the time in which the slowest part is acted on a dozen times, or comes to rest. */
    static LongRun fitted(SystemHistory pilot) {
      long units = pilot.parts().stream().mapToLong(it -> it.size).sum();
      long most = Math.min(MOST_SYSTEM_EVENTS / 8, PILOT_EVENTS + PILOT_EVENTS_PER_UNIT * units);
      long least = (long) Math.max(FEWEST_STEPS, STAYS * longestStay(pilot));
      long target = FEWEST_STEPS;
      pilot.start();
      while (pilot.proceedTo(target, most) && target < MOST_STEPS) {
        if (target >= least && isSeasoned(pilot)) {
          return new LongRun(target, true);
        }
        target += target / 4;
      }
      return new LongRun(Math.max(1, pilot.steps()), false);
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
}
