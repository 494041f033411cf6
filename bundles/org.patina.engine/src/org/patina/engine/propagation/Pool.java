package org.patina.engine.propagation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Merges lumps that fall in one bin, and keeps their chance, mean time and variance. */
final class Pool {
  /** An exact moment with so much chance is worth a lump of its own. */
  private static final double HEAVY = 0.01;

  /** A merged lump, and where it leads. */
  record Entry(int target, Lump lump) {}

  private record Bin(int target, double place, boolean exact) {}

  /** The chance, two moments, and the time about which they are taken. */
  private final Map<Bin, double[]> sums = new LinkedHashMap<>();

  void add(int target, double bin, Lump lump) {
    if (lump.chance() > 0) {
      boolean exact = lump.half() == 0 && lump.chance() >= HEAVY;
      double[] sum =
          sums.computeIfAbsent(
              new Bin(target, exact ? lump.time() : bin, exact),
              it -> new double[] {0, 0, 0, lump.time()});
      double offset = lump.time() - sum[3];
      sum[0] += lump.chance();
      sum[1] += lump.chance() * offset;
      sum[2] += lump.chance() * (offset * offset + lump.half() * lump.half() / 3);
    }
  }

  List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    sums.forEach(
        (bin, sum) ->
            entries.add(new Entry(bin.target(), Lump.withMoments(sum[0], sum[1], sum[2], sum[3]))));
    return entries;
  }
}
