package org.patina.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.patina.engine.policy.Policy;

/** One way to draw independent observations from histories. */
interface Experiment<H extends Realisation> {
  /** An observation that takes more events than this is cut short. */
  long MOST_EVENTS = 2_000_000;

  /** Makes one observation. */
  void observe(H history, Sample sample);

  /** How many observations it takes before their spread is believed. */
  int fewest();

  /** One cycle from new to new. It is cut short, and not counted, if it does not end. */
  record Cycle() implements Experiment<History> {
    @Override
    public void observe(History history, Sample sample) {
      Ledger ledger = history.ledger();
      long last = ledger.events() + MOST_EVENTS;
      history.start();
      while (ledger.get(Account.REPLACEMENTS) == 0) {
        if (history.isSettled() || ledger.events() > last) {
          sample.cutShort();
          return;
        }
        history.proceed();
      }
      ledger.add(Account.WEIGHT_LOST, ledger.force() * ledger.annuity(ledger.get(Account.TIME)));
      sample.add(ledger);
      sample.addCycleCost(ledger.get(Account.COST));
    }

    @Override
    public int fewest() {
      return 1000;
    }
  }

  /** A history from new to the horizon. */
  record ToHorizon() implements Experiment<History> {
    @Override
    public void observe(History history, Sample sample) {
      Ledger ledger = history.ledger();
      history.start();
      history.proceedTo(Double.POSITIVE_INFINITY, ledger.events() + MOST_EVENTS);
      if (!history.isOver()) {
        sample.cutShort();
      }
      ledger.add(Account.HISTORIES, 1);
      ledger.add(Account.FAILED_AT_ALL, Math.min(1, ledger.get(Account.FAILURES)));
      sample.add(ledger);
    }

    @Override
    public int fewest() {
      return 1000;
    }
  }

  /** A history from new, until discounting has left nothing of what follows. */
  record PresentValue() implements Experiment<History> {
    private static final double NEGLIGIBLE = 1e-8;

    @Override
    public void observe(History history, Sample sample) {
      Ledger ledger = history.ledger();
      double horizon = -Math.log(NEGLIGIBLE) / ledger.force();
      long last = ledger.events() + MOST_EVENTS;
      history.start();
      // Short legs, so that a cost that varies is read often enough while it still weighs.
      for (int leg = 1; leg <= 20; leg++) {
        history.proceedTo(horizon * leg / 20, last);
      }
      if (ledger.events() >= last) {
        sample.cutShort();
      }
      ledger.add(Account.WEIGHT_LOST, ledger.force() * ledger.annuity(ledger.get(Account.TIME)));
      sample.add(ledger);
    }

    @Override
    public int fewest() {
      return 200;
    }
  }

  /**
   * A window of a long history, after a warm-up. Both have random lengths, so that they do not beat
   * in time with a policy that repeats itself.
   *
   * @param warmUp the shortest warm-up; the window is three to four times as long
   * @param lastLife whether to wait for a component that is never replaced
   */
  record Window(double warmUp, boolean lastLife) implements Experiment<History> {
    private static final int PILOTS = 15;
    private static final int PILOT_REMEDIES = 30;
    private static final int FEWEST_PILOT_EVENTS = 500;
    private static final int MOST_PILOT_EVENTS = 20_000;
    private static final int FEWEST_DATES = 20;

    /** Takes the time in which a history usually gets through some dozens of remedies. */
    static Window fitted(History history, Policy policy) {
      Ledger ledger = history.ledger();
      List<Double> busy = new ArrayList<>();
      double longest =
          Math.max(
              policy.lastAge(), policy.calendar().map(it -> FEWEST_DATES * it.age()).orElse(0.0));
      for (int pilot = 0; pilot < PILOTS; pilot++) {
        long first = ledger.events();
        history.start();
        while (!history.isSettled()
            && ledger.events() - first
                < (ledger.get(Account.REMEDIES) < PILOT_REMEDIES
                    ? MOST_PILOT_EVENTS
                    : FEWEST_PILOT_EVENTS)) {
          history.proceed();
        }
        if (history.isSettled()) {
          longest = Math.max(longest, 10 * ledger.get(Account.TIME));
        } else {
          busy.add(ledger.get(Account.TIME));
        }
      }
      Collections.sort(busy);
      double warmUp = Math.max(longest, busy.isEmpty() ? 0 : busy.get(busy.size() / 2));
      return new Window(warmUp > 0 ? warmUp : 1, policy.calendar().isEmpty());
    }

    @Override
    public void observe(History history, Sample sample) {
      Ledger ledger = history.ledger();
      long last = ledger.events() + MOST_EVENTS;
      double lead = warmUp * (1 + history.dice().uniform());
      history.start();
      double cycleStart = Double.NaN;
      while (!history.isSettled() && ledger.get(Account.TIME) < lead && ledger.events() < last) {
        history.proceed();
        if (lastLife && ledger.get(Account.REPLACEMENTS) > 0) {
          ledger.clear();
        }
      }
      history.proceedTo(lead, last);
      ledger.clear();
      double length = warmUp * (3 + history.dice().uniform());
      long end = ledger.events() + MOST_EVENTS;
      while (!history.isSettled() && ledger.get(Account.TIME) < length && ledger.events() < end) {
        double replaced = ledger.get(Account.REPLACEMENTS);
        history.proceed();
        if (ledger.get(Account.REPLACEMENTS) > replaced) {
          if (replaced > 0) {
            sample.addCycleCost(ledger.get(Account.COST) - cycleStart);
          }
          cycleStart = ledger.get(Account.COST);
        }
      }
      history.proceedTo(length, end);
      if (ledger.events() >= end) {
        sample.cutShort();
      }
      sample.add(ledger);
    }

    @Override
    public int fewest() {
      return 100;
    }
  }
}
