package org.patina.solver.belief;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;
import org.patina.engine.policy.Decision;
import org.patina.engine.search.Enquiry;
import org.patina.engine.search.TimeRange;
import org.patina.engine.search.TimeSearch;

/** The best that can be done with no inspection at all: replace at an age, or only on failure. */
final class Uninformed {
  private Uninformed() {}

  /** The price per time unit; empty if a hidden failure could not be put right without looking. */
  static OptionalDouble lowestRate(Enquiry question, List<Menu> menus, boolean anytime) {
    Component component = question.component();
    boolean flows = !((Wearing.States) component.blueprint().wearing()).rates().isEmpty();
    double multiple = anytime && flows ? 0 : component.deterioration().steps().length();
    OptionalDouble open = OptionalDouble.empty();
    var range = new TimeRange(question.timeScale(), open, open, multiple, false);
    DoubleStream.Builder rates = DoubleStream.builder();
    for (Menu menu : menus) {
      var pricer = new Pricer(question, menu);
      boolean canWait = !component.deterioration().mayStayFailed(0);
      if (canWait) {
        rates.add(pricer.rateFromNew(Decision.WAIT));
      }
      for (Remedy remedy : menu.blind(component)) {
        DoubleUnaryOperator rate = age -> pricer.rateFromNew(new Decision.ActLater(remedy, age));
        TimeSearch.smooth(range, rate, 0)
            .or(() -> canWait ? Optional.empty() : TimeSearch.smooth(range.closed(), rate, 0))
            .ifPresent(best -> rates.add(best.cost()));
      }
    }
    return rates.build().min();
  }
}
