package org.patina.records;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.patina.fit.Lives;
import org.patina.lang.value.ColumnRole;
import org.patina.table.Column;
import org.patina.table.Row;
import org.patina.table.Table;

/** Reads a table that has one lifetime in each row. */
final class LifeReader {
  /** A column that may be left empty. */
  private record Extra(Column column, Clock.Times times) {}

  private static final Spellings<Boolean> OUTCOMES = new Spellings<>();

  static {
    for (String word :
        List.of("1", "yes", "y", "true", "failed", "failure", "ja", "oui", "wahr", "vrai")) {
      OUTCOMES.put(word, true);
    }
    for (String word :
        List.of(
            "0",
            "no",
            "n",
            "false",
            "working",
            "running",
            "censored",
            "suspended",
            "suspension",
            "nein",
            "non",
            "falsch",
            "faux")) {
      OUTCOMES.put(word, false);
    }
  }

  private final Source source;
  private final Clock clock;
  private final Ledger ledger;
  private final Optional<Column> assets;
  private final Column outcomes;
  private final Column ends;
  private final Clock.Times endTimes;
  private final Optional<Extra> entry;
  private final Optional<Extra> working;
  private final Namesakes namesakes;

  private final DoubleStream.Builder entries = DoubleStream.builder();
  private final DoubleStream.Builder lastWorking = DoubleStream.builder();
  private final DoubleStream.Builder firstFailed = DoubleStream.builder();
  private final IntStream.Builder rows = IntStream.builder();

  private int survivors;
  private int untimedSurvivors;
  private int firstUntimed;

  LifeReader(Source source, Clock clock, Ledger ledger) {
    this.source = source;
    this.clock = clock;
    this.ledger = ledger;
    assets = source.find(ColumnRole.ASSET);
    outcomes = source.column(ColumnRole.FAILED);
    ends = source.column(clock.role());
    endTimes = clock.times(ends);
    entry = source.find(ColumnRole.ENTRY).map(it -> new Extra(it, clock.times(it)));
    working = source.find(ColumnRole.LAST_WORKING).map(it -> new Extra(it, clock.times(it)));
    namesakes = new Namesakes(source);
  }

  Records read() {
    Table.Count read =
        source.table.forEach(
            row -> {
              try {
                life(row);
              } catch (Unusable why) {
                ledger.row(row.number(), why);
              }
            });
    var lives =
        new Lives(
            entries.build().toArray(),
            lastWorking.build().toArray(),
            firstFailed.build().toArray(),
            rows.build().toArray());
    ledger.requireFairSample(lives.count());
    requireSurvivors();
    namesakes.report(ledger);
    Account account = ledger.account(read, lives.count(), lives.count(), lives.count(), 0);
    return new Records(
        Optional.empty(), Optional.of(lives), Optional.empty(), true, account, ledger.warnings());
  }

  private void life(Row row) {
    Optional<String> name =
        assets
            .filter(column -> !row.isMissing(column))
            .map(column -> Namesakes.notASummary(Unusable.textOf(row, column)));
    boolean failed = hasFailed(row);
    survivors += failed ? 0 : 1;
    if (!failed && row.isMissing(ends) && untimedSurvivors++ == 0) {
      firstUntimed = row.number();
    }
    Moment installed = clock.installed(row);
    double end = clock.notNegative(endTimes.of(row, installed), row, ends, installed);
    // Records that began before the asset did cover all of its life.
    double from = Math.max(0, upTo(end, entry, row, installed).orElse(0));
    double worked = failed ? Math.max(from, upTo(end, working, row, installed).orElse(end)) : end;
    double[] life = {
      from, worked, failed ? end : Double.POSITIVE_INFINITY, installed.secondsSince(Moment.EPOCH)
    };
    // Without names, equal rows are ties.
    if (name.isPresent() && namesakes.repeats(name.get(), row.number(), life)) {
      ledger.row(row.number(), Reason.REPEATED);
      return;
    }
    entries.add(clock.time(life[0]));
    lastWorking.add(clock.time(life[1]));
    firstFailed.add(clock.time(life[2]));
    rows.add(row.number());
  }

  private boolean hasFailed(Row row) {
    if (row.isMissing(outcomes)) {
      throw Unusable.missing(Reason.NO_OUTCOME, outcomes);
    }
    String cell = Unusable.textOf(row, outcomes);
    return OUTCOMES
        .find(cell)
        .orElseThrow(
            () ->
                new Unusable(
                    Reason.UNKNOWN,
                    cell,
                    () ->
                        Unusable.quoted(cell)
                            + " in "
                            + outcomes.label()
                            + " does not say whether the asset failed"));
  }

  /** The time in a cell that may be empty, and must not lie after the end of the life. */
  private OptionalDouble upTo(double end, Optional<Extra> extra, Row row, Moment installed) {
    if (extra.isEmpty() || row.isMissing(extra.get().column)) {
      return OptionalDouble.empty();
    }
    double ticks = extra.get().times.of(row, installed);
    if (ticks > end) {
      throw new Unusable(
          Reason.AGES_REVERSED,
          "",
          () -> extra.get().column.label() + " lies after " + ends.label());
    }
    return OptionalDouble.of(ticks);
  }

  /** A column of failure dates is empty for all that still work, and the rest lived too short. */
  private void requireSurvivors() {
    if ((long) untimedSurvivors * Ledger.TOLERATED_ONE_IN > survivors) {
      throw Fault.MISSING_CELL.raise(
          source.placeOf(clock.role()),
          firstUntimed,
          source.at(firstUntimed)
              + ("the asset still works, and " + ends.label() + " has no value. The table has ")
              + Account.count(untimedSurvivors, "such row")
              + ", and without them the lives would seem too short. Fill in the "
              + clock.role().word()
              + " at which each was last known to work.");
    }
  }
}
