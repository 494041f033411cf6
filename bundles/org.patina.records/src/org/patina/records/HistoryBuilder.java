package org.patina.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patina.fit.Histories;
import org.patina.lang.scoping.Spans;

/** Puts visits together as histories, without what repeats, contradicts or tells nothing. */
final class HistoryBuilder {
  private record Improvement(String asset, int earlier, int later) {}

  private final Visits visits;
  private final Clock clock;
  private final Conditions conditions;
  private final Ledger ledger;

  /** Whether the state is only known through signals, so that each history starts from new. */
  final boolean hidden;

  private final List<String> names = new ArrayList<>();
  private final IntStream.Builder starts = IntStream.builder();
  private final double[] ages;
  private final double[] findings;
  private final int[] rows;
  private int count;

  final BitSet usedRows = new BitSet();
  private int assets;
  private int improvements;
  private @Nullable Improvement first;

  /** It splits at every improvement; the caller decides whether that may stand. */
  HistoryBuilder(Visits visits, Clock clock, Conditions conditions, Ledger ledger) {
    this.visits = visits;
    this.clock = clock;
    this.conditions = conditions;
    this.ledger = ledger;
    hidden =
        IntStream.range(0, visits.count()).anyMatch(i -> conditions.isSignal(visits.finding(i)));
    ages = new double[visits.count()];
    findings = new double[visits.count()];
    rows = new int[visits.count()];
  }

  Histories build() {
    visits.forEachAsset(this::asset);
    return new Histories(
        Collections.unmodifiableList(names),
        starts.add(count).build().toArray(),
        Arrays.copyOf(ages, count),
        Arrays.copyOf(findings, count),
        Arrays.copyOf(rows, count));
  }

  int assets() {
    return assets;
  }

  int improvements() {
    return improvements;
  }

  private void asset(String name, int[] own) {
    int size = distinct(name, own);
    int histories = names.size();
    double origin = clock.tellsAge() || size == 0 ? 0 : visits.ticks(own[0]);
    int start = count;
    int previous = -1;
    for (int i = 0; i < size; i++) {
      int visit = own[i];
      if (previous >= 0
          && !hidden
          && conditions.improves(visits.finding(previous), visits.finding(visit))) {
        improvements++;
        if (first == null || visits.row(visit) < visits.row(first.later)) {
          first = new Improvement(name, previous, visit);
        }
        close(name, start);
        start = count;
      } else if (previous >= 0 && conditions.isFailed(visits.finding(previous))) {
        ledger.visit(visits.row(visit), Reason.AFTER_FAILURE);
        continue;
      }
      ages[count] = clock.time(visits.ticks(visit) - origin);
      findings[count] = visits.finding(visit);
      rows[count++] = visits.row(visit);
      previous = visit;
    }
    close(name, start);
    assets += names.size() > histories ? 1 : 0;
  }

  /** Keeps the history that has grown from a visit on, if it tells anything. */
  private void close(String name, int start) {
    if (count - start == 1 && !hidden) {
      ledger.visit(rows[--count], Reason.SINGLE_VISIT);
    } else if (count > start) {
      names.add(name);
      starts.add(start);
      Arrays.stream(rows, start, count).forEach(usedRows::set);
    }
  }

  /** Moves one visit for each time to the front, unless its rows disagree. Returns how many. */
  private int distinct(String name, int[] own) {
    int kept = 0;
    int next = 0;
    while (next < own.length) {
      int start = next++;
      int visit = own[start];
      int rival = -1;
      for (; next < own.length && visits.ticks(own[next]) == visits.ticks(visit); next++) {
        if (rival < 0 && visits.finding(own[next]) != visits.finding(visit)) {
          rival = own[next];
        }
      }
      if (rival < 0) {
        for (int i = start + 1; i < next; i++) {
          ledger.visit(visits.row(own[i]), Reason.REPEATED);
        }
        own[kept++] = visit;
      } else {
        Unusable why = contradiction(name, visit, rival);
        Arrays.stream(own, start, next).forEach(it -> ledger.visit(visits.row(it), why));
      }
    }
    return kept;
  }

  private Unusable contradiction(String name, int one, int other) {
    return new Unusable(
        Reason.CONTRADICTED,
        "",
        () ->
            ("asset " + Unusable.quoted(name) + " is " + conditions.describe(visits.finding(one)))
                + (" here, and " + conditions.describe(visits.finding(other)))
                + (" at the same time in row " + visits.row(other)));
  }

  /** Refuses the records if a condition improved. */
  void requireNoImprovement(Source source) {
    if (first == null) {
      return;
    }
    double earlier = visits.finding(first.earlier);
    double later = visits.finding(first.later);
    int row = visits.row(first.later);
    throw Fault.CONDITION_IMPROVES.raise(
        Spans.of(source.data),
        row,
        source.at(row)
            + ("asset " + Unusable.quoted(first.asset) + " improves from ")
            + conditions.describe(earlier)
            + (source.isYearly() ? "" : " in row " + visits.row(first.earlier))
            + (" to " + conditions.describe(later))
            + ", which the model does not allow. The table has "
            + Account.count(improvements, "such step")
            + ". That is usually a repair: add `split at repairs` to this block, to start a new"
            + " history there. "
            + conditions.allowing(earlier, later));
  }
}
