package org.patina.api;

import java.util.OptionalDouble;
import org.patina.engine.Numerals;
import org.patina.engine.constraint.Compliance;

/** A study's {@code require} line, beside what one policy achieves. */
public final class Requirement {
  private final Compliance.Check check;

  Requirement(Compliance.Check check) {
    this.check = check;
  }

  /** The name of the {@linkplain Result#indicators indicator}. */
  public String indicator() {
    return check.requirement().indicator().key();
  }

  /** The sign between indicator and bound, such as {@code >=}. */
  public String comparison() {
    return check.requirement().comparison().sign();
  }

  /** What the indicator is compared with. */
  public double bound() {
    return check.requirement().bound();
  }

  /** The indicator's value; empty if the policy has none, in which case it is not met. */
  public OptionalDouble achieved() {
    return check.achieved();
  }

  /** Whether the policy keeps to the bound. */
  public boolean isMet() {
    return check.isMet();
  }

  @Override
  public String toString() {
    String verdict = isMet() ? ": met" : ": not met";
    return indicator() + " " + comparison() + " " + Numerals.exact(bound()) + verdict;
  }
}
