package org.patina.engine.propagation;

import java.util.List;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.chain.Spread;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Projection;

/** Books what a run costs, and in which conditions it is spent. */
final class RunAccounts {
  private final Wearout wearout;
  private final Profile.Builder profile;
  private final double sensor;

  /** What has been booked for failures at the end of the step under way, with the sign reversed. */
  private final Profile.Builder premature;

  private double[] chances;

  RunAccounts(Wearout wearout, Discount discount, Walk.Watch watch) {
    this.wearout = wearout;
    premature = new Profile.Builder(discount, wearout.budget);
    profile = new Profile.Builder(discount, wearout.budget);
    sensor = watch == Walk.Watch.SENSOR ? wearout.blueprint.costs().monitoring().orElse(0) : 0;
    chances = new double[wearout.conditions.count() + (wearout.horizon == null ? 0 : 1)];
  }

  void passed(Walk.Moment from, Walk.Moment to, Spread left, double stepStart) {
    double length = to.time() - from.time();
    double stepAge = from.age() - (from.time() - stepStart);
    occupy(from, from.time());
    if (wearout.flows() || length == 0) {
      occupy(to, from.time());
    }
    if (length > 0 && wearout.flows()) {
      double age = (from.age() + to.age()) / 2;
      profile.pay(
          Item.RUNNING_COST,
          length * (running(from, age) + running(to, age)) / 2,
          from.time(),
          to.time());
      profile.pay(
          Item.FAILURE_COST,
          length * (failed(from, age) + failed(to, age)) / 2,
          from.time(),
          to.time());
      profile.pay(
          Item.INSPECTION_COST,
          length * sensor * (from.unseen() + to.unseen()) / 2,
          from.time(),
          to.time());
    } else if (length > 0) {
      profile.prepay(
          Item.RUNNING_COST, length * running(from, stepAge), from.time(), to.time(), stepStart);
      profile.prepay(
          Item.FAILURE_COST, length * failed(from, stepAge), from.time(), to.time(), stepStart);
      profile.prepay(
          Item.INSPECTION_COST, length * sensor * from.unseen(), from.time(), to.time(), stepStart);
    }
    double failures = 0;
    for (int entry = 0; entry < left.size(); entry++) {
      failures += wearout.site(left.node(entry)).failed() ? from.weight() * left.weight(entry) : 0;
    }
    profile.add(Item.FAILURES.column(), failures, from.time(), to.time());
    if (failures > 0 && wearout.blueprint.steps().failedFromStart()) {
      rebook(from, to, left, Math.max(0, stepStart), stepAge);
    }
  }

  /** An online inspection starts. */
  void inspect(Inspection inspection, Walk.Moment at) {
    Spread unseen = wearout.sum(at.course().sites(), at.hidden()).times(at.weight());
    profile.add(Item.INSPECTIONS.column(), unseen.total(), at.time(), at.time());
    for (int entry = 0; entry < unseen.size(); entry++) {
      double cost = inspection.cost().at(wearout.at(unseen.node(entry), at.age()));
      profile.pay(Item.INSPECTION_COST, unseen.weight(entry) * cost, at.time(), at.time());
    }
  }

  Profile close(double time) {
    change(new double[chances.length], time, time);
    return profile.build().lessIfCut(premature.build(), wearout.blueprint.steps().length());
  }

  /** Those who have just failed count as failed since the start of the step. */
  private void rebook(Walk.Moment from, Walk.Moment to, Spread left, double start, double stepAge) {
    double moment = (from.time() + to.time()) / 2;
    double age = wearout.flows() ? stepAge + (moment - start) / 2 : stepAge;
    double weight = from.weight() * (moment - start);
    double saved =
        wearout.ratesDiffer()
            ? wearout.rate(to.course().doomed(from.course()), age)
            : left.total() * anyWorkingRate(age);

    double paidAt = wearout.flows() ? (start + moment) / 2 : start;
    for (Item cost : List.of(Item.RUNNING_COST, Item.FAILURE_COST)) {
      double amount = weight * (cost == Item.RUNNING_COST ? -saved : wearout.rate(left, age));
      profile.prepay(cost, amount, start, moment, paidAt);
      premature.prepay(cost, -amount, start, moment, paidAt);
      premature.prepay(cost, amount, from.time(), to.time(), paidAt);
    }
  }

  private double running(Walk.Moment at, double age) {
    Course course = at.course();
    return course.staying() == 0
        ? 0
        : at.weight()
            * (wearout.ratesDiffer()
                ? wearout.rate(course.sites(), age)
                : course.staying() * anyWorkingRate(age));
  }

  private double anyWorkingRate(double age) {
    return wearout.rate(0, age);
  }

  private double failed(Walk.Moment at, double age) {
    return at.weight() * wearout.rate(at.hidden(), age);
  }

  /** The chances move evenly to those of a moment, from some time up to it. */
  private void occupy(Walk.Moment at, double since) {
    double[] next = new double[chances.length];
    Walk.add(next, at.course().shown(), at.weight());
    for (int entry = 0; entry < at.hidden().size(); entry++) {
      next[wearout.site(at.hidden().node(entry)).shown()] +=
          at.weight() * at.hidden().weight(entry);
    }
    if (wearout.horizon != null) {
      Spread sites = wearout.sum(at.course().sites(), at.hidden());
      for (int entry = 0; entry < sites.size(); entry++) {
        next[next.length - 1] +=
            at.weight() * sites.weight(entry) * wearout.endCost(sites.node(entry), at.age());
      }
    }
    change(next, since, at.time());
  }

  private void change(double[] next, double from, double to) {
    for (int shown = 0; shown < next.length; shown++) {
      profile.add(Projection.FIRST_CONDITION + shown, next[shown] - chances[shown], from, to);
    }
    chances = next;
  }
}
