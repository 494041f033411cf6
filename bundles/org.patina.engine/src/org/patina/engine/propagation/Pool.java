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

  /** The chance, two moments, the time about which they are taken, and the first and last time. */
  private final Map<Bin, double[]> sums = new LinkedHashMap<>();

  void add(int target, double bin, Lump lump) {
    if (lump.chance() > 0) {
      boolean exact = lump.half() == 0 && lump.chance() >= HEAVY;
      double[] sum =
          sums.computeIfAbsent(
              new Bin(target, exact ? lump.time() : bin, exact),
              it -> new double[] {0, 0, 0, lump.time(), lump.from(), lump.to()});
      double offset = lump.time() - sum[3];
      sum[0] += lump.chance();
      sum[1] += lump.chance() * offset;
      sum[2] += lump.chance() * (offset * offset + lump.half() * lump.half() / 3);
      sum[4] = Math.min(sum[4], lump.from());
      sum[5] = Math.max(sum[5], lump.to());
    }
  }

  List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    sums.forEach(
        (bin, sum) -> {
          Lump lump = Lump.withMoments(sum[0], sum[1], sum[2], sum[3]);
          // A skewed lump must not reach back to before its first part, which may be the step's
          // start.
          double room = Math.max(0, Math.min(lump.time() - sum[4], sum[5] - lump.time()));
          entries.add(
              new Entry(
                  bin.target(), new Lump(lump.chance(), lump.time(), Math.min(lump.half(), room))));
        });
    return entries;
  }
}
