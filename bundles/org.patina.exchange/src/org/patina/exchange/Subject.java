package org.patina.exchange;

import java.util.List;
import java.util.Objects;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Wearing;
import org.patina.lang.value.Values;
import org.patina.model.Component;
import org.patina.model.Model;
import org.patina.study.Blueprints;

/**
 * A component that is to be exported, with its values worked out.
 *
 * @param unit the name of the time unit
 * @param currency empty if the model names none
 */
public record Subject(Blueprint blueprint, String unit, String currency) {
  /** A component of a model that has no errors under these values. */
  public static Subject of(Component component, Values values) {
    String currency = ((Model) component.eContainer()).getCurrency();
    return new Subject(
        Blueprints.of(component, values),
        values.units().name(),
        Objects.requireNonNullElse(currency, ""));
  }

  String quotedName() {
    return "`" + blueprint.name() + "`";
  }

  /** As in "0.5 year". */
  String time(double length) {
    return Numerals.significant(length, 15) + " " + unit;
  }

  static boolean ages(List<Wearing.Arrow> arrows) {
    return arrows.stream().anyMatch(arrow -> arrow.value().dependsOn(Factor.AGE));
  }
}
