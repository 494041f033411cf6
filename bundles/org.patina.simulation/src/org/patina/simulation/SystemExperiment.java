package org.patina.simulation;

/** Ways to draw independent observations from a system, which may never be all new again. */
interface SystemExperiment extends Experiment<SystemHistory> {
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
}
