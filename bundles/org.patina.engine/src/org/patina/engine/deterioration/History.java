package org.patina.engine.deterioration;

import java.util.List;
import org.patina.engine.chain.Spread;

/**
 * How a component with one way to fail has fared up to some time.
 *
 * @param hidden the chance of being failed unnoticed, not discounted
 * @param shown the discounted chance that a failure has shown
 */
record History(double time, double hidden, double shown, Exposure exposure) {
  static final History START = new History(0, 0, 0, Exposure.NONE);

  /** The passage so far, given the undiscounted chances of the working conditions. */
  Passage passage(Spread working, int failed, Discount discount) {
    var unseen = new Spread.Builder(working.size());
    unseen.add(working, discount.at(time));
    unseen.add(failed, hidden * discount.at(time));
    return new Passage(unseen.build(), Spread.of(failed, shown), exposure);
  }

  /** The whole passage, for a history at whose end nothing works any more. */
  Passage toTheEnd(Deterioration deterioration, Discount discount) {
    int failed = deterioration.conditions().size() - 1;
    var failure = (Condition.Failed) deterioration.conditions().get(failed);
    double left = hidden * discount.at(time);
    var ends = new Spread.Builder();
    ends.add(failed, shown);
    if (failure.noticedLater() == 0 && !discount.applies()) {
      ends.add(failed + 1, left);
      return new Passage(Spread.EMPTY, ends.build(), exposure);
    }
    double length = deterioration.steps().exist() ? deterioration.steps().length() : time;
    double span = discount.over(length);
    double showing = discount.at(length) * failure.noticedLater();
    double steps = left / (showing + discount.force() * span);
    ends.add(failed, steps * showing);
    Exposure step = Exposure.in(failure, span, deterioration.prepaid() ? length : span);
    return new Passage(Spread.EMPTY, ends.build(), exposure.plus(step, steps));
  }

  /** The fate that {@link #toTheEnd} may lead to. */
  static List<Fate> fates(Deterioration deterioration, Discount discount) {
    int failed = deterioration.conditions().size() - 1;
    return discount.applies() || !deterioration.mayStayFailed(0)
        ? List.of()
        : List.of(
            new Fate(List.of(failed), Exposure.in(deterioration.conditions().get(failed), 1, 1)));
  }

  /** The passage of a component that has already failed. */
  static Passage failedFor(double time, Deterioration deterioration, Discount discount) {
    int failed = deterioration.conditions().size() - 1;
    double span = discount.over(time);
    double billed = deterioration.prepaid() ? discount.prepaid(time, deterioration.steps()) : span;
    return new Passage(
        Spread.of(failed, discount.at(time)),
        Spread.EMPTY,
        Exposure.in(deterioration.conditions().get(failed), span, billed));
  }
}
