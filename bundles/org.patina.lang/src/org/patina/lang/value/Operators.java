package org.patina.lang.value;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.patina.engine.Numerals;
import org.patina.engine.law.Law;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Term.Needs;
import org.patina.model.Binary;
import org.patina.model.Operator;

/** Compiles the operators between two values. */
final class Operators {
  private Operators() {}

  static Term apply(Binary binary, Term left, Term right) {
    Needs needs = Needs.all(List.of(left, right));
    return switch (binary.getOperator()) {
      case AND, OR -> logic(binary, needs, left, right);
      case PLUS, MINUS -> sum(binary, needs, left, right);
      case TIMES -> arithmetic(binary, needs, left, right, (a, b) -> a * b);
      case DIVIDE -> arithmetic(binary, needs, left, right, quotient(Spans.of(binary.getRight())));
      case POWER -> arithmetic(binary, needs, left, right, power(Spans.of(binary)));
      case LESS -> comparison(binary, needs, left, right, (a, b) -> a < b);
      case AT_MOST -> comparison(binary, needs, left, right, (a, b) -> a <= b);
      case GREATER -> comparison(binary, needs, left, right, (a, b) -> a > b);
      case AT_LEAST -> comparison(binary, needs, left, right, (a, b) -> a >= b);
      case EQUAL -> comparison(binary, needs, left, right, (a, b) -> a == b);
      case UNEQUAL -> comparison(binary, needs, left, right, (a, b) -> a != b);
    };
  }

  static double finite(double value, Span place) {
    if (!Double.isFinite(value)) {
      throw Mistake.UNDEFINED_VALUE.raise(
          place,
          "This value is infinite or too large to compute with. Keep its inputs in range, for"
              + " example with `min` or `max`.");
    }
    return value;
  }

  private static Term logic(Binary binary, Needs needs, Term left, Term right) {
    ValueType.TRUTH.require(left, binary.getLeft());
    ValueType.TRUTH.require(right, binary.getRight());
    boolean decisive = binary.getOperator() == Operator.OR;
    double decided = decisive ? 1 : 0;
    return Term.of(
        ValueType.TRUTH, needs, at -> left.holdsAt(at) == decisive ? decided : right.numberAt(at));
  }

  private static Term sum(Binary binary, Needs needs, Term left, Term right) {
    double sign = binary.getOperator() == Operator.PLUS ? 1 : -1;
    if (left.type() == ValueType.LAW) {
      ValueType.NUMBER.require(right, binary.getRight());
      return Term.ofLaw(needs, at -> shifted(sign * right.numberAt(at), left.lawAt(at)));
    }
    if (right.type() == ValueType.LAW && sign > 0) {
      ValueType.NUMBER.require(left, binary.getLeft());
      return Term.ofLaw(needs, at -> shifted(left.numberAt(at), right.lawAt(at)));
    }
    Term total = arithmetic(binary, needs, left, right, (a, b) -> a + sign * b);
    boolean mayBeLaw = left.type() == ValueType.ANY || right.type() == ValueType.ANY;
    return mayBeLaw ? Term.of(ValueType.ANY, needs, total.number()) : total;
  }

  private static Law shifted(double offset, Law law) {
    return law instanceof Law.Shifted inner
        ? new Law.Shifted(offset + inner.offset(), inner.law())
        : new Law.Shifted(offset, law);
  }

  private static Term arithmetic(
      Binary binary, Needs needs, Term left, Term right, DoubleBinaryOperator operation) {
    ValueType.NUMBER.require(left, binary.getLeft());
    ValueType.NUMBER.require(right, binary.getRight());
    Span place = Spans.of(binary);
    return Term.of(
        ValueType.NUMBER,
        needs,
        at -> finite(operation.applyAsDouble(left.numberAt(at), right.numberAt(at)), place));
  }

  private static DoubleBinaryOperator quotient(Span divisor) {
    return (a, b) -> {
      if (b == 0) {
        throw Mistake.UNDEFINED_VALUE.raise(
            divisor, "This divisor is 0. Change it, or treat that case apart with `if`.");
      }
      return a / b;
    };
  }

  private static DoubleBinaryOperator power(Span place) {
    return (base, exponent) -> {
      double value = Math.pow(base, exponent);
      if (Double.isNaN(value)) {
        throw Mistake.UNDEFINED_VALUE.raise(
            place,
            "The negative number "
                + Numerals.brief(base)
                + " has no power "
                + Numerals.brief(exponent)
                + ". Keep the base at 0 or more, for example with `max(0, ...)`.");
      }
      return value;
    };
  }

  private interface Relation {
    boolean holds(double a, double b);
  }

  private static Term comparison(
      Binary binary, Needs needs, Term left, Term right, Relation relation) {
    boolean equality =
        binary.getOperator() == Operator.EQUAL || binary.getOperator() == Operator.UNEQUAL;
    boolean ofTruths =
        left.type() == ValueType.TRUTH
            || (left.type() == ValueType.ANY && right.type() == ValueType.TRUTH);
    ValueType type = equality && ofTruths ? ValueType.TRUTH : ValueType.NUMBER;
    type.require(left, binary.getLeft());
    type.require(right, binary.getRight());
    return Term.of(
        ValueType.TRUTH,
        needs,
        at -> relation.holds(left.numberAt(at), right.numberAt(at)) ? 1 : 0);
  }
}
