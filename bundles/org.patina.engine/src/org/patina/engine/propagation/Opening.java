package org.patina.engine.propagation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleToIntFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.chain.Spread;
import org.patina.engine.policy.Decision;

/**
 * Joins the first run after a finding to the steps that follow it. Times count from the finding.
 */
final class Opening {
  private static final int MINDS_AGE = -1;

  private final Network network;
  private final Planner planner;
  private final @Nullable Trail trail;
  private final Step.Standing found;
  private final Errand.Duty duty;
  private final boolean exact;
  private final DoubleToIntFunction beliefs;
  private final boolean weighs;

  /** What follows the task, and an early end, in each site. */
  private final Sequel afterTask;

  private final Sequel afterEnd;

  /** A component that was found failed has no {@code trail}. */
  Opening(
      Network network,
      @Nullable Trail trail,
      Step.Standing found,
      Errand.Duty duty,
      boolean exact,
      DoubleToIntFunction beliefs) {
    this.network = network;
    this.trail = trail;
    this.found = found;
    this.duty = duty;
    this.exact = exact;
    this.beliefs = beliefs;
    planner = network.planner;
    Inspection inspection = duty.task().inspection();
    weighs = network.weighs && !duty.dated() && inspection != null && !inspection.isExact();
    afterTask =
        new Sequel(
            at ->
                planner.perform(
                    duty.until() == Step.Until.TIMER ? at.pastTimer() : at, duty.task()),
            site -> planner.forgetsAge(site, duty.task()));
    afterEnd = new Sequel(at -> planner.decide(at, null), planner::forgetsAge);
  }

  Trail trail() {
    return Objects.requireNonNull(trail);
  }

  Errand.Duty duty() {
    return duty;
  }

  /** The steps of a component that was found failed. */
  List<Pool.Entry> atOnce() {
    List<Pool.Entry> steps = new ArrayList<>(2);
    afterEnd.add(found, new Lump(1, 0, 0), exact, steps);
    return steps;
  }

  /** The steps that follow the runs that end early, after one time and by another. */
  List<Pool.Entry> ended(double from, double to) {
    List<Pool.Entry> steps = new ArrayList<>(2);
    trail().ends(from, to, (site, lump) -> afterEnd.add(found.at(site), lump, exact, steps));
    return steps;
  }

  /** The steps that follow if the task is done at some time, which is that planned if punctual. */
  List<Pool.Entry> done(double time, boolean punctual) {
    Spread sites = trail().sites(time);
    boolean atAge = duty.age() > 0 && (punctual || found.age() + time <= duty.age());
    Step.Standing at = atAge ? found.aged(duty.age() - time, 0) : found;
    int belief = weighs ? beliefs.applyAsInt(time) : Beliefs.KNOWN;
    List<Pool.Entry> steps = new ArrayList<>(sites.size());
    for (int entry = 0; entry < sites.size(); entry++) {
      int site = sites.node(entry);
      if (sites.weight(entry) > Sweep.NEGLIGIBLE) {
        afterTask.add(
            at.at(site).believing(network.wearout.site(site).failed() ? Beliefs.KNOWN : belief),
            new Lump(sites.weight(entry), time, 0),
            exact || atAge,
            steps);
      }
    }
    return steps;
  }

  /** What the task itself is expected to cost at some time, if it comes to that. */
  double price(double time) {
    Spread sites = trail == null ? Spread.EMPTY : trail.sites(time);
    double sum = 0;
    double total = 0;
    for (int entry = 0; entry < sites.size(); entry++) {
      Wearout.Site site = network.wearout.site(sites.node(entry));
      Decision.Act act = duty.task().act();
      if (act == null
          || act.remedy()
              .isAllowedIn(network.wearout.blueprint.wearing(), site.condition(), site.failed())) {
        sum += sites.weight(entry) * price(sites.node(entry), found.age() + time);
        total += sites.weight(entry);
      }
    }
    return total > 0 ? sum / total : price(found.site(), found.age());
  }

  private double price(int site, double age) {
    Wearout wearout = network.wearout;
    Inspection inspection = duty.task().inspection();
    Decision.Act act = duty.task().act();
    double price = inspection == null ? 0 : inspection.cost().at(wearout.at(site, age));
    if (act == null) {
      return price;
    }
    Circumstances here = wearout.at(site, age).withSettings(act.settings());
    Remedy remedy = act.remedy();
    double wear = wearout.site(site).wear();
    if (remedy.replaces() || !remedy.terms().cost().dependsOn(Factor.RECOVERY)) {
      return price + remedy.terms().cost().at(here.recovering(Math.max(0, wear)));
    }
    Spread landings = wearout.landing(remedy, here);
    for (int entry = 0; entry < landings.size(); entry++) {
      double recovery = Math.max(0, wear - wearout.site(landings.node(entry)).wear());
      price += landings.weight(entry) * remedy.terms().cost().at(here.recovering(recovery));
    }
    return price;
  }

  /** Finds next steps, and keeps those that the age has no say in. */
  private final class Sequel {
    private final Function<Step.Standing, Step> next;
    private final IntPredicate forgetsAge;
    private final Map<Integer, Integer> pastCaring = new HashMap<>();
    private final Map<Integer, Integer> young = new HashMap<>();

    Sequel(Function<Step.Standing, Step> next, IntPredicate forgetsAge) {
      this.next = next;
      this.forgetsAge = forgetsAge;
    }

    void add(Step.Standing at, Lump when, boolean exactAge, List<Pool.Entry> steps) {
      network.wearout.budget.spend(2);
      int step;
      if (!network.ages.isPastCaring(at.age() + when.time())) {
        step =
            young.computeIfAbsent(
                at.site(), site -> forgetsAge.test(site) ? ageless(at.seen()) : MINDS_AGE);
      } else if (at.belief() == Beliefs.KNOWN) {
        step = pastCaring.computeIfAbsent(at.site(), site -> ageless(at));
      } else {
        step = ageless(at);
      }
      if (step == MINDS_AGE) {
        network.onward(at, when, exactAge, next, steps);
      } else {
        steps.add(new Pool.Entry(step, when));
      }
    }

    private int ageless(Step.Standing at) {
      return network.number(next.apply(at.aged(network.ages.latest(), 0)));
    }
  }
}
