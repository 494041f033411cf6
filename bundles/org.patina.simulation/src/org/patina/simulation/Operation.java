package org.patina.simulation;

import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Start;

/** Lets a component run or stand, and keeps its age and the time to the calendar's next date. */
final class Operation {
  /** What ends a spell early. */
  enum Watch {
    /** A failure that shows. */
    FAILURE,

    /** That, or without steps any change. The sensor is paid for. */
    SENSOR,

    /** Nothing: work has been ordered, and starts when its lead time is over. */
    NOTHING
  }

  /** How a spell ended. */
  enum Ending {
    DUE,
    NOTICED,
    HORIZON,
    NEVER
  }

  /** Times that differ by this share are the same moment. */
  static final double SAME = 1e-9;

  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int MOST_STRETCHES = 5_000_000;

  private final Blueprint blueprint;
  private final Steps steps;
  private final Specimen specimen;
  private final Ledger ledger;
  private final Dice dice;
  private final Diary diary;
  private final Timeline timeline;
  private final Meter meter;
  private final Deadline deadline;
  private final double period;
  private double age;
  private double untilDate;

  /** The {@code period} is that of the calendar timer, or else infinite. */
  Operation(
      Blueprint blueprint,
      double period,
      Specimen specimen,
      Ledger ledger,
      Dice dice,
      Diary diary,
      Timeline timeline,
      Deadline deadline) {
    this.deadline = deadline;
    this.timeline = timeline;
    this.blueprint = blueprint;
    this.period = period;
    this.specimen = specimen;
    this.ledger = ledger;
    this.dice = dice;
    this.diary = diary;
    steps = blueprint.steps();
    meter = new Meter(blueprint, specimen, ledger, dice, timeline);
  }

  double age() {
    return age;
  }

  void renew() {
    age = 0;
    specimen.renew();
  }

  /** Takes up a component as it was found, with the calendar starting now. */
  void begin(Start start) {
    age = start.ageWhenFound();
    specimen.begin(start.condition(), start.wear(), age);
    double ago = specimen.failed() ? 0 : start.ago();
    ledger.add(Account.TIME, -ago);
    untilDate = start.untilDate(period) + ago;
  }

  void startCalendar() {
    untilDate = period;
  }

  /** Exactly 0 if the date is now, and negative if it has passed. */
  double untilDate() {
    return Math.abs(untilDate) < SAME * period ? 0 : untilDate;
  }

  void keepDate() {
    untilDate = untilDate() + period;
    skipDates();
  }

  /** Stands still for so long, or until the horizon. */
  void stop(double length) {
    if (length > 0) {
      double time = Math.min(length, deadline.left());
      double rate = blueprint.costs().downtime();
      ledger.pay(Account.DOWNTIME_COST, rate * time, rate * ledger.annuity(time));
      timeline.stop(length);
      ledger.pass(time, false);
      untilDate -= time;
      skipDates();
    }
  }

  /** Runs for one spell, which may be infinite. */
  Ending run(double length, Watch watch) {
    Ending ending = spell(Math.min(length, deadline.left()), watch);
    return deadline.isReached() ? Ending.HORIZON : ending;
  }

  private Ending spell(double length, Watch watch) {
    double end = steps.fit(length) ? steps.floor(length) : length;
    double startAge = age;
    double now = 0;
    double shows = specimen.failed() && watch != Watch.NOTHING ? showsLater(0) : NEVER;
    ledger.add(Account.SPELLS, 1);
    for (int stretch = 0; stretch < MOST_STRETCHES; stretch++) {
      double until = Math.min(end, shows);
      double next =
          until == NEVER && specimen.failed() ? NEVER : specimen.plan(startAge, now, until);
      if (next == NEVER) {
        return Ending.NEVER;
      }
      boolean fails = specimen.aboutToFail();
      boolean changed = advance(startAge, now, next, watch);
      now = next;
      if (fails && watch != Watch.NOTHING) {
        shows = dice.chance(blueprint.noticed()) ? now : showsLater(now);
      }
      if (changed || now < until) {
        ledger.countEvent();
      }
      if (changed) {
        diary.changed(age, fails && shows > now && watch == Watch.FAILURE);
      }
      if (now >= shows || (changed && watch == Watch.SENSOR && !steps.exist())) {
        if (!changed) {
          diary.note(age, "the failure shows");
        }
        return Ending.NOTICED;
      }
      if (now >= end) {
        if (watch == Watch.NOTHING) {
          skipDates();
        }
        return Ending.DUE;
      }
    }
    if (end == NEVER) {
      return Ending.NEVER;
    }
    throw new Refusal(
        "The component goes through over five million changes or steps between two decisions, too many to simulate. Use a longer step, or merge states that it flits between.");
  }

  private boolean advance(double startAge, double from, double to, Watch watch) {
    boolean fails = specimen.aboutToFail();
    double split =
        fails && steps.failedFromStart() ? Math.max(from, endOfStep(to) - steps.length()) : to;
    timeline.run(from, to);
    meter.charge(startAge, from, split, watch == Watch.SENSOR);
    boolean changed = specimen.commit();
    meter.charge(startAge, split, to, watch == Watch.SENSOR);
    ledger.add(Account.FAILURES, fails ? 1 : 0);
    timeline.add(Item.FAILURES, fails ? 1 : 0);
    age = startAge + to;
    untilDate -= to - from;
    return changed;
  }

  /** When a failure that is hidden at this moment shows, at the end of some later step. */
  private double showsLater(double moment) {
    return steps.exist()
        ? (Math.rint(endOfStep(moment) / steps.length()) + dice.tries(blueprint.noticedLater()))
            * steps.length()
        : NEVER;
  }

  private double endOfStep(double moment) {
    return Math.ceil(moment / steps.length() - Specimen.SLACK) * steps.length();
  }

  private void skipDates() {
    if (untilDate() < 0) {
      untilDate += Math.ceil(-untilDate / period - SAME) * period;
    }
  }
}
