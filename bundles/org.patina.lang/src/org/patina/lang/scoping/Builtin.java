package org.patina.lang.scoping;

import java.util.List;
import java.util.Locale;
import org.patina.model.BuiltinFunction;

/** The functions and laws that every model can call. */
public enum Builtin {
  MIN("a", "b"),
  MAX("a", "b"),
  ABS("x"),
  SQRT("x"),
  EXP("x"),
  LN("x"),
  CDF("law", "x"),
  HAZARD("law", "t"),
  WEIBULL("shape", "scale"),
  EXPONENTIAL("rate"),
  GAMMA("shape", "scale"),
  LOGNORMAL("mu", "sigma"),
  NORMAL("mean", "sd"),
  GOMPERTZ("shape", "rate"),
  UNIFORM("low", "high"),
  POISSON("mean");

  private final String inputs;

  Builtin(String... inputs) {
    this.inputs = String.join(" ", inputs);
  }

  /** As the user writes it. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether more arguments than inputs may be given, by position. */
  public boolean takesMore() {
    return this == MIN || this == MAX;
  }

  public static Builtin of(BuiltinFunction function) {
    return valueOf(function.getName().toUpperCase(Locale.ROOT));
  }

  public List<String> inputs() {
    return List.of(inputs.split(" ", -1));
  }
}
