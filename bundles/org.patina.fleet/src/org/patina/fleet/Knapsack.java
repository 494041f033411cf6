package org.patina.fleet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses which of one year's tasks to defer. */
final class Knapsack {
  /** Among up to so many tasks, the best choice is searched for. */
  static final int FEW = 40;

  private static final int MOST_SUBSETS = 20_000;

  private record Subset(double freed, double harm, @Nullable Entry last, @Nullable Subset rest) {}

  private Knapsack() {}

  /** Those that free enough and lose least for it, or else all. */
  static List<Entry> cheapest(List<Entry> due, double needed) {
    List<Entry> chosen = greedy(due, needed);
    return due.size() > FEW ? chosen : cheaper(due, needed, chosen);
  }

  /** Keeps every subset that no other beats in both money and loss, after Nemhauser and Ullmann. */
  private static List<Entry> cheaper(List<Entry> due, double needed, List<Entry> known) {
    double bound = known.stream().mapToDouble(Knapsack::harm).sum();
    List<Subset> front = List.of(new Subset(0, 0, null, null));
    for (Entry entry : due) {
      List<Subset> all = new ArrayList<>(front);
      front.forEach(
          it ->
              all.add(
                  new Subset(
                      Math.min(needed, it.freed() + freed(entry)),
                      it.harm() + harm(entry),
                      entry,
                      it)));
      all.sort(Comparator.comparingDouble(Subset::harm).thenComparingDouble(it -> -it.freed()));
      front = new ArrayList<>();
      for (Subset subset : all) {
        if (subset.harm() < bound
            && (front.isEmpty() || subset.freed() > front.get(front.size() - 1).freed())) {
          front.add(subset);
        }
      }
      if (front.isEmpty() || front.size() > MOST_SUBSETS) {
        return known;
      }
    }
    List<Entry> best = new ArrayList<>();
    Subset fullest = front.get(front.size() - 1);
    for (Subset at = fullest; at != null && at.last() != null; at = at.rest()) {
      best.add(at.last());
    }
    // What gains by waiting does no harm, so the search may have taken more of it than is needed.
    return fullest.freed() < needed ? known : greedy(best, needed);
  }

  /** A gain is no reason to defer a task that the budget can pay for. */
  private static double harm(Entry entry) {
    return Math.max(0, loss(entry));
  }

  private static List<Entry> greedy(List<Entry> due, double needed) {
    List<Entry> sorted = new ArrayList<>(due);
    sorted.sort(Comparator.comparingDouble(it -> loss(it) / freed(it)));
    int count = 0;
    double missing = needed;
    while (count < sorted.size() && freed(sorted.get(count)) < missing) {
      missing -= freed(sorted.get(count++));
    }
    if (count == sorted.size()) {
      return sorted;
    }
    // The last gap may be closed more cheaply by a smaller task, or make earlier ones needless.
    double gap = missing;
    Entry last =
        sorted.stream()
            .skip(count)
            .filter(it -> freed(it) >= gap)
            .min(Comparator.comparingDouble(Knapsack::loss))
            .orElseThrow();
    double spare = freed(last) - gap;
    List<Entry> chosen = new ArrayList<>(List.of(last));
    for (int at = count - 1; at >= 0; at--) {
      Entry entry = sorted.get(at);
      if (freed(entry) <= spare) {
        spare -= freed(entry);
      } else {
        chosen.add(entry);
      }
    }
    return chosen;
  }

  private static double loss(Entry entry) {
    return entry.loss(entry.deferred);
  }

  private static double freed(Entry entry) {
    return entry.freed(entry.deferred);
  }
}
