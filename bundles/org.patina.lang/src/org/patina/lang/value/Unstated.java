package org.patina.lang.value;

import org.jspecify.annotations.Nullable;
import org.patina.model.DateOrder;
import org.patina.model.DecimalMark;
import org.patina.model.FailureTimes;

/** An enumeration of EMF always has a value, so a line that is not written needs one of its own. */
public final class Unstated {
  private Unstated() {}

  /** Whether the value of an attribute stands for the absence of its line. */
  public static boolean is(@Nullable Object value) {
    return value == DecimalMark.UNSTATED
        || value == DateOrder.UNSTATED
        || value == FailureTimes.UNSTATED;
  }
}
