package org.patina.engine.propagation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.chain.Spread;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Start;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;

/**
 * The steps that a policy can go through, numbered, and each worked out when it is first reached.
 */
final class Network {
  private static final int MOST_STEPS = 400_000;

  final Wearout wearout;
  private final Policy policy;
  final Resolution resolution;
  private final @Nullable Discount discount;
  final Beliefs beliefs;
  final Planner planner;
  final Ages ages;
  private final Runs runs;
  private final Stops stops;
  final boolean weighs;

  /**
   * Whether the time is rounded along with a random age. What the policy does at a set age then
   * keeps its exact time, as a replacement at 10 years does after instant repairs.
   */
  private final boolean tied;

  private final Map<Step, Integer> numbers = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();
  private final List<@Nullable Node> nodes = new ArrayList<>();
  private final Map<Integer, Boolean> datesForgetAge = new HashMap<>();

  /**
   * With no {@code discount} nothing is booked, and the first replacement is the end. The
   * calendar's first date is no later than a period or {@code latestDate}.
   */
  Network(
      Wearout wearout,
      Policy policy,
      Resolution resolution,
      List<Double> jumps,
      @Nullable Discount discount,
      double latestDate) {
    this.wearout = wearout;
    this.policy = policy;
    this.resolution = resolution;
    this.discount = discount;
    beliefs =
        new Beliefs(wearout.blueprint.wearing().conditions(), resolution.level(), wearout.budget);
    planner = new Planner(wearout, policy, beliefs);
    ages = new Ages(wearout, policy, resolution, jumps);
    runs = new Runs(wearout, planner, ages, resolution, discount, Math.max(period(), latestDate));
    stops = new Stops(wearout, resolution);
    weighs = planner.weighsBeliefs();
    tied = policy.lastAge() > 0 && policy.calendar().isEmpty();
  }

  /** That of the calendar timer, or else infinite. */
  double period() {
    return policy.calendar().map(Timer::age).orElse(Double.POSITIVE_INFINITY);
  }

  /** How far past the end a step may be put that, by its blur, is still partly before it. */
  double overrun() {
    return tied ? 2 * ages.width() : 0;
  }

  int first(Start start) {
    double age = start.ageWhenFound();
    Step.Standing at =
        planner.standing(start, ages.isPastCaring(age) ? ages.latest() : ages.exact(age, true));
    return number(
        start.ago() > 0 && !wearout.site(at.site()).failed()
            ? planner.resume(at, start.ago())
            : planner.decide(at, null));
  }

  /** What a step comes to with some time left until the horizon, if there is one. */
  int resolved(int number, double left) {
    Horizon horizon = wearout.horizon;
    return horizon == null ? number : number(horizon.resolved(steps.get(number), left, planner));
  }

  Step step(int number) {
    return steps.get(number);
  }

  /**
   * Adds the steps that follow some time after a standing. Unless {@code exact}, the age goes to
   * the grid and the time stays as it is, so that many components share their steps.
   */
  void onward(
      Step.Standing at,
      Lump when,
      boolean exact,
      Function<Step.Standing, Step> next,
      List<Pool.Entry> exits) {
    if (exact) {
      link(0, at, when, false, next, exits);
      return;
    }
    for (Ages.Place place : ages.places(at.age() + when.time())) {
      exits.add(
          new Pool.Entry(
              number(next.apply(at.aged(place.age(), 0))),
              new Lump(when.chance() * place.share(), when.time(), when.half())));
    }
  }

  boolean isReplaced(int number) {
    return steps.get(number) instanceof Step.Replaced;
  }

  Node node(int number, double chance) {
    if (steps.get(number) instanceof Step.Stuck stuck && chance > 1e-9) {
      throw new Refusal(stuck.reason());
    }
    Node node = nodes.get(number);
    if (node == null) {
      node = expand(steps.get(number));
      nodes.set(number, node);
    }
    return node;
  }

  /** The steps that follow, with their chances, if the calendar's date comes so far into a run. */
  Spread atDate(int number, double time, boolean exact) {
    var run = (Step.Run) steps.get(number);
    Spread sites = runs.unseenAt(runs.of(run, run.from().site()).trail(), time);
    Step.Task task = Step.Task.of(policy.calendar().orElseThrow());
    double age = run.from().age() + run.ago() + Math.max(0, time);
    var next = new Spread.Builder(sites.size());
    double total = sites.total();
    for (int entry = 0; entry < sites.size(); entry++) {
      Step.Standing at = run.from().at(sites.node(entry)).seen();
      double chance = sites.weight(entry) / total;
      if (ages.isPastCaring(age)
          || datesForgetAge.computeIfAbsent(at.site(), site -> planner.forgetsAge(site, task))) {
        next.add(number(planner.perform(at.aged(ages.latest(), 0), task)), chance);
        continue;
      }
      double kept = exact ? ages.exact(age, false) : Double.NaN;
      for (Ages.Place place :
          Double.isNaN(kept) ? ages.places(age) : List.of(new Ages.Place(kept, 0, 1))) {
        next.add(number(planner.perform(at.aged(place.age(), 0), task)), chance * place.share());
      }
    }
    return next.build();
  }

