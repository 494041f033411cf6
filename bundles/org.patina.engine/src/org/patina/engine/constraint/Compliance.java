package org.patina.engine.constraint;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.patina.engine.evaluation.Evaluation;

/**
 * How a policy stands to a study's requirements.
 *
 * @param proven whether no policy of the family is better and meets them or, if it does not meet
 *     them, comes closer
 * @param unconstrained the family's best value with no requirement, if a search found it
 */
public record Compliance(List<Check> checks, boolean proven, OptionalDouble unconstrained) {
  /** That of a study that requires nothing. */
  public static final Compliance NONE = new Compliance(List.of(), true, OptionalDouble.empty());

  /** How a given policy stands, with no claim that it is the best. */
  public static Compliance of(List<Requirement> requirements, Evaluation evaluation) {
    List<Check> checks = new ArrayList<>();
    for (Requirement requirement : requirements) {
      Double figure = evaluation.indicators().get(requirement.indicator());
      checks.add(
          new Check(
              requirement, figure == null ? OptionalDouble.empty() : OptionalDouble.of(figure)));
    }
    return new Compliance(List.copyOf(checks), checks.isEmpty(), OptionalDouble.empty());
  }

  public boolean isMet() {
    return checks.stream().allMatch(Check::isMet);
  }

  /** How far the policy is from meeting all; the least is the closest. */
  public double shortfall() {
    return checks.stream().mapToDouble(Check::shortfall).sum();
  }

  /**
   * One requirement beside what the policy achieves.
   *
   * @param achieved empty if the policy has no such indicator
   */
  public record Check(Requirement requirement, OptionalDouble achieved) {
    /** An availability of 1 may come out as 0.9999999999999999. */
    private static final double NOISE = 1e-13;

    public boolean isMet() {
      if (achieved.isEmpty()) {
        return false;
      }
      double bound = requirement.bound();
      double figure = achieved.getAsDouble();
      return requirement
          .comparison()
          .holds(Math.abs(figure - bound) <= NOISE * Math.abs(bound) ? bound : figure, bound);
    }

    /** How far the figure is beyond the bound, as a share of it: negative on the allowed side. */
    double miss() {
      double bound = requirement.bound();
      return achieved.isEmpty()
          ? Double.POSITIVE_INFINITY
          : requirement.sign() * (achieved.getAsDouble() - bound) / requirement.size();
    }

    /** The miss as a share of what the bound allows. */
    public double shortfall() {
      return isMet() ? 0 : Math.max(NOISE, miss());
    }
  }
}
