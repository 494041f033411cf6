package org.patina.editing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.model.Argument;
import org.patina.model.BuiltinFunction;
import org.patina.model.Call;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.PatinaPackage.Literals;

/** The law of a component's wear or lifetime, where it is written as one plain call. */
public final class Laws {
  static final List<String> OF_WEAR =
      List.of(
          "gamma(shape = 0.1 * age, scale = 1)", "normal(mean = 0.1 * age, sd = 0.3 * sqrt(age))");
  static final List<String> OF_LIFETIME =
      List.of(
          "weibull(shape = 2.5, scale = 1000)",
          "exponential(rate = 0.001)",
          "gamma(shape = 4, scale = 250)",
          "lognormal(mu = 6.8, sigma = 0.5)",
          "uniform(low = 500, high = 1500)",
          "gompertz(shape = 0.05, rate = 0.003)");

  private Laws() {}

  /** The names of the laws that suit a component. */
  public static List<String> offered(Component component) {
    return starts(component).stream().map(law -> law.substring(0, law.indexOf('('))).toList();
  }

  /** The arguments by name; none if the law is anything but a call of a built-in one. */
  public static Map<String, Argument> arguments(Component component) {
    Map<String, Argument> named = new LinkedHashMap<>();
    if (law(component) instanceof Call call && call.getFunction() instanceof BuiltinFunction law) {
      for (int i = 0; i < Math.min(call.getArguments().size(), law.getInputs().size()); i++) {
        Argument argument = call.getArguments().get(i);
        named.putIfAbsent(
            Objects.requireNonNullElse(argument.getName(), law.getInputs().get(i).getName()),
            argument);
      }
    }
    return named;
  }

  static Spot find(Plan plan, Component component, Slot slot) {
    Argument argument = arguments(component).get(slot.detail());
    if (slot.property() == Property.LAW_ARGUMENT && argument != null) {
      return Spot.required(plan, plan.words.only(argument, Literals.ARGUMENT__VALUE));
    }
    if (slot.property() != Property.LAW || !(law(component) instanceof Call call)) {
      throw Spot.missing(slot);
    }
    return new Spot(
        plan.words.text(plan.words.only(call, Literals.CALL__FUNCTION)),
        name -> {
          int index = offered(component).indexOf(name);
          if (index < 0) {
            throw new Refusal("Choose one of " + String.join(", ", offered(component)) + ".");
          }
          plan.draft.replace(plan.words.of(call), starts(component).get(index));
          // Normal wear is followed step by step.
          if (name.equals("normal") && component.getStep() == null) {
            plan.block(component).add(Line.STEP, Line.STEP.with("1"));
          }
        });
  }

  private static List<String> starts(Component component) {
    return component.getWear() != null ? OF_WEAR : OF_LIFETIME;
  }

  private static @Nullable Expression law(Component component) {
    return component.getWear() != null ? component.getWear() : component.getLifetime();
  }
}