  int number(Step step) {
    wearout.budget.spend(8);
    Integer number = numbers.get(step);
    if (number == null) {
      if (steps.size() == MOST_STEPS) {
        throw new OutOfReach();
      }
      number = steps.size();
      numbers.put(step, number);
      steps.add(step);
      nodes.add(null);
    }
    return number;
  }

  private Node expand(Step step) {
    wearout.budget.spend(40);
    if (step instanceof Step.Run run) {
      return run(run);
    }
    var exits = new Pool();
    var profile = new Profile.Builder(discount == null ? Discount.NONE : discount, wearout.budget);
    double blur = 0;
    if (step instanceof Step.Visit visit) {
      visit(visit, exits, profile);
      blur = visit.at().blur();
    } else if (step instanceof Step.Work work) {
      work(work, exits, profile);
      blur = work.at().blur();
    } else if (step instanceof Step.Idle idle) {
      List<Lump> lengths = List.of(new Lump(1, idle.length(), 0));
      stops.book(profile, lengths, 1, wearout.endCost(idle.at().site(), idle.at().age()));
      follow(exits, lengths, planner.begin(idle.at(), idle.then()), 1, 0);
      blur = idle.at().blur();
    } else if (step instanceof Step.Over over && wearout.horizon != null) {
      double cost = wearout.endCost(over.at().site(), over.at().age());
      profile.add(wearout.endColumn(), cost, 0, 0);
      profile.add(wearout.endColumn(), -cost, wearout.horizon.time(), wearout.horizon.time());
    }
    return Node.of(
        exits.entries(),
        resolution.cell(),
        discount == null ? null : profile.build(),
        new Node.Blur(blur, blur),
        false);
  }

  private void follow(Pool exits, List<Lump> lengths, Step next, double chance, double blur) {
    int target = number(next);
    for (Lump length : lengths) {
      exits.add(
          target,
          Math.ceil(length.time() / resolution.cell()),
          new Lump(chance * length.chance(), length.time(), Math.hypot(length.half(), blur)));
    }
  }

  private void visit(Step.Visit visit, Pool exits, Profile.Builder profile) {
    Step.Standing at = visit.at();
    Inspection inspection = visit.inspection();
    Wearout.Site site = wearout.site(at.site());
    Circumstances here = wearout.at(at.site(), at.age());
    List<Lump> lengths =
        inspection.isOnline()
            ? List.of(new Lump(1, 0, 0))
            : stops.lengths(inspection.duration(), here, site.width(), 0);
    if (!visit.paid()) {
      profile.add(Item.INSPECTIONS.column(), 1, 0, 0);
      profile.pay(Item.INSPECTION_COST, inspection.cost().at(here), 0, 0);
      stops.book(profile, lengths, 1, wearout.endCost(at.site(), at.age()));
    }
    if (visit.then() != null || inspection.isExact() || site.failed()) {
      follow(exits, lengths, planner.finish(at, new Step.Task(null, visit.then())), 1, 0);
      return;
    }
    for (int signal = 0; signal < inspection.signals().size(); signal++) {
      double chance = inspection.chanceOfSignal(at.site(), signal);
      if (chance > 0) {
        Step.Standing told = weighs ? at.believing(afterSignal(at, inspection, signal)) : at;
        follow(exits, lengths, planner.decide(told, inspection.signals().get(signal)), chance, 0);
      }
    }
  }

  private int afterSignal(Step.Standing at, Inspection inspection, int signal) {
    double[] weights = beliefs.of(at).clone();
    for (int state = 0; state < weights.length; state++) {
      weights[state] *= weights[state] > 0 ? inspection.chanceOfSignal(state, signal) : 0;
    }
    return beliefs.from(weights);
  }

