package org.patina.engine.horizon;

import java.util.HashMap;
import java.util.Map;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.deterioration.Dynamics;
import org.patina.engine.deterioration.Passage;

/** A component's dynamics on one clock. It keeps what it has worked out, for every policy. */
final class Wearer {
  private static final int MOST_KEPT = 12_000_000;

  /** The room of a passage apart from its conditions, counted in those. */
  private static final int PASSAGE = 40;

  private record Lead(int condition, int age, double time) {}

  private final Component component;
  private final Discount discount;
  private final Clock clock;
  private final Effort effort;
  private final Dynamics dynamics;
  private final Stops stops;
  private final boolean ages;
  private final boolean failsAnyTime;
  private final boolean failsAtSteps;
  private final Sheet<Track> tracks = new Sheet<>();
  private final Map<Lead, Passage> leads = new HashMap<>();
  private long kept;

  Wearer(Component component, Dynamics dynamics, Discount discount, Clock clock, Effort effort) {
    this.component = component;
    this.dynamics = dynamics;
    this.discount = discount;
    this.clock = clock;
    this.effort = effort;
    stops = new Stops(clock, effort);
    Blueprint blueprint = component.blueprint();
    ages = component.deterioration().ages() || blueprint.wearing() instanceof Wearing.Life;
    failsAnyTime = Clock.failsAnyTime(component);
    failsAtSteps =
        !failsAnyTime
            || blueprint.noticedLater() > 0
            || (blueprint.wearing() instanceof Wearing.States graph
                && !graph.probabilities().isEmpty());
  }

  Component component() {
    return component;
  }

  Discount discount() {
    return discount;
  }

  Clock clock() {
    return clock;
  }

  Effort effort() {
    return effort;
  }

  Stops stops() {
    return stops;
  }

  boolean failsAnyTime() {
    return failsAnyTime;
  }

  boolean failsAtSteps() {
    return failsAtSteps;
  }

  /** Ages are in points. */
  Track track(int condition, int age) {
    int from = ages ? age : 0;
    Track track = tracks.get(from, condition);
    if (track == null) {
      makeRoom();
      track = new Track(this, condition, clock.time(from));
      tracks.put(from, condition, track);
    }
    return track;
  }

  /** A lead time, in which nobody reacts to a failure. */
  Passage unheeded(int condition, int age, double time) {
    makeRoom();
    return leads.computeIfAbsent(
        new Lead(condition, ages ? age : 0, time),
        lead ->
            time == 0
                ? Passage.startingIn(condition)
                : counted(dynamics.runUnheeded(condition, clock.time(lead.age()), time)));
  }

  Passage run(int condition, double age, double time) {
    return counted(dynamics.run(condition, age, time));
  }

  private void makeRoom() {
    if (kept > MOST_KEPT) {
      tracks.clear();
      leads.clear();
      kept = 0;
    }
  }

  private Passage counted(Passage passage) {
    Cancelling.check();
    long size = (long) PASSAGE + passage.unseen().size();
    kept += size;
    if (kept > Effort.MOST_KEPT) {
      throw Effort.tooMuch();
    }
    effort.spend(size * (ages && failsAnyTime ? 60 : 20));
    return passage;
  }
}
