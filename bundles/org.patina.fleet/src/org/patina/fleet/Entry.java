package org.patina.fleet;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patina.engine.propagation.Errand;
import org.patina.engine.propagation.Quote;

/** One planned asset, with what a budget needs to know of it. */
final class Entry {
  /** Known failures, then what is overdue, then year by year; the costliest to put off first. */
  static final Comparator<Entry> URGENCY =
      Comparator.<Entry>comparingInt(it -> it.rank)
          .thenComparingDouble(it -> -it.stake)
          .thenComparingInt(it -> it.task.row());

  private static final float[] FIXED = {};

  final Errand errand;

  /** In which it is due, from 0. */
  final int year;

  private final Task task;
  private final int rank;
  private final double stake;

  /**
   * For each year of delay: the loss, the money freed in the year left, and that added to the next.
   */
  private final float[] delays;

  /** By how many years the budget puts it off. */
  int deferred;

  Entry(Errand errand, Task task, Years years, List<Quote.Delay> offers) {
    this.errand = errand;
    this.task = task;
    year = years.holding(errand);
    double until = years.until(errand) / years.length();
    rank =
        task.failed()
            ? -2
            : task.overdue()
                ? -1
                : !errand.isPlanned()
                    ? Integer.MAX_VALUE
                    : year < years.count() ? year : (int) Math.min(1e6, Math.floor(until));
    stake =
        task.failed()
            ? task.cost()
            : errand.isPlanned()
                ? task.costOfDelay().orElse(-Double.MAX_VALUE)
                : task.failureChance();
    double restOfYear = Math.max(0, year + 1 - until);
    int useful =
        (int) offers.stream().takeWhile(it -> it.saved() > restOfYear * it.failures()).count();
    delays = useful == 0 ? FIXED : new float[3 * useful];
    for (int at = 0; at < useful; at++) {
      Quote.Delay offer = offers.get(at);
      delays[3 * at] = (float) offer.loss();
      delays[3 * at + 1] = (float) (offer.saved() - restOfYear * offer.failures());
      delays[3 * at + 2] = (float) (offer.moved() + (1 - restOfYear) * offer.failures());
    }
  }

  /** Whether putting it off once more would free any money. */
  boolean canWait() {
    return 3 * deferred < delays.length && freed(deferred) > 0;
  }

  /** Of putting it off a year, after so many. */
  double loss(int earlier) {
    return earlier == 0 ? task.costOfDelay().orElseThrow() : delays[3 * earlier];
  }

  double freed(int earlier) {
    return delays[3 * earlier + 1];
  }

  /** Puts a forecast in place of the estimate of what its first deferral frees. */
  void frees(double money) {
    delays[1] = (float) money;
  }

  double landing(int earlier) {
    return delays[3 * earlier + 2];
  }

  Plan.Rejected rejected(String cause) {
    return new Plan.Rejected(task.row(), task.asset(), cause);
  }

  /** With its deferral, if it has one. */
  Task task(LocalDate today) {
    if (deferred == 0) {
      return task;
    }
    LocalDate due = task.overdue() ? today : task.due().orElseThrow();
    return new Task(
        task.row(),
        task.asset(),
        task.component(),
        task.condition(),
        task.inspected(),
        task.kind(),
        task.action(),
        task.due(),
        task.overdue(),
        task.failed(),
        task.failureChance(),
        task.failureChanceIfPutOff(),
        task.cost(),
        task.costOfDelay(),
        Optional.of(due.plusYears(deferred)),
        IntStream.range(0, deferred).mapToDouble(this::loss).sum());
  }
}
