package org.patina.diagram;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Maps a range of values onto pixels.
 *
 * @param first the pixel of {@code low}
 * @param last the pixel of {@code high}
 */
record Axis(double low, double high, double first, double last) {
  /** What lies outside the range is put at its end. */
  double pixel(double value) {
    return first + (last - first) * Math.max(0, Math.min(1, (value - low) / (high - low)));
  }

  /** Round values, at least so many pixels apart. */
  List<BigDecimal> ticks(double apart) {
    double least = (high - low) * apart / Math.abs(last - first);
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(least)));
    BigDecimal step =
        IntStream.of(1, 2, 5, 10, 20)
            .mapToObj(times -> power.multiply(BigDecimal.valueOf(times)))
            .filter(it -> it.doubleValue() >= least)
            .findFirst()
            .orElseThrow();
    BigDecimal lowest =
        BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING).multiply(step);
    BigDecimal highest = BigDecimal.valueOf(high);
    return Stream.iterate(lowest, tick -> tick.compareTo(highest) <= 0, step::add).toList();
  }
}
