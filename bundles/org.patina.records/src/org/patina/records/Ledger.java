package org.patina.records;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.patina.model.PatinaPackage.Literals;
import org.patina.records.Account.LeftOut;
import org.patina.table.Table;

/** Keeps count of what is left out and why, and says which of it deserves a warning or an error. */
final class Ledger {
  private static final int ROWS_SHOWN = 5;
  private static final int TEXTS_SHOWN = 8;

  /** Beyond one in so many, what is lost is no stray slip, and what remains is no fair sample. */
  static final int TOLERATED_ONE_IN = 10;

  private static final class Entry {
    int count;
    final TreeSet<Integer> rows = new TreeSet<>();
    final Set<String> texts = new LinkedHashSet<>();
    String firstCause = "";
  }

  private final Source source;
  private final Map<Reason, Entry> rows = new EnumMap<>(Reason.class);
  private final Map<Reason, Entry> cells = new EnumMap<>(Reason.class);
  private final List<RecordProblem> remarks = new ArrayList<>();

  Ledger(Source source) {
    this.source = source;
  }

  void row(int row, Reason reason) {
    note(rows, row, reason, null);
  }

  void row(int row, Unusable why) {
    note(rows, row, why.reason, why);
  }

  /** A visit is a row or, with one column a year, a cell. */
  void visit(int row, Reason reason) {
    note(source.isYearly() ? cells : rows, row, reason, null);
  }

  void visit(int row, Unusable why) {
    note(source.isYearly() ? cells : rows, row, why.reason, why);
  }

  void warn(RecordProblem warning) {
    remarks.add(warning);
  }

  private static void note(
      Map<Reason, Entry> book, int row, Reason reason, @Nullable Unusable why) {
    Entry entry = book.computeIfAbsent(reason, unused -> new Entry());
    if (why != null) {
      if (entry.count == 0 || row < entry.rows.first()) {
        entry.firstCause = why.cause();
      }
      if (!why.cell.isEmpty() && entry.texts.size() <= TEXTS_SHOWN) {
        entry.texts.add(why.cell);
      }
    }
    entry.count++;
    if (entry.rows.size() < ROWS_SHOWN || row < entry.rows.last()) {
      entry.rows.add(row);
      if (entry.rows.size() > ROWS_SHOWN) {
        entry.rows.pollLast();
      }
    }
  }

  /** Refuses a table of which too much could not be understood, beside so much that could. */
  void requireFairSample(int understood) {
    for (Map<Reason, Entry> book : List.of(rows, cells)) {
      List<Map.Entry<Reason, Entry>> losses =
          book.entrySet().stream().filter(it -> it.getKey().isLoss()).toList();
      long lost = losses.stream().mapToLong(it -> it.getValue().count).sum();
      if (lost * TOLERATED_ONE_IN > lost + understood) {
        var worst = Collections.max(losses, Comparator.comparingInt(it -> it.getValue().count));
        RecordProblem problem =
            problem(
                worst.getKey(),
                worst.getValue(),
                book.equals(rows) ? "row" : "cell",
                ", too many to fit without");
        throw RecordsException.of(List.of(problem));
      }
    }
  }

  List<RecordProblem> warnings() {
    List<RecordProblem> warnings = new ArrayList<>(remarks);
    for (Reason reason : Reason.values()) {
      if (reason.fault != null) {
        Optional.ofNullable(rows.get(reason))
            .ifPresent(it -> warnings.add(problem(reason, it, "row", ", left out")));
        Optional.ofNullable(cells.get(reason))
            .ifPresent(it -> warnings.add(problem(reason, it, "cell", ", left out")));
      }
    }
    return List.copyOf(warnings);
  }

  private RecordProblem problem(Reason reason, Entry entry, String noun, String fate) {
    List<String> texts = entry.texts.stream().limit(TEXTS_SHOWN).map(Unusable::quoted).toList();
    String listed =
        texts.size() < 2
            ? ""
            : ": " + String.join(", ", texts) + (entry.texts.size() > TEXTS_SHOWN ? ", ..." : "");
    int row = entry.rows.first();
    return Objects.requireNonNull(reason.fault)
        .warning(
            source.placeOf(reason),
            row,
            source.at(row)
                + entry.firstCause
                + ". The table has "
                + Account.count(entry.count, "such " + noun)
                + fate
                + listed
                + ". "
                + (reason == Reason.UNKNOWN ? source.fixForUnknownCells() : reason.fix()));
  }

  /**
   * Closes the books.
   *
   * @throws RecordsException if nothing is left to fit
   */
  Account account(Table.Count read, int rowsUsed, int assets, int observations, int splits) {
    List<LeftOut> leftOut = new ArrayList<>(listed(rows));
    if (read.repeatedHeaders() > 0) {
      leftOut.add(new LeftOut("header", "the header again", read.repeatedHeaders(), List.of()));
    }
    var account =
        new Account(
            source.name(),
            read.rows() + read.repeatedHeaders(),
            rowsUsed,
            assets,
            observations,
            splits,
            List.copyOf(leftOut),
            listed(cells));
    if (observations == 0) {
      throw Fault.NO_RECORDS.raise(
          source.placeOf(Literals.DATASET__FILE),
          0,
          read.rows() == 0
              ? source.name() + " has no rows below its header. Export the table again."
              : "Nothing is left to fit. "
                  + String.join(" ", account.lines())
                  + " Check that `columns` gives each role the right heading.");
    }
    return account;
  }

  private static List<LeftOut> listed(Map<Reason, Entry> book) {
    List<LeftOut> listed = new ArrayList<>();
    book.forEach(
        (reason, it) ->
            listed.add(new LeftOut(reason.code(), reason.words, it.count, List.copyOf(it.rows))));
    return List.copyOf(listed);
  }
}
