package org.patina.engine.calendar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Costs;
import org.patina.engine.chain.Spread;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Exposure;
import org.patina.engine.deterioration.Passage;
import org.patina.engine.evaluation.Stage;

/** What becomes of a component that is left to run from one {@link Start}, cell by cell. */
final class Run {
  private static final double NEGLIGIBLE = 1e-17;

  /** A time shorter by this share no longer counts as the end of a step. */
  private static final double JUST_BEFORE = 2e-6;

  private record Way(Gap gap, int target, Lags.Moment moment) {

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Way it
          && gap.equals(it.gap)
          && target == it.target
          && moment == it.moment;
    }

    @Override
    public int hashCode() {
      return 31 * (31 * gap.hashCode() + target) + moment.hashCode();
    }
  }

  /**
   * The run up to some time.
   *
   * @param failures the figures of putting right the failures that have shown
   */
  private record Past(Passage passage, Stage failures) {}

  private final Runs runs;
  private final Start start;
  private final TimeGrid grid;
  private final Component component;
  private final Map<Way, Leg> legsByWay = new HashMap<>();
  private final List<Leg> legs = new ArrayList<>();
  private final List<Past> pasts = new ArrayList<>();

  /** For each cell, the past without what happens at its very end. */
  private final List<Past> pastsBefore = new ArrayList<>();

  private final List<@Nullable Stage> closings = new ArrayList<>();

  // By the condition found. They are used again only where the age plays no part in them.
  private final Map<Integer, Reactions.Reaction> toFailure = new HashMap<>();
  private final Map<Integer, Stage> toTimer = new HashMap<>();

  private @Nullable Stage handedOn;
  private boolean over;

  Run(Runs runs, Start start) {
    this.runs = runs;
    this.start = start;
    grid = runs.grid();
    component = runs.stages().component();
    var nothing =
        new Passage(Spread.of(start.condition(), 1), Spread.EMPTY, new Exposure(0, 0, 0, 0));
    var past = new Past(nothing, new Stage.Builder().build());
    record(past, past);
  }

  int condition() {
    return start.condition();
  }

  /** The legs that leave within the first {@code cells}, and perhaps later ones. */
  List<Leg> legs(int cells) {
    while (pasts.size() <= cells && !over) {
      extend();
    }
    return legs;
  }

  /** Ends the run after {@code cells} with legs to its survivors, and returns its figures. */
  Stage handOn(int cells) {
    if (handedOn == null) {
      legs(cells);
      Past past = pasts.get(Math.min(cells, pasts.size() - 1));
      Spread working = past.passage().unseen();
      for (int entry = 0; entry < working.size(); entry++) {
        Start next = start.at(working.node(entry), ageAfter(cells));
        leave(Gap.NONE, next, Lags.Moment.AT_END, cells, working.weight(entry));
      }
      handedOn = figures(past).build();
    }
    return handedOn;
  }

  /**
   * The figures of the whole run if the timer is due after {@code cells}. It leads to comebacks.
   *
   * @param side 1 if the timer is due just before that
   */
  Stage closing(int cells, int side) {
    legs(cells);
    int reached = Math.min(cells, pasts.size() - 1);
    boolean before = side == 1 && reached == cells && grid.endsStep(cells);
    int place = 2 * reached + (before ? 1 : 0);
    Stage known = closings.get(place);
    if (known == null) {
      known = close(reached, before);
      closings.set(place, known);
    }
    return known;
  }

  private Stage close(int cells, boolean before) {
    Past past = (before ? pastsBefore : pasts).get(cells);
    Stage.Builder stage = figures(past);
    int sinceMove =
        !component.deterioration().prepaid() ? 0 : before ? grid.perStep() : cells % grid.perStep();
    double rest = sinceMove * grid.cell();
    Spread found = past.passage().unseen();
    Map<Integer, Double> comebacks = new TreeMap<>();
    for (int entry = 0; entry < found.size(); entry++) {
      if (rest > 0) {
        stage.expose(
            partOfStep(found.node(entry), ageAfter(cells - sinceMove), rest), found.weight(entry));
      }
      double weight = found.weight(entry) * runs.stages().discount().at(rest);
      Stage fired = toTimer(found.node(entry), ageAfter(cells));
      stage.include(fired, weight);
      for (int way = 0; way < fired.next().size(); way++) {
        comebacks.merge(fired.next().node(way), weight * fired.next().weight(way), Double::sum);
      }
    }
    for (Map.Entry<Integer, Double> comeback : comebacks.entrySet()) {
      stage.arrive(comeback.getKey(), 0, comeback.getValue());
    }
    return stage.build();
  }

  /** The timer's actions, as a stage that leads to comebacks. */
  private Stage toTimer(int condition, double age) {
    Stage known = toTimer.get(condition);
    if (known == null || !runs.reactions().sameAtEveryAge()) {
      Reactions.Reaction reaction = runs.reactions().toTimer(start.at(condition, age));
      var stage = new Stage.Builder();
      stage.include(reaction.figures(), 1);
      for (Reactions.Ending ending : reaction.endings()) {
        stage.arrive(runs.number(ending.gap(), ending.start()), 0, ending.weight());
      }
      known = stage.build();
      toTimer.put(condition, known);
    }
    return known;
  }

  private Reactions.Reaction toFailure(int failure, double age) {
    Reactions.Reaction known = toFailure.get(failure);
    if (known == null || !runs.reactions().sameAtEveryAge()) {
      known = runs.reactions().toFailure(start.at(failure, age));
      toFailure.put(failure, known);
    }
    return known;
  }

  /** A step that is cut short has no move, and pays at its start for the part that it lasts. */
  private Exposure partOfStep(int condition, double age, double time) {
    Circumstances here = component.circumstances(condition, age);
    Costs costs = component.blueprint().costs();
    double span = runs.stages().discount().over(time);
    return here.failed()
        ? new Exposure(0, 0, span, time * costs.failedRunning().at(here))
        : new Exposure(span, time * costs.running().at(here), 0, 0);
  }

  private static Stage.Builder figures(Past past) {
    var stage = new Stage.Builder();
    stage.expose(past.passage().exposure(), 1);
    stage.include(past.failures(), 1);
    return stage;
  }

  private void extend() {
    int cells = pasts.size();
    double time = cells * grid.cell();
    boolean stepEnd = grid.endsStep(cells);
    Past before = pasts.get(cells - 1);
    if (!component.deterioration().prepaid()) {
      before = advance(before, stepEnd ? time * (1 - JUST_BEFORE) : time, cells, false);
    }
    Past past = stepEnd ? advance(before, time, cells, true) : before;
    record(before, past);
    over = (stepEnd || grid.perStep() == 0) && past.passage().unseen().total() < NEGLIGIBLE;
  }

  private void record(Past before, Past past) {
    pastsBefore.add(before);
    pasts.add(past);
    closings.add(null);
    closings.add(null);
  }

  private Past advance(Past from, double time, int cells, boolean atStepEnd) {
    Passage passage = runs.stages().dynamics().run(start.condition(), start.age(), time);
    checkWhole(passage);
    double[] fresh = new double[component.conditions().size()];
    addTo(fresh, passage.shown(), 1);
    addTo(fresh, from.passage().shown(), -1);
    var failures = new Stage.Builder();
    failures.include(from.failures(), 1);
    for (int failure = 0; failure < fresh.length; failure++) {
      if (fresh[failure] > 0 && atStepEnd) {
        Reactions.Reaction reaction = toFailure(failure, ageAfter(cells));
        failures.include(reaction.figures(), fresh[failure]);
        for (Reactions.Ending ending : reaction.endings()) {
          double weight = fresh[failure] * ending.weight();
          leave(ending.gap(), ending.start(), Lags.Moment.AT_END, cells, weight);
        }
      } else if (fresh[failure] > 0) {
        failWithin(failures, failure, cells - 1, fresh[failure]);
      }
    }
    return new Past(passage, failures.build());
  }

  /**
   * Spreads failures evenly over a cell, in parts between the ages at which rules or costs change.
   */
  private void failWithin(Stage.Builder failures, int failure, int cell, double chance) {
    double opening = ageAfter(cell);
    double end = ageAfter(cell + 1);
    double from = opening;
    while (from < end) {
      double to = Math.min(end, runs.reactions().nextTurn(from));
      double age = (from + to) / 2;
      double share = chance * (to - from) / (end - opening);
      Reactions.Reaction reaction = toFailure(failure, age);
      failures.include(reaction.figures(), share);
      for (Reactions.Ending ending : reaction.endings()) {
        leaveWithin(ending, cell, (age - opening) / (end - opening), share * ending.weight());
      }
      from = to;
    }
  }

  /** An age that goes on is shared between the ends of the cell, as the time is. */
  private void leaveWithin(Reactions.Ending ending, int cell, double place, double weight) {
    Start next = ending.start();
    if (next.age() == 0) {
      leave(ending.gap(), next, Lags.Moment.WITHIN, cell, weight);
      return;
    }
    boolean atOnce = ending.gap().equals(Gap.NONE);
    double younger = next.age() - place * grid.cell();
    leave(
        ending.gap(),
        next.at(next.condition(), younger),
        atOnce ? Lags.Moment.AFTER_END : Lags.Moment.WITHIN,
        cell,
        weight * (1 - place));
    leave(
        ending.gap(),
        next.at(next.condition(), younger + grid.cell()),
        atOnce ? Lags.Moment.AT_NEXT_END : Lags.Moment.WITHIN,
        cell,
        weight * place);
  }

  private void leave(Gap gap, Start next, Lags.Moment moment, int cells, double weight) {
    var way = new Way(gap, runs.number(next), moment);
    Leg leg = legsByWay.get(way);
    if (leg == null) {
      boolean atStepEnd = moment == Lags.Moment.AT_END;
      Spread lags = runs.lags().of(gap, moment);
      Spread late = atStepEnd ? runs.lags().of(gap, Lags.Moment.AFTER_END) : lags;
      leg = new Leg(way.target(), atStepEnd, lags, late, cells);
      legsByWay.put(way, leg);
      legs.add(leg);
    }
    leg.add(cells, weight);
  }

  /** Repairs can carry a component to ages that its law gives no chance of reaching. */
  private void checkWhole(Passage passage) {
    double lost = runs.stages().discount().force() * passage.exposure().time();
    if (!(Math.abs(passage.unseen().total() + passage.shown().total() + lost - 1) < 1e-3)) {
      throw new Refusal(
          "Repairs keep `"
              + component.name()
              + "` in service up to age "
              + Numerals.brief(start.age())
              + ", where it fails at once. Use a shorter period, or replace it on failure.");
    }
  }

  private double ageAfter(int cells) {
    return start.age() + cells * grid.cell();
  }

  private static void addTo(double[] sums, Spread spread, double factor) {
    for (int entry = 0; entry < spread.size(); entry++) {
      sums[spread.node(entry)] += factor * spread.weight(entry);
    }
  }
}
