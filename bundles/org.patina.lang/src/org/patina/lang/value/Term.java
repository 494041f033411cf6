package org.patina.lang.value;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.patina.engine.law.Law;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.VariableKind;

/**
 * A compiled piece of an expression. True and false are the numbers 1 and 0.
 *
 * @param law for a number, the law of that sure value
 * @param needs what its value depends on, and the work that it takes
 */
record Term(
    ValueType type, ToDoubleFunction<Situation> number, Function<Situation, Law> law, Needs needs) {

  /**
   * What an evaluation takes.
   *
   * @param variables each with the place in the outermost expression that brings it in
   * @param constant whether the value is the same in every situation
   */
  record Needs(Map<VariableKind, Span> variables, boolean constant, long operations, int depth) {
    static final Needs NOTHING = new Needs(Map.of(), true, 1, 1);
    static final Needs OPEN = new Needs(Map.of(), false, 1, 1);

    static Needs variable(VariableKind kind, Span place) {
      return new Needs(Map.of(kind, place), false, 1, 1);
    }

    /** For an operation that evaluates all the parts. */
    static Needs all(List<Term> parts) {
      Needs sum = NOTHING;
      for (Term part : parts) {
        sum = sum.join(part.needs, sum.operations + part.needs.operations);
      }
      return sum;
    }

    /** For an operation that has these needs, and then evaluates one of the branches. */
    Needs thenOneOf(List<Term> branches) {
      Needs sum = this;
      for (Term branch : branches) {
        sum =
            sum.join(branch.needs, Math.max(sum.operations, operations + branch.needs.operations));
      }
      return sum;
    }

    private Needs join(Needs part, long total) {
      Map<VariableKind, Span> both = variables;
      if (!both.keySet().containsAll(part.variables.keySet())) {
        both = new EnumMap<>(part.variables);
        both.putAll(variables);
      }
      return new Needs(both, constant && part.constant, total, Math.max(depth, part.depth + 1));
    }
  }

  static Term of(ValueType type, Needs needs, ToDoubleFunction<Situation> number) {
    return new Term(type, number, at -> sure(number.applyAsDouble(at)), needs);
  }

  static Term ofLaw(Needs needs, Function<Situation, Law> law) {
    return new Term(ValueType.LAW, at -> Double.NaN, law, needs);
  }

  static Term constant(ValueType type, double value) {
    return of(type, Needs.NOTHING, at -> value);
  }

  /** Takes its value from the branch that the situation picks. */
  static Term choice(ValueType type, Needs needs, Function<Situation, Term> branch) {
    return new Term(
        type, at -> branch.apply(at).numberAt(at), at -> branch.apply(at).lawAt(at), needs);
  }

  double numberAt(Situation at) {
    return number.applyAsDouble(at);
  }

  boolean holdsAt(Situation at) {
    return number.applyAsDouble(at) != 0;
  }

  Law lawAt(Situation at) {
    return law.apply(at);
  }

  /** Works out now what does not depend on the situation. */
  Term folded() {
    if (!needs.constant || needs.operations == 1) {
      return this;
    }
    try {
      if (type == ValueType.LAW) {
        Law value = lawAt(Situation.UNKNOWN);
        return ofLaw(Needs.NOTHING, at -> value);
      }
      return constant(type, numberAt(Situation.UNKNOWN));
    } catch (ValueException undefined) {
      // It may lie in a branch that is never taken.
      return choice(
          type,
          Needs.NOTHING,
          at -> {
            throw undefined;
          });
    }
  }

  private static Law sure(double value) {
    return new Law.Uniform(value, value);
  }
}
