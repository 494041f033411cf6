package org.patina.engine.deterioration;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.law.Law;

/**
 * Normally distributed wear, known in equal grades (Wijnmalen and Hontelez). A grade stands for its
 * midpoint, and wears on from the age at which the mean reaches that midpoint.
 */
public final class NormalWear implements Deterioration {
  private final List<Condition> conditions;
  private final Steps steps;
  private final DoubleFunction<Law.Normal> wearAtAge;
  private final double failsAt;

  /**
   * Describes the wear.
   *
   * @param grades from new upward
   * @param wearAtAge the law of the wear since new; its mean rises from 0
   * @param failsAt the wear since new at which the component fails
   */
  public NormalWear(
      List<Condition.Working> grades,
      Condition.Failed failure,
      Steps steps,
      DoubleFunction<Law.Normal> wearAtAge,
      double failsAt) {
    conditions = Stream.<Condition>concat(grades.stream(), Stream.of(failure)).toList();
    this.steps = steps;
    this.wearAtAge = wearAtAge;
    this.failsAt = failsAt;
  }

  @Override
  public List<Condition> conditions() {
    return conditions;
  }

  @Override
  public Steps steps() {
    return steps;
  }

  @Override
  public List<Integer> wearOrder() {
    return IntStream.range(0, grades()).boxed().toList();
  }

  @Override
  public boolean mayStayFailed(int condition) {
    return failure().mayStayHidden();
  }

  @Override
  public boolean prepaid() {
    return true;
  }

  @Override
  public List<String> caveats() {
    WearCurve fromNew = new WearCurve(this, 0);
    return fromNew.isCutOff()
        ? List.of(
            "The spread of the wear grows so fast that a few components would never fail. They"
                + " count as failed once fewer than 1 in 10,000 survive, at age "
                + Numerals.brief(fromNew.lastStep() * steps.length())
                + ".")
        : List.of();
  }

  @Override
  public Dynamics dynamics(Discount discount) {
    return new WearDynamics(this, discount);
  }

  int grades() {
    return conditions.size() - 1;
  }

  Condition.Failed failure() {
    return (Condition.Failed) conditions.get(grades());
  }

  Law.Normal wearAt(double age) {
    return wearAtAge.apply(age);
  }

  double failsAt() {
    return failsAt;
  }
}
