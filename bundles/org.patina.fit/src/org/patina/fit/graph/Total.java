package org.patina.fit.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The log-likelihood of all the runs under one course. */
final class Total {
  /** The data alone decide how the work is shared, so the cores cannot change any rounding. */
  private static final int LEGS_A_SHARE = 20_000;

  private static final int MOST_SHARES = 8;

  private final Runs runs;
  private final List<Integer> remote = new ArrayList<>();
  private double sum;
  private double lost;

  /** By each input, for all but the remote runs; empty unless asked for. */
  final double[] slopes;

  private Total(Runs runs, int inputs) {
    this.runs = runs;
    slopes = new double[inputs];
  }

  static Total of(Course course, Runs runs, boolean sloped) {
    long work = 0;
    for (int run = 0; run < runs.count; run++) {
      work += runs.length[run];
    }
    int shares = (int) Math.min(MOST_SHARES, 1 + work / LEGS_A_SHARE);
    List<Total> parts =
        shares == 1
            ? List.of(share(course, runs, sloped, 0, 1))
            : IntStream.range(0, shares)
                .parallel()
                .mapToObj(share -> share(course, runs, sloped, share, shares))
                .toList();
    Total total = parts.get(0);
    for (Total part : parts.subList(1, shares)) {
      total.add(part.sum);
      total.add(part.lost);
      total.remote.addAll(part.remote);
      for (int input = 0; input < part.slopes.length; input++) {
        total.slopes[input] += part.slopes[input];
      }
    }
    return total;
  }

  /** Of the runs that plain numbers can handle. */
  double plain() {
    return sum + lost;
  }

  /** Whether some runs are so unlikely that they need logarithms throughout. */
  boolean hasRemote() {
    return !remote.isEmpty();
  }

  /** Of those runs, under this or a nearby course. */
  double remote(Course course) {
    return remote(course, 1);
  }

  /** Of an even sample of about so many of them. */
  double remoteSample(Course course, int size) {
    return remote(course, Math.max(1, remote.size() / size));
  }

  private double remote(Course course, int every) {
    double log = 0;
    for (int at = 0; at < remote.size() && log > Logs.NEVER; at += every) {
      int run = remote.get(at);
      log += runs.times[run] * Walk.inLogs(course, runs.first[run], runs.length[run]);
    }
    return log;
  }

  private static Total share(Course course, Runs runs, boolean sloped, int share, int shares) {
    var total = new Total(runs, sloped ? course.inputs() : 0);
    Slopes slopes = sloped ? new Slopes(course.tape, total.slopes) : null;
    var walk = new Walk(course);
    Shortcut shortcut = course.shortcut();
    int end = (int) ((share + 1L) * runs.count / shares);
    for (int run = (int) ((long) share * runs.count / shares); run < end; run++) {
      double log =
          shortcut != null && runs.length[run] == 1
              ? shortcut.along(runs.first[run], sloped ? runs.times[run] : 0)
              : Double.NaN;
      if (Double.isNaN(log)) {
        log = walk.along(runs.first[run], runs.length[run], runs.times[run], slopes);
      }
      if (Double.isNaN(log)) {
        total.remote.add(run);
      } else {
        total.add(runs.times[run] * log);
      }
    }
    if (slopes != null) {
      if (shortcut != null) {
        shortcut.finish(slopes);
      }
      slopes.unwind();
    }
    return total;
  }

  /** Keeps what rounding loses, which over a million terms would blur the top of the likelihood. */
  private void add(double term) {
    double next = sum + term;
    lost += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
    sum = next;
  }
}
