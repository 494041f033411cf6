package org.patina.simulation;

import java.util.Map;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.forecast.Item;

/** Charges for the time that a component runs, working or failed. */
final class Meter {
  /** A cost that varies is read at one random moment in each of so many parts: that has no bias. */
  private static final int READINGS = 16;

  private final Specimen specimen;
  private final Ledger ledger;
  private final Dice dice;
  private final Timeline timeline;
  private final Tariff working;
  private final Tariff failed;
  private final double sensor;
  private final double step;

  /** Whether each step is paid for at its start. */
  private final boolean prepaid;

  Meter(Blueprint blueprint, Specimen specimen, Ledger ledger, Dice dice, Timeline timeline) {
    this.timeline = timeline;
    this.specimen = specimen;
    this.ledger = ledger;
    this.dice = dice;
    Wearing wearing = blueprint.wearing();
    working = new Tariff(blueprint.costs().running(), wearing, Double.NaN, Map.of());
    failed = new Tariff(blueprint.costs().failedRunning(), wearing, Double.NaN, Map.of());
    sensor = blueprint.costs().monitoring().orElse(0);
    step = blueprint.steps().length();
    prepaid =
        step > 0
            && (wearing instanceof Wearing.Wear
                || (wearing instanceof Wearing.States graph && graph.rates().isEmpty()));
  }

  /** Pays for a part of the specimen's planned stretch, and lets that time pass. */
  void charge(double startAge, double from, double to, boolean monitored) {
    double length = to - from;
    if (length <= 0) {
      return;
    }
    boolean works = !specimen.failed();
    Tariff tariff = works ? working : failed;
    Account account = works ? Account.RUNNING_COST : Account.FAILURE_COST;
    if (timeline.isOpen()) {
      double paidBy = prepaid ? step : 0;
      timeline.spread(
          works ? Item.RUNNING_COST : Item.FAILURE_COST,
          offset -> tariff.drawAt(specimen, startAge, from + offset, dice),
          length,
          paidBy);
      if (monitored) {
        timeline.spread(Item.INSPECTION_COST, offset -> sensor, length, paidBy);
      }
    } else if (!tariff.varies()) {
      steady(account, tariff.drawAt(specimen, startAge, from, dice), length);
    } else if (prepaid) {
      double steps = Specimen.stepsBy(length, step);
      int parts = (int) Math.min(READINGS, steps);
      for (int part = 0; part < parts; part++) {
        double first = Math.floor(steps * part / parts);
        double count = Math.floor(steps * (part + 1) / parts) - first;
        double offset = (first + Math.floor(count * dice.uniform())) * step;
        once(
            account, tariff.drawAt(specimen, startAge, from + offset, dice) * count * step, offset);
      }
      double rest = length - steps * step;
      if (rest > Specimen.SLACK * step) {
        once(account, tariff.drawAt(specimen, startAge, to - rest, dice) * rest, steps * step);
      }
    } else {
      for (int part = 0; part < READINGS; part++) {
        double offset = length * (part + dice.uniform()) / READINGS;
        once(
            account,
            tariff.drawAt(specimen, startAge, from + offset, dice) * length / READINGS,
            offset);
      }
    }
    if (monitored) {
      steady(Account.INSPECTION_COST, sensor, length);
    }
    ledger.pass(length, works);
  }

  private void once(Account account, double amount, double offset) {
    ledger.pay(account, amount, amount * Math.exp(-ledger.force() * offset));
  }

  private void steady(Account account, double rate, double length) {
    double worth = ledger.annuity(length);
    if (prepaid && ledger.force() > 0) {
      double whole = Specimen.stepsBy(length, step) * step;
      worth =
          step * ledger.annuity(whole) / ledger.annuity(step)
              + (length - whole) * Math.exp(-ledger.force() * whole);
    }
    ledger.pay(account, rate * length, rate * worth);
  }
}
