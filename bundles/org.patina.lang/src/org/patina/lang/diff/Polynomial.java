package org.patina.lang.diff;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patina.engine.Numerals;

/**
 * A sum of products of unknowns, which are known by number.
 *
 * @param terms the coefficient of each product, whose unknowns are sorted
 */
record Polynomial(Map<List<Integer>, Double> terms) {
  /** Few enough for the rounding of a few operations to drop out. */
  private static final int DIGITS = 14;

  static Polynomial constant(double value) {
    return new Polynomial(value == 0 ? Map.of() : Map.of(List.of(), value));
  }

  static Polynomial unknown(int number) {
    return new Polynomial(Map.of(List.of(number), 1.0));
  }

  OptionalDouble value() {
    return terms.keySet().stream().allMatch(List::isEmpty)
        ? OptionalDouble.of(terms.getOrDefault(List.<Integer>of(), 0.0))
        : OptionalDouble.empty();
  }

  /** The number of terms, and of the factors in them. */
  int size() {
    return terms.keySet().stream().mapToInt(product -> 1 + product.size()).sum();
  }

  Polynomial plus(Polynomial other) {
    Map<List<Integer>, Double> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((product, coefficient) -> sum.merge(product, coefficient, Double::sum));
    sum.values().removeIf(coefficient -> coefficient == 0);
    return new Polynomial(sum);
  }

  Polynomial times(Polynomial other) {
    Map<List<Integer>, Double> sum = new LinkedHashMap<>();
    terms.forEach(
        (ours, a) ->
            other.terms.forEach(
                (theirs, b) ->
                    sum.merge(
                        Stream.concat(ours.stream(), theirs.stream()).sorted().toList(),
                        a * b,
                        Double::sum)));
    sum.values().removeIf(coefficient -> coefficient == 0);
    return new Polynomial(sum);
  }

  boolean isFinite() {
    return terms.values().stream().allMatch(Double::isFinite);
  }

  /** The same for equal polynomials. */
  String text() {
    return terms.entrySet().stream()
        .map(term -> term.getKey() + Numerals.significant(term.getValue(), DIGITS))
        .sorted()
        .collect(Collectors.joining("+", "(", ")"));
  }
}
