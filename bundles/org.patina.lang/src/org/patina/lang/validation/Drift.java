package org.patina.lang.validation;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a component can go when left alone. Its conditions are numbered from 0, which is new: they
 * are the states of a graph, or else the grades of wear or the one working condition of a lifetime,
 * and then the failure.
 *
 * @param successors for each condition, those that can follow it directly
 * @param stepwise whether it makes at most one move in each step
 * @param ages a sample of the ages that it may reach
 */
record Drift(
    BitSet failed,
    List<List<Integer>> successors,
    boolean stepwise,
    List<Double> ages,
    @Nullable Grades grades) {

  private static final int MOST_AGES = 24;

  Drift {
    List<Double> all = ages;
    int count = Math.min(all.size(), MOST_AGES);
    ages =
        IntStream.range(0, count)
            .mapToObj(i -> all.get(i * (all.size() - 1) / Math.max(1, count - 1)))
            .toList();
  }

  /** For wear, or without grades for a lifetime. */
  static Drift chain(List<Double> ages, @Nullable Grades grades) {
    int working = grades == null ? 1 : grades.count();
    BitSet failed = new BitSet();
    failed.set(working);
    return new Drift(
        failed,
        IntStream.rangeClosed(0, working)
            .mapToObj(i -> i == working ? List.<Integer>of() : List.of(i + 1))
            .toList(),
        false,
        ages,
        grades);
  }
}
