package org.patina.simulation;

import java.util.Arrays;

/** The accounts of a history since they were last cleared, and the count of its events. */
final class Ledger {
  private final double[] totals = new double[Account.values().length];
  private final double[] worths = new double[totals.length];
  private final double force;
  private long events;

  /** A cost at time t weighs {@code exp(-force * t)}. */
  Ledger(double force) {
    this.force = force;
  }

  double force() {
    return force;
  }

  /** Starts the accounts, and the clock that discounts, from 0. */
  void clear() {
    Arrays.fill(totals, 0);
    Arrays.fill(worths, 0);
  }

  double get(Account account) {
    return totals[account.slot()];
  }

  /** The present value of what was paid into an account. */
  double worth(Account account) {
    return worths[account.slot()];
  }

  void add(Account account, double amount) {
    totals[account.slot()] += amount;
  }

  void pay(Account account, double amount) {
    pay(account, amount, amount);
  }

  /** Pays an amount that is spread over the time to come, and is {@code worth} less now. */
  void pay(Account account, double amount, double worth) {
    if (amount != 0) {
      add(account, amount);
      add(Account.COST, account == Account.END_COST ? 0 : amount);
      double atStart = force > 0 ? worth * Math.exp(-force * get(Account.TIME)) : worth;
      add(Account.PRESENT_VALUE, atStart);
      worths[account.slot()] += atStart;
    }
  }

  /** What 1 per time unit over the time to come is worth now. */
  double annuity(double time) {
    return force > 0 ? -Math.expm1(-force * time) / force : time;
  }

  void pass(double time, boolean working) {
    add(Account.TIME, time);
    add(working ? Account.WORKING : Account.OUT_OF_SERVICE, time);
  }

  void countEvents(int count) {
    events += count;
  }

  void countEvent() {
    events++;
  }

  long events() {
    return events;
  }
}
