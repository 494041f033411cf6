package org.patina.fit.graph;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A few classes of age with round edges. An age on an edge belongs to the class below it. */
final class Bands {
  private static final int MOST = 10;

  private final List<BigDecimal> edges = new ArrayList<>();
  private final double[] ends;

  Bands(double youngest, double oldest) {
    double least = Math.max((oldest - youngest) / MOST, Math.max(1e-9 * oldest, 1e-300));
    BigDecimal unit = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(least)));
    int times = 1;
    while (times * unit.doubleValue() < least) {
      times = times == 2 ? 5 : 2 * times;
    }
    BigDecimal width = oldest == 0 ? BigDecimal.ONE : unit.multiply(BigDecimal.valueOf(times));
    edges.add(width.multiply(BigDecimal.valueOf((long) (youngest / width.doubleValue()))));
    do {
      edges.add(edges.get(edges.size() - 1).add(width));
    } while (edges.get(edges.size() - 1).doubleValue() * (1 + 1e-12) < oldest);
    // Three steps of 0.1 end a rounding error after 0.3.
    ends = edges.stream().skip(1).mapToDouble(edge -> edge.doubleValue() * (1 + 1e-12)).toArray();
  }

  int count() {
    return ends.length;
  }

  int of(double age) {
    int band = 0;
    while (band + 1 < ends.length && age > ends[band]) {
      band++;
    }
    return band;
  }

  double end(int band) {
    return ends[band];
  }

  String name(int band) {
    return edges.get(band).stripTrailingZeros().toPlainString()
        + " to "
        + edges.get(band + 1).stripTrailingZeros().toPlainString();
  }
}
