package org.patina.lang.value;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.patina.engine.Numerals;
import org.patina.engine.law.Law;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Builtin;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Term.Needs;
import org.patina.model.Call;
import org.patina.model.Expression;

/** Compiles calls of the built-in functions and laws. */
final class Builtins {
  private Builtins() {}

  static Term apply(Builtin builtin, Call call, List<Expression> written, List<Term> arguments) {
    for (int i = 0; i < arguments.size(); i++) {
      boolean law = i == 0 && (builtin == Builtin.CDF || builtin == Builtin.HAZARD);
      (law ? ValueType.LAW : ValueType.NUMBER).require(arguments.get(i), written.get(i));
    }
    Needs needs = Needs.all(arguments);
    Span place = Spans.of(call);
    Term first = arguments.get(0);
    Term last = arguments.get(arguments.size() - 1);
    ToDoubleFunction<Situation> number =
        switch (builtin) {
          case MIN -> extreme(arguments, Math::min);
          case MAX -> extreme(arguments, Math::max);
          case ABS -> at -> Math.abs(first.numberAt(at));
          case EXP -> at -> Math.exp(first.numberAt(at));
          case SQRT -> at -> root(first.numberAt(at), place);
          case LN -> at -> logarithm(first.numberAt(at), place);
          case CDF -> at -> first.lawAt(at).cdf(last.numberAt(at));
          case HAZARD -> at -> first.lawAt(at).hazard(last.numberAt(at));
          default -> null;
        };
    return number == null
        ? law(builtin, call, written, needs, first, last)
        : Term.of(ValueType.NUMBER, needs, at -> Operators.finite(number.applyAsDouble(at), place));
  }

  private static ToDoubleFunction<Situation> extreme(
      List<Term> arguments, DoubleBinaryOperator pick) {
    Term[] terms = arguments.toArray(Term[]::new);
    return at -> {
      double value = terms[0].numberAt(at);
      for (int i = 1; i < terms.length; i++) {
        value = pick.applyAsDouble(value, terms[i].numberAt(at));
      }
      return value;
    };
  }

  private static double root(double x, Span place) {
    if (x < 0) {
      throw outside("`sqrt` needs a number of 0 or more", x, place);
    }
    return Math.sqrt(x);
  }

  private static double logarithm(double x, Span place) {
    if (x <= 0) {
      throw outside("`ln` needs a number above 0", x, place);
    }
    return Math.log(x);
  }

  private static ValueException outside(String need, double x, Span place) {
    return Mistake.UNDEFINED_VALUE.raise(
        place,
        need + ", but gets " + Numerals.brief(x) + ". Keep it in range, for example with `max`.");
  }

  private static Term law(
      Builtin builtin, Call call, List<Expression> written, Needs needs, Term first, Term last) {
    String firstInput = call.getFunction().getInputs().get(0).getName();
    Span firstPlace = Spans.of(written.get(0));
    Span lastPlace = Spans.of(written.get(written.size() - 1));
    boolean single = written.size() == 1;
    return Term.ofLaw(
        needs,
        at -> {
          double a = first.numberAt(at);
          double b = single ? a : last.numberAt(at);
          try {
            return create(builtin, a, b);
          } catch (IllegalArgumentException refusal) {
            // A law's refusal begins with the name of the input at fault.
            String reason = String.valueOf(refusal.getMessage());
            boolean isFirst = reason.startsWith(firstInput + " ");
            throw Mistake.BAD_LAW_ARGUMENT.raise(
                isFirst ? firstPlace : lastPlace,
                "In `"
                    + builtin.word()
                    + "`, "
                    + reason
                    + ", but it is "
                    + Numerals.brief(isFirst ? a : b)
                    + ".");
          }
        });
  }

  private static Law create(Builtin builtin, double a, double b) {
    return switch (builtin) {
      case WEIBULL -> new Law.Weibull(a, b);
      case EXPONENTIAL -> new Law.Exponential(a);
      case GAMMA -> new Law.Gamma(a, b);
      case LOGNORMAL -> new Law.LogNormal(a, b);
      case NORMAL -> new Law.Normal(a, b);
      case GOMPERTZ -> new Law.Gompertz(a, b);
      case UNIFORM -> new Law.Uniform(a, b);
      case POISSON -> new Law.Poisson(a);
      default -> throw new IllegalStateException(builtin + " is not a law");
    };
  }
}
