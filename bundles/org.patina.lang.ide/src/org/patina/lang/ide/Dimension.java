package org.patina.lang.ide;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.patina.engine.Numerals;
import org.patina.lang.value.CalendarUnit;
import org.patina.lang.value.Values;
import org.patina.model.ByState;
import org.patina.model.Expression;
import org.patina.model.Model;
import org.patina.model.NumberLiteral;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.PerUnit;
import org.patina.model.StateCase;
import org.patina.model.Transition;
import org.patina.model.TransitionKind;

/** The unit of a formula's value, as far as its place or its form tells. */
record Dimension(Model model, Values values, Expression formula) {
  private static final Set<EStructuralFeature> TIMES =
      Set.of(
          Literals.COMPONENT__STEP,
          Literals.COMPONENT__LIFETIME,
          Literals.ACTION__DURATION,
          Literals.REMEDY__DELAY,
          Literals.ACTION_CALL__AFTER,
          Literals.CONDITION_RULE__FROM_AGE,
          Literals.AGE_TIMER__AGE,
          Literals.CALENDAR_TIMER__PERIOD,
          Literals.TOTAL_COST__HORIZON);
  private static final Set<EStructuralFeature> COSTS =
      Set.of(
          Literals.ACTION__COST,
          Literals.FAILURE__COST,
          Literals.TOTAL_COST__END_COST,
          Literals.ASSEMBLY__SETUP_COST);
  private static final Set<EStructuralFeature> COST_RATES =
      Set.of(
          Literals.COMPONENT__RUNNING_COST,
          Literals.COMPONENT__DOWNTIME_COST,
          Literals.COMPONENT__MONITORING_COST,
          Literals.STATE__RUNNING_COST,
          Literals.FAILURE__RUNNING_COST);

  /** What to write after the value, with a space before it; or nothing. */
  String after(double value) {
    EObject place =
        formula.eContainer() instanceof StateCase one
            ? one.eContainer()
            : formula.eContainer() instanceof ByState all ? all : formula;
    EStructuralFeature feature = place.eContainingFeature();
    String unit = values.units().name();
    String money = model.getCurrency() == null ? "" : " " + model.getCurrency();
    if (COSTS.contains(feature)) {
      return money;
    } else if (COST_RATES.contains(feature)) {
      return money + " per " + unit;
    } else if (place.eContainer() instanceof Transition move
        && move.getKind() == TransitionKind.RATE) {
      return " per "
          + unit
          + (value > 0
              ? ", or once in " + Numerals.significant(1 / value, 4) + time(1 / value)
              : "");
    } else if (TIMES.contains(feature)
        || (formula instanceof NumberLiteral number && number.getUnit() != null)) {
      return time(value);
    }
    return formula instanceof PerUnit ? " per " + unit : "";
  }

  private String time(double value) {
    String unit = values.units().name();
    boolean counted = model.getTimeUnit() == null || CalendarUnit.named(unit).isPresent();
    return " " + unit + (counted && value != 1 ? "s" : "");
  }
}
