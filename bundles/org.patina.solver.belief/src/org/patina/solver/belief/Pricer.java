package org.patina.solver.belief;

import java.util.List;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.component.Component;
import org.patina.engine.evaluation.Stage;
import org.patina.engine.evaluation.Stages;
import org.patina.engine.policy.Decision;
import org.patina.engine.search.Enquiry;

/** Prices a decision from each working state, up to the next inspection's end or a new life. */
final class Pricer {
  private final Enquiry question;
  private final Stages stages;
  private final Menu menu;
  private final List<Integer> working;

  Pricer(Enquiry question, Menu menu) {
    this.question = question;
    this.menu = menu;
    stages = question.evaluator().stages();
    working = working(question.component());
  }

  /** The working conditions, new first. A belief lists its chances in this order. */
  static List<Integer> working(Component component) {
    return component.deterioration().wearOrder().stream().sorted().toList();
  }

  Prospect prospect(double age, Decision decision) {
    int count = working.size();
    double[] prices = new double[count];
    double[] times = new double[count];
    double[][] moves = new double[decision instanceof Decision.Inspect ? count : 0][count];
    for (int from = 0; from < count; from++) {
      Stage first = stages.follow(working.get(from), age, decision);
      Stage whole = withFailures(first);
      prices[from] = question.price(whole);
      times[from] = whole.time();
      for (int entry = 0; moves.length > 0 && entry < first.next().size(); entry++) {
        int to = working.indexOf(first.next().node(entry));
        if (to >= 0) {
          moves[from][to] += first.next().weight(entry);
        }
      }
    }
    return new Prospect(prices, times, moves);
  }

  /** The price per time unit if every new component gets this decision, which ends its life. */
  double rateFromNew(Decision decision) {
    Stage whole = withFailures(stages.follow(0, 0, decision));
    return question.price(whole) / whole.time();
  }

  private Stage withFailures(Stage first) {
    var whole = new Stage.Builder();
    whole.include(first, 1);
    for (int entry = 0; entry < first.next().size(); entry++) {
      int reached = first.next().node(entry);
      Remedy remedy = menu.onFailure().get(reached);
      if (remedy != null) {
        whole.include(
            stages.follow(reached, first.ageAt(entry), new Decision.Act(remedy)),
            first.next().weight(entry));
      }
    }
    return whole.build();
  }
}
