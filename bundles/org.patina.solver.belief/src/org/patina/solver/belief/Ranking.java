package org.patina.solver.belief;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.patina.engine.Numerals;

/** Beliefs in rising order of their mean score, to be cut into ranges with one decision each. */
final class Ranking {
  /** Closer means cannot be told apart by a bound that is written down. */
  private static final double SAME_MEAN = 1e-9;

  private record Entry(double mean, Sample sample) {}

  private final List<Double> scores;
  private final List<Entry> entries = new ArrayList<>();

  Ranking(List<Double> scores, List<Sample> samples) {
    this.scores = scores;
    samples.forEach(sample -> entries.add(new Entry(Line.mean(scores, sample.belief()), sample)));
    entries.sort(Comparator.comparingDouble(Entry::mean));
  }

  /** The ranges with the least regret, highest first, where each line costs a fee (Viterbi). */
  List<Line> ranges(int[] decisions, double fee) {
    double[] least = new double[decisions.length];
    int[] leaders = new int[entries.size()];
    var starts = new BitSet();
    for (int at = 0; at < entries.size(); at++) {
      leaders[at] = Vectors.lowest(least);
      double afresh = canCut(at) ? least[leaders[at]] + fee : Double.POSITIVE_INFINITY;
      for (int choice = 0; choice < decisions.length; choice++) {
        if (afresh < least[choice]) {
          least[choice] = afresh;
          starts.set(at * decisions.length + choice);
        }
        least[choice] += entries.get(at).sample().regret(decisions[choice]);
      }
    }
    List<Line> lines = new ArrayList<>();
    int choice = Vectors.lowest(least);
    for (int at = entries.size() - 1; at > 0; at--) {
      if (starts.get(at * decisions.length + choice)) {
        lines.add(new Line(scores, boundBelow(at), decisions[choice]));
        choice = leaders[at];
      }
    }
    lines.add(Line.always(decisions[choice]));
    return lines;
  }

  /** The line that saves the most when put before others, if any saves anything. */
  Optional<Line> exception(List<Line> lines, int[] decisions) {
    double[] saved = new double[decisions.length];
    double most = 0;
    int cut = 0;
    int chosen = 0;
    for (int at = entries.size() - 1; at > 0; at--) {
      Sample sample = entries.get(at).sample();
      double regret = sample.regret(Line.decide(lines, sample.belief()));
      for (int choice = 0; choice < decisions.length; choice++) {
        saved[choice] += regret - sample.regret(decisions[choice]);
        if (saved[choice] > most && canCut(at)) {
          most = saved[choice];
          cut = at;
          chosen = decisions[choice];
        }
      }
    }
    return cut == 0 ? Optional.empty() : Optional.of(new Line(scores, boundBelow(cut), chosen));
  }

  private boolean canCut(int at) {
    return at > 0 && entries.get(at).mean() - entries.get(at - 1).mean() > SAME_MEAN;
  }

  /** The number with the fewest digits that lies well inside the gap below an entry. */
  private double boundBelow(int at) {
    double high = entries.get(at).mean();
    double gap = high - entries.get(at - 1).mean();
    double middle = high - gap / 2;
    int digits = 1;
    while (Math.abs(Numerals.rounded(middle, digits) - middle) > 0.4 * gap) {
      digits++;
    }
    return Numerals.rounded(middle, digits);
  }
}
