package org.patina.dossier.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Round numbers along an axis, and how they are written. */
final class Ticks {
  private Ticks() {}

  /** A place on an axis and what is written there. */
  record Tick(double value, String text) {}

  /** The least of 1, 2 or 5 times a power of ten that is no less than a length. */
  static BigDecimal step(double least) {
    int power = (int) Math.floor(StrictMath.log10(least));
    for (int digit : new int[] {1, 2, 5}) {
      BigDecimal step = BigDecimal.valueOf(digit, -power);
      if (step.doubleValue() >= least * (1 - 1e-9)) {
        return step;
      }
    }
    return BigDecimal.valueOf(1, -power - 1);
  }

  static BigDecimal step(Axis axis, double span, int parts) {
    return step(Math.max(span / parts, axis.spacing() == Axis.Spacing.WHOLE ? 1 : 1e-305));
  }

  static double multiple(BigDecimal step, double times) {
    return step.multiply(BigDecimal.valueOf((long) times)).doubleValue();
  }

  /** Ticks that cut a range into no more than about so many parts. */
  static List<Tick> of(Axis axis, double low, double high, int parts) {
    return every(axis, step(axis, high - low, parts), low, high);
  }

  static List<Tick> every(Axis axis, BigDecimal step, double low, double high) {
    List<Double> values = new ArrayList<>();
    long last = (long) Math.floor(high / step.doubleValue() + 1e-6);
    for (long at = (long) Math.ceil(low / step.doubleValue() - 1e-6); at <= last; at++) {
      values.add(multiple(step, (double) at));
    }
    if (axis.names().isEmpty()) {
      return written(axis, values);
    }
    return values.stream()
        .filter(it -> it >= 0 && it < axis.names().size())
        .map(it -> new Tick(it, axis.names().get(it.intValue())))
        .toList();
  }

  /** Writes round values in one manner, with the digits that the finest of them needs. */
  static List<Tick> written(Axis axis, List<Double> values) {
    List<BigDecimal> numbers =
        values.stream()
            .map(
                it ->
                    BigDecimal.valueOf(it)
                        .round(new MathContext(14))
                        .scaleByPowerOfTen(axis.shares() ? 2 : 0)
                        .stripTrailingZeros())
            .toList();
    double size = numbers.stream().mapToDouble(it -> Math.abs(it.doubleValue())).max().orElse(0);
    int finest =
        numbers.stream().filter(it -> it.signum() != 0).mapToInt(BigDecimal::scale).max().orElse(0);
    int shift =
        axis.shares() ? 0 : size >= 1e9 && finest <= -7 ? 9 : size >= 1e6 && finest <= -4 ? 6 : 0;
    List<Tick> ticks = new ArrayList<>();
    for (int at = 0; at < values.size(); at++) {
      BigDecimal number = numbers.get(at);
      String text;
      if (number.signum() == 0) {
        text = "0";
      } else if (size >= 1e13 || size < 1e-4) {
        int power = number.precision() - number.scale() - 1;
        text = number.scaleByPowerOfTen(-power).toPlainString() + "e" + power;
      } else {
        text =
            String.format(
                    Locale.ROOT,
                    "%,." + Math.max(0, finest + shift) + "f",
                    number.scaleByPowerOfTen(-shift))
                + (shift == 9 ? "bn" : shift == 6 ? "M" : "");
      }
      ticks.add(new Tick(values.get(at), text + (axis.shares() ? "%" : "")));
    }
    return ticks;
  }
}
