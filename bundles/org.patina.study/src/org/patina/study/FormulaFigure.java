package org.patina.study;

import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.law.Law;
import org.patina.lang.scoping.Spans;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Situation;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Expression;
import org.patina.model.Reference;
import org.patina.model.Setting;

/** A formula of the model, as the engine asks for it. */
final class FormulaFigure implements Figure {
  private final Values values;
  private final Expression expression;
  private final Formula formula;
  private final int[] places;
  private final boolean usesSetting;
  private final Set<Factor> factors = EnumSet.noneOf(Factor.class);

  /** A search tries many settings, each many times in a row. */
  private volatile Tuned tuned;

  private record Tuned(Map<String, Double> settings, Formula formula) {}

  private FormulaFigure(Values values, Expression expression, int[] places) {
    this.values = values;
    this.expression = expression;
    this.places = places;
    formula = values.compile(expression);
    tuned = new Tuned(Map.of(), formula);
    usesSetting =
        EcoreUtil2.eAllOfType(expression, Reference.class).stream()
            .anyMatch(reference -> reference.getSymbol() instanceof Setting);
    for (Factor factor : Factor.values()) {
      if (formula.uses(VariableKind.valueOf(factor.name()))) {
        factors.add(factor);
      }
    }
  }

  /**
   * Compiles an expression, or stands for {@code fallback} if the line is absent.
   *
   * @param places for each of the engine's states, its place in the file
   */
  static Figure of(Values values, @Nullable Expression expression, double fallback, int[] places) {
    return expression == null
        ? Figure.constant(fallback)
        : new FormulaFigure(values, expression, places);
  }

  @Override
  public double at(Circumstances at) {
    return formulaFor(at).number(situation(at));
  }

  @Override
  public boolean isRandom() {
    return formula.isLaw();
  }

  @Override
  public Law law(Circumstances at) {
    return formulaFor(at).law(situation(at));
  }

  @Override
  public boolean dependsOn(Factor factor) {
    return factors.contains(factor);
  }

  @Override
  public RuntimeException fault(String reason) {
    return new ValueException(Obstacle.IMPOSSIBLE_VALUE.at(Spans.of(expression), reason));
  }

  private Formula formulaFor(Circumstances at) {
    if (!usesSetting || at.settings().isEmpty()) {
      return formula;
    }
    Tuned last = tuned;
    if (at.settings().equals(last.settings())) {
      return last.formula();
    }
    // Compiling reads the EMF model, which is not safe for several threads.
    synchronized (values) {
      last = new Tuned(at.settings(), values.withSettings(at.settings()).compile(expression));
    }
    tuned = last;
    return last.formula();
  }

  private Situation situation(Circumstances at) {
    int state = places.length == 0 ? -1 : places[at.state()];
    return new Situation(state, at.failed(), at.age(), at.level(), at.recovery(), at.limit());
  }
}