  private void work(Step.Work work, Pool exits, Profile.Builder profile) {
    Step.Standing at = work.at();
    Remedy remedy = work.act().remedy();
    if (remedy.replaces() && discount == null) {
      follow(exits, List.of(new Lump(1, 0, 0)), new Step.Replaced(), 1, at.blur());
      return;
    }
    Wearout.Site site = wearout.site(at.site());
    Circumstances here = wearout.at(at.site(), at.age()).withSettings(work.act().settings());
    Step.Standing renewed = planner.standing(Start.NEW, 0);
    Spread landings =
        remedy.replaces() ? Spread.of(renewed.site(), 1) : wearout.landing(remedy, here);
    profile.add((remedy.replaces() ? Item.REPLACEMENTS : Item.REPAIRS).column(), 1, 0, 0);
    for (int entry = 0; entry < landings.size(); entry++) {
      Wearout.Site landing = wearout.site(landings.node(entry));
      double chance = landings.weight(entry);
      Circumstances during =
          here.recovering(Math.max(0, site.wear() - (remedy.replaces() ? 0 : landing.wear())));
      profile.pay(
          remedy.replaces() ? Item.REPLACEMENT_COST : Item.REPAIR_COST,
          chance * remedy.terms().cost().at(during),
          0,
          0);
      if (site.failed()) {
        profile.pay(
            Item.FAILURE_COST, chance * wearout.blueprint.costs().failure().at(during), 0, 0);
      }
      List<Lump> lengths =
          stops.lengths(remedy.terms().duration(), during, site.width(), landing.width());

      Step.Standing after =
          remedy.replaces() ? renewed : planner.repaired(at, remedy, landings.node(entry));
      stops.book(profile, lengths, chance, wearout.endCost(after.site(), after.age()));
      follow(
          exits, lengths, planner.decide(after, null), chance, remedy.replaces() ? at.blur() : 0);
    }
  }

  private Node run(Step.Run run) {
    Step.Standing from = run.from();
    Runs.Outcome outcome = runs.of(run, from.site());
    List<Pool.Entry> exits = new ArrayList<>();
    Step.Standing due = run.until() == Step.Until.LENGTH ? from : from.aged(from.age(), 0);
    due = run.until() == Step.Until.TIMER ? due.pastTimer() : due;
    for (Pool.Entry end : outcome.ends()) {
      link(
          run.ago(),
          from.at(end.target()).seen(),
          end.lump(),
          runs.forgetsAge(end.target()),
          it -> planner.decide(it, null),
          exits);
    }
    for (Pool.Entry end : outcome.endsOnline()) {
      link(
          run.ago(),
          due.at(end.target()).seen(),
          end.lump(),
          runs.forgetsAge(end.target()),
          it -> planner.decide(it, null),
          exits);
    }
    Step.Task task = run.then();
    int belief =
        weighs && task.inspection() != null && !task.inspection().isExact()
            ? afterSurviving(run)
            : Beliefs.KNOWN;
    Spread unseen = outcome.unseen();
    for (int entry = 0; entry < unseen.size(); entry++) {
      int site = unseen.node(entry);
      link(
          run.ago(),
          due.at(site).believing(wearout.site(site).failed() ? Beliefs.KNOWN : belief),
          new Lump(unseen.weight(entry), outcome.time(), 0),
          false,
          it ->
              run.watch() == Walk.Watch.NOTHING && task.act() != null
                  ? planner.begin(it, task.act())
                  : planner.finish(it, task),
          exits);
    }
    return Node.of(
        exits,
        resolution.cell(),
        outcome.profile(),
        new Node.Blur(from.blur(), due.blur()),
        runs.isCuttable(run));
  }

  /** Surviving a run is evidence too. */
  private int afterSurviving(Step.Run run) {
    double[] before = beliefs.of(run.from());
    double[] after = new double[before.length];
    for (int state = 0; state < before.length; state++) {
      if (before[state] > 0) {
        Walk.add(after, runs.of(run, state).unseen(), before[state]);
      }
    }
    Arrays.setAll(after, state -> wearout.site(state).failed() ? 0 : after[state]);
    return beliefs.from(after);
  }

  /** Adds the exits by which a run ends at some time, with the age that it has by then. */
  private void link(
      double ago,
      Step.Standing at,
      Lump when,
      boolean forgetsAge,
      Function<Step.Standing, Step> next,
      List<Pool.Entry> exits) {
    if (when.chance() < Sweep.NEGLIGIBLE) {
      return;
    }
    double ageNow = at.age() + ago;
    double age = ageNow + when.time();
    boolean sure = when.half() == 0;
    if (forgetsAge || ages.isPastCaring(age)) {
      Lump blurred = sure ? new Lump(when.chance(), when.time(), at.blur()) : when;
      exits.add(new Pool.Entry(number(next.apply(at.aged(ages.latest(), 0))), blurred));
      return;
    }
    boolean onSteps = ages.isWholeSteps(ago + when.time());
    double kept = sure && (at.blur() == 0 || onSteps) ? ages.exact(age, onSteps) : Double.NaN;
    if (!Double.isNaN(kept)) {
      exits.add(new Pool.Entry(number(next.apply(at.aged(kept, at.blur()))), when));
      return;
    }
    for (Ages.Place place : ages.places(age)) {
      double chance = when.chance() * place.share();
      exits.add(
          new Pool.Entry(
              number(next.apply(at.aged(place.age(), tied ? place.half() : 0))),
              tied
                  ? new Lump(chance, place.age() - ageNow, 0)
                  : new Lump(chance, when.time(), when.half())));
    }
  }
}
