package org.patina.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;

/** The visits in the order of the table, in plain arrays, since there may be millions. */
final class Visits {
  private final List<String> names = new ArrayList<>();
  private int[] assets = new int[1024];
  private double[] ticks = new double[1024];
  private double[] findings = new double[1024];
  private int[] rows = new int[1024];
  private int count;

  /** Gives a new asset its number. */
  int newAsset(String name) {
    names.add(name);
    return names.size() - 1;
  }

  void add(int asset, double time, double finding, int row) {
    if (count == rows.length) {
      int room = count + count / 2;
      assets = Arrays.copyOf(assets, room);
      ticks = Arrays.copyOf(ticks, room);
      findings = Arrays.copyOf(findings, room);
      rows = Arrays.copyOf(rows, room);
    }
    assets[count] = asset;
    ticks[count] = time;
    findings[count] = finding;
    rows[count++] = row;
  }

  int count() {
    return count;
  }

  double ticks(int visit) {
    return ticks[visit];
  }

  double finding(int visit) {
    return findings[visit];
  }

  int row(int visit) {
    return rows[visit];
  }

  /** Hands over each asset's name and its visits: by rising time, and at one time by row. */
  void forEachAsset(BiConsumer<String, int[]> reader) {
    int[] starts = new int[names.size() + 1];
    for (int visit = 0; visit < count; visit++) {
      starts[assets[visit] + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] next = starts.clone();
    int[] grouped = new int[count];
    for (int visit = 0; visit < count; visit++) {
      grouped[next[assets[visit]]++] = visit;
    }
    for (int asset = 0; asset < names.size(); asset++) {
      int[] own = Arrays.copyOfRange(grouped, starts[asset], starts[asset + 1]);
      reader.accept(names.get(asset), inOrder(own));
    }
  }

  private int[] inOrder(int[] own) {
    for (int i = 1; i < own.length; i++) {
      if (ticks[own[i]] < ticks[own[i - 1]]) {
        return Arrays.stream(own)
            .boxed()
            .sorted(Comparator.comparingDouble(visit -> ticks[visit]))
            .mapToInt(Integer::intValue)
            .toArray();
      }
    }
    return own;
  }
}
