package org.patina.engine.calendar;

import org.patina.engine.Refusal;
import org.patina.engine.evaluation.Stages;
import org.patina.engine.evaluation.Unfolded;
import org.patina.engine.evaluation.Unfolder;
import org.patina.engine.policy.Policy;

/** Unfolds a policy with a timer on the calendar. */
public final class CalendarUnfolder implements Unfolder {
  public CalendarUnfolder(Stages stages) {}

  @Override
  public Unfolded unfold(Policy policy, int fineness, boolean fromEveryCondition) {
    throw new Refusal("Patina has no solver for a timer on the calendar.");
  }
}
