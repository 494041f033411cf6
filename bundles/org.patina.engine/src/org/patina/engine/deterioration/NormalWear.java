package org.patina.engine.deterioration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.chain.Spread;
import org.patina.engine.law.Law;

/**
 * Normally distributed wear, known in equal grades (Wijnmalen and Hontelez). A grade stands for its
 * midpoint, and wears on from the age at which the mean reaches that midpoint.
 */
public final class NormalWear implements Deterioration {
  /** With more levels than this, checking whether they are too wide is not worth its time. */
  private static final int FINE_ENOUGH = 500;

  private final List<Condition> conditions;
  private final Steps steps;
  private final DoubleFunction<Law.Normal> wearAtAge;
  private final Scale scale;
  private final Figure running;

  /**
   * Describes the wear.
   *
   * @param grades from new upward
   * @param wearAtAge the law of the wear since new; its mean rises from 0
   * @param scale with one level for each grade
   * @param running the running cost, of which the grades hold the value at age 0
   */
  public NormalWear(
      List<Condition.Working> grades,
      Condition.Failed failure,
      Steps steps,
      DoubleFunction<Law.Normal> wearAtAge,
      Scale scale,
      Figure running) {
    this.running = running;
    conditions = Stream.<Condition>concat(grades.stream(), Stream.of(failure)).toList();
    this.steps = steps;
    this.wearAtAge = wearAtAge;
    this.scale = scale;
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
  public boolean ages() {
    return running.dependsOn(Factor.AGE);
  }

  double runningCostAt(int grade, double age) {
    return ages()
        ? running.at(Circumstances.of(grade, false).atLevel(level(grade)).atAge(age))
        : ((Condition.Working) conditions.get(grade)).runningCost();
  }

  @Override
  public boolean prepaid() {
    return true;
  }

  @Override
  public List<String> caveats() {
    WearCurve fromNew = new WearCurve(this, 0);
    List<String> caveats = new ArrayList<>();
    if (fromNew.isCutOff()) {
      caveats.add(
          "The spread of the wear grows so fast that a few components would never fail. They"
              + " count as failed once fewer than 1 in 10,000 survive, at age "
              + Numerals.brief(fromNew.lastStep() * steps.length())
              + ".");
    }
    if (grades() <= FINE_ENOUGH && !fromNew.isEndless()) {
      double life = IntStream.range(0, fromNew.lastStep()).mapToDouble(fromNew::survival).sum();
      double watched = lifeIfReadAtEveryStep();
      if (watched > 1.25 * life) {
        caveats.add(
            "The levels are too wide for the step. Each reading puts the wear back to the middle of"
                + " its level, so reading it at every step would stretch the mean life from "
                + Numerals.significant(life * steps.length(), 3)
                + " to "
                + Numerals.significant(watched * steps.length(), 3)
                + ". Monitoring and short intervals look cheaper than they are: use more `levels`"
                + " or a longer `step`.");
      }
    }
    return caveats;
  }

  private double lifeIfReadAtEveryStep() {
    double[] lives = new double[grades()];
    for (int grade = grades() - 1; grade >= 0; grade--) {
      WearCurve curve = new WearCurve(this, grade);
      Spread next = curve.grades(1);
      double leaving = curve.failingIn(1);
      double life = 1;
      for (int entry = 0; entry < next.size(); entry++) {
        if (next.node(entry) != grade) {
          leaving += next.weight(entry);
          life += next.weight(entry) * lives[next.node(entry)];
        }
      }
      lives[grade] = life / leaving;
    }
    return lives[0];
  }

  @Override
  public Dynamics dynamics(Discount discount) {
    return new WearDynamics(this, discount);
  }

  @Override
  public double level(int condition) {
    return condition == grades() ? scale.end() : scale.measureAt(condition + 0.5);
  }

  @Override
  public Map<Integer, Double> landing(Law measure) {
    if (measure instanceof Law.Uniform sure && sure.low() == sure.high()) {
      return Map.of(scale.levelOf(sure.low()), 1.0);
    }
    if ((long) grades() * grades() > 30_000_000) {
      throw new Refusal("A repair to a random level needs fewer than 5000 `levels`.");
    }
    Map<Integer, Double> chances = new HashMap<>();
    double before = 0;
    for (int grade = 0; grade < grades(); grade++) {
      double edge = scale.measureAt(grade + 1);
      double upTo =
          grade == grades() - 1 ? 1 : scale.rises() ? measure.cdf(edge) : measure.survival(edge);
      if (upTo > before) {
        chances.put(grade, upTo - before);
        before = upTo;
      }
    }
    return chances;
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
    return scale.span();
  }
}
