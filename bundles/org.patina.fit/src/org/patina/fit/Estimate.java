package org.patina.fit;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/**
 * What the records say of one parameter.
 *
 * @param value always finite. Unless the verdict is {@link Verdict#ESTIMATED} or {@link
 *     Verdict#BOUNDARY}, it is only where the search stopped.
 * @param low with {@code high}, the 95% interval of an estimated parameter. Any other has at most
 *     one of the two, as a one-sided 95% bound.
 * @param tiedTo the parameters from which the records cannot tell this one apart
 */
public record Estimate(
    String name,
    double value,
    Verdict verdict,
    OptionalDouble low,
    OptionalDouble high,
    List<String> tiedTo) {
  public Estimate {
    tiedTo = List.copyOf(tiedTo);
  }

  /** How far an estimate can be trusted. */
  public enum Verdict {
    /** It has a best value and an interval. */
    ESTIMATED,
    /** Its best value is at the end of those that are possible, such as a rate of 0. */
    BOUNDARY,
    /** The fit gets ever better as it grows, or falls, without end. */
    UNBOUNDED,
    /** Other values explain the records just as well. */
    UNIDENTIFIED,
    /** The search stopped short of a maximum. */
    NOT_CONVERGED;

    /** As in {@code not_converged}. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Whether both ends are there. */
  public boolean hasInterval() {
    return verdict == Verdict.ESTIMATED;
  }

  /** The verdict in a few words, for the place of the interval in a table. */
  public String remark() {
    return switch (verdict) {
      case ESTIMATED -> "";
      case BOUNDARY -> "at a boundary";
      case UNBOUNDED -> "has no finite best value";
      case UNIDENTIFIED ->
          tiedTo.isEmpty() ? "not identified" : "not told apart from " + String.join(", ", tiedTo);
      case NOT_CONVERGED -> "did not converge";
    };
  }
}
