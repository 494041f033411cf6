package org.patina.engine.deterioration;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A figure at some rising ages. */
public record Curve(List<Double> ages, List<Double> values) {
  static Curve of(int count, IntToDoubleFunction age, IntToDoubleFunction value) {
    return new Curve(
        IntStream.range(0, count).mapToDouble(age).boxed().toList(),
        IntStream.range(0, count).mapToDouble(value).boxed().toList());
  }

  public int size() {
    return ages.size();
  }

  public double age(int place) {
    return ages.get(place);
  }

  public double value(int place) {
    return values.get(place);
  }

  /** The first place of the highest value. */
  public int peak() {
    return IntStream.range(0, size()).reduce(0, (best, at) -> value(at) > value(best) ? at : best);
  }
}
