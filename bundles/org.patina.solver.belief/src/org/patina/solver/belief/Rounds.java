package org.patina.solver.belief;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.component.Component;
import org.patina.engine.policy.Decision;
import org.patina.engine.search.Enquiry;

/**
 * A life as rounds of one interval each, up to an age that hardly any component reaches. Decisions
 * are known by number: the inspections come first, then those that end the life.
 */
final class Rounds {
  /** No round is laid out once a component that is never replaced is this unlikely to reach it. */
  private static final double OUT_OF_REACH = 1e-10;

  /** The same for a sketch. */
  private static final double OUT_OF_SIGHT = 1e-6;

  private static final int MOST_ROUNDS = 20_000;
  private static final int MOST_AGEING_ROUNDS = 4_000;

  /** With {@code anytime}, a replacement may be planned at so many moments of an interval. */
  static final int MOMENTS = 32;

  private final Menu menu;
  private final double interval;
  private final double period;
  private final boolean ages;
  private final List<Decision> decisions = new ArrayList<>();
  private final List<List<Prospect>> prospects = new ArrayList<>();

  /** For each inspection and signal, its chance in each working state. */
  private final List<double[][]> readings = new ArrayList<>();

  private final int states;

  Rounds(Enquiry question, Menu menu, double interval, boolean anytime) {
    this(question, menu, interval, anytime ? MOMENTS : 0, OUT_OF_REACH);
  }

  private Rounds(Enquiry question, Menu menu, double interval, int moments, double outOfReach) {
    this.menu = menu;
    this.interval = interval;
    Component component = question.component();
    List<Integer> working = Pricer.working(component);
    states = working.size();
    ages = component.ages();
    period = interval + Menu.timeOnline(component, menu.inspections().get(0));
    for (Inspection inspection : menu.inspections()) {
      decisions.add(new Decision.Inspect(inspection, interval));
      readings.add(readings(inspection, working));
    }
    menu.replacements().forEach(remedy -> decisions.add(new Decision.Act(remedy)));
    for (Remedy remedy : menu.blind(component)) {
      moments(component, moments)
          .forEach(time -> decisions.add(new Decision.ActLater(remedy, time)));
    }
    layOut(new Pricer(question, menu), outOfReach);
  }

  /** Enough to compare intervals: it ends sooner, and has only {@link #MOMENTS} to a mean life. */
  static Rounds sketch(Enquiry question, Menu menu, double interval, boolean anytime) {
    int moments = (int) Math.ceil(MOMENTS * Math.min(1, interval / question.timeScale().life()));
    return new Rounds(question, menu, interval, anytime ? moments : 0, OUT_OF_SIGHT);
  }

  Menu menu() {
    return menu;
  }

  double interval() {
    return interval;
  }

  /** Whether the rounds differ. */
  boolean ages() {
    return ages;
  }

  double age(int round) {
    return Numerals.rounded(round * period, 12);
  }

  int count() {
    return prospects.size();
  }

  int states() {
    return states;
  }

  int inspections() {
    return readings.size();
  }

  List<Decision> decisions() {
    return decisions;
  }

  double[][] readings(int inspection) {
    return readings.get(inspection);
  }

  Prospect prospect(int round, int decision) {
    return prospects.get(round).get(decision);
  }

  /** A new component must run before it is replaced, or time would stop. */
  boolean allows(int round, int decision) {
    return round > 0 || !(decisions.get(decision) instanceof Decision.Act);
  }

  /** The belief about a new component. */
  double[] start() {
    double[] belief = new double[states];
    belief[0] = 1;
    return belief;
  }

  private void layOut(Pricer pricer, double outOfReach) {
    double[] survivors = start();
    while (Vectors.total(survivors) > outOfReach) {
      int round = prospects.size();
      if (round == (ages ? MOST_AGEING_ROUNDS : MOST_ROUNDS)) {
        throw new Refusal(
            "A component can outlive "
                + round
                + " inspections at intervals of "
                + Numerals.brief(interval)
                + ", which is more than Patina can plan for. Give a longer `every`, and let every"
                + " working state lead to a failure.");
      }
      prospects.add(
          ages || round == 0
              ? decisions.stream().map(decision -> pricer.prospect(age(round), decision)).toList()
              : prospects.get(0));
      survivors = prospect(round, 0).forward(survivors);
    }
  }

  /** Without rates nothing happens within a step, so only the ends of steps are on offer. */
  private List<Double> moments(Component component, int count) {
    boolean flows = !((Wearing.States) component.blueprint().wearing()).rates().isEmpty();
    Steps steps = component.deterioration().steps();
    return IntStream.rangeClosed(1, count)
        .mapToDouble(moment -> moment == count ? interval : interval * moment / count)
        .map(time -> flows ? time : steps.floor(time))
        .map(
            time ->
                Numerals.rounded(
                    time, time == interval || (steps.exist() && steps.fit(time)) ? 12 : 3))
        .filter(time -> time > 0)
        .distinct()
        .boxed()
        .toList();
  }

  /** An exact inspection has one signal for each state. */
  private static double[][] readings(Inspection inspection, List<Integer> working) {
    int signals = inspection.isExact() ? working.size() : inspection.signals().size();
    double[][] chances = new double[signals][working.size()];
    for (int signal = 0; signal < signals; signal++) {
      for (int state = 0; state < working.size(); state++) {
        chances[signal][state] =
            inspection.isExact()
                ? (state == signal ? 1 : 0)
                : inspection.chanceOfSignal(working.get(state), signal);
      }
    }
    return chances;
  }
}
