package org.patina.engine.horizon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.chain.Spread;
import org.patina.engine.evaluation.Stage;
import org.patina.engine.evaluation.Tally;
import org.patina.engine.horizon.Places.Phase;
import org.patina.engine.horizon.Places.Place;
import org.patina.engine.policy.Decision;

/**
 * Works out the best decision and the cost to go for each point, age and condition, from the
 * horizon back.
 */
@SuppressWarnings("EnumOrdinal") // An EnumMap would box every price in the innermost loop.
final class Induction {
  /** The decisions to choose from. */
  @FunctionalInterface
  interface Offers {
    /** Of those that run on, the last wins a tie, and listing the shortest first saves work. */
    List<Decision> at(Moves.Now now);
  }

  /** Is told the best decision in each condition. */
  @FunctionalInterface
  interface Minutes {
    void record(int point, int age, List<Decision> decisions);
  }

  private final Moves moves;
  private final Clock clock;
  private final int conditions;
  private final double[] prices;
  private final Sheet<double[]> values = new Sheet<>();

  /** The price must be a weighted sum of a stage's tallies. */
  Induction(Moves moves, ToDoubleFunction<Stage> price) {
    this.moves = moves;
    clock = moves.wearer().clock();
    conditions = moves.wearer().component().conditions().size();
    prices = new double[Tally.values().length];
    for (Tally tally : Tally.values()) {
      var unit = new Stage.Builder();
      unit.count(tally, 1);
      prices[tally.ordinal()] = price.applyAsDouble(unit.build());
    }
  }

  /** Returns the cost from each condition at the start. */
  double[] solve(Offers offers, Minutes minutes) {
    double oldest = Math.min(moves.places().oldest(), clock.end());
    if ((oldest + 1) * (clock.end() - oldest / 2) * (conditions + 4) > Effort.MOST_KEPT) {
      throw Effort.tooMuch();
    }
    for (int point = clock.end() - 1; point >= 0; point--) {
      // A replacement leads to age 0 at once, so that goes first.
      for (int age = 0; age <= Math.min(point, oldest); age++) {
        Cancelling.check();
        Place place = moves.places().at(Phase.PLAIN, age);
        var moment = new Moment(moves.wearer().component(), moves.wearer().effort());
        for (int condition = 0; condition < conditions; condition++) {
          var now = new Moves.Now(place, condition, point, 1);
          moment.add(choices(now, offers.at(now)));
        }
        values.put(point, place.number(), moment.settle());
        minutes.record(point, age, moment.decisions());
      }
    }
    return valuesAt(moves.places().at(Phase.PLAIN, 0), 0);
  }

  /** The best way to run on, if there is one, and then each action. */
  private List<Moment.Choice> choices(Moves.Now now, List<Decision> offers) {
    List<Moment.Choice> choices = new ArrayList<>();
    Moment.Choice running = null;
    double lowest = Double.POSITIVE_INFINITY;
    var failures = new Bill(now);
    int billed = 0;
    for (Decision offer : offers) {
      var bill = new Bill(now);
      if (offer instanceof Decision.Act act) {
        moves.order(now, act, bill);
        choices.add(new Moment.Choice(offer, bill.sum, bill.atOnce()));
        continue;
      }
      if (moves.isFailed(now.condition())) {
        throw moves.wearer().component().leftFailed(now.condition());
      }
      // A longer run has the failures of a shorter one, and some more.
      Moves.Run run = moves.runOf(offer, Phase.PLAIN);
      int length = moves.length(run, now.point());
      if (length < billed) {
        failures = new Bill(now);
        billed = 0;
      }
      moves.fail(now, 0, billed, length, failures);
      billed = length;
      moves.outlast(now, run, bill);
      double cost = failures.sum + bill.sum;
      if (running == null || cost <= lowest + Moment.TIE * Math.abs(lowest)) {
        bill.link(failures.atOnce(), 1);
        running = new Moment.Choice(offer, cost, bill.atOnce());
        lowest = Math.min(lowest, cost);
      }
    }
    if (running != null) {
      choices.add(0, running);
    }
    return choices;
  }

  private double[] valuesAt(Place place, int point) {
    double[] known = values.get(point, place.number());
    if (known == null) {
      if (place.phase().task() instanceof Task.Decide) {
        throw new IllegalStateException("No value yet at " + place + ", point " + point);
      }
      known = new double[conditions];
      Arrays.fill(known, Double.NaN);
      values.put(point, place.number(), known);
    }
    return known;
  }

  /** The cost of one decision, apart from that of the conditions that it leads to at once. */
  private final class Bill implements Ledger {
    private final Moves.Now from;
    private double sum;
    private Spread.@Nullable Builder links;

    Bill(Moves.Now from) {
      this.from = from;
    }

    Spread atOnce() {
      return links == null ? Spread.EMPTY : links.build();
    }

    void link(Spread reached, double weight) {
      if (reached.size() > 0) {
        if (links == null) {
          links = new Spread.Builder();
        }
        links.add(reached, weight);
      }
    }

    @Override
    public void count(int point, Tally tally, double amount) {
      sum += prices[tally.ordinal()] * amount;
    }

    @Override
    public void arrive(Place place, int point, Spread reached, double weight) {
      boolean decides = place.phase().task() instanceof Task.Decide;
      if (point == from.point() && decides && place.number() == from.place().number()) {
        link(reached, weight);
      } else if (point == from.point() && !decides) {
        for (int entry = 0; entry < reached.size(); entry++) {
          moves.carryOn(
              new Moves.Now(place, reached.node(entry), point, weight * reached.weight(entry)),
              this);
        }
      } else {
        double[] later = valuesAt(place, point);
        for (int entry = 0; entry < reached.size(); entry++) {
          int condition = reached.node(entry);
          if (Double.isNaN(later[condition])) {
            var bill = new Bill(from);
            moves.carryOn(new Moves.Now(place, condition, point, 1), bill);
            later[condition] = bill.sum;
          }
          sum += weight * reached.weight(entry) * later[condition];
        }
      }
    }
  }
}
