package org.patina.lang.validation;

import static org.patina.lang.value.ColumnRole.AGE;
import static org.patina.lang.value.ColumnRole.ASSET;
import static org.patina.lang.value.ColumnRole.CONDITION;
import static org.patina.lang.value.ColumnRole.DATE;
import static org.patina.lang.value.ColumnRole.FAILED;
import static org.patina.lang.value.ColumnRole.INSTALLED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.ColumnRole;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.Reliance;
import org.patina.lang.value.Units;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Band;
import org.patina.model.Column;
import org.patina.model.Dataset;
import org.patina.model.Model;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.YearColumns;

/**
 * Finds what keeps a {@code data} block from being read, without opening its table. Most of it is
 * only a warning, since no study needs the block.
 */
public final class DataCheck {
  private final Dataset data;
  private final Kind kind;
  private final Units units;
  private final List<Problem> problems = new ArrayList<>();

  private DataCheck(Dataset data) {
    this.data = data;
    kind = Kind.declaredBy(data.getComponent()).get(0);
    units = Values.of((Model) data.eContainer(), Map.of()).units();
  }

  /** The problems of a block whose names are known and whose component is sound. */
  public static List<Problem> of(Dataset data) {
    var check = new DataCheck(data);
    check.roles();
    check.lines();
    if (check.problems.isEmpty()) {
      check.clashes();
    }
    if (check.problems.isEmpty()) {
      check.gaps();
    }
    check.ranges();
    check.years();
    check.ageUnit();
    return check.problems;
  }

  private void roles() {
    List<String> known =
        Stream.of(ColumnRole.values())
            .filter(role -> role.suits(kind == Kind.LIFETIME))
            .map(ColumnRole::word)
            .toList();
    for (Column column : data.getColumns()) {
      if (!known.contains(column.getRole())) {
        Problem problem =
            Mistake.UNKNOWN_ROLE.at(
                Spans.of(column, Literals.COLUMN__ROLE),
                "The records of a component with "
                    + kind.phrase()
                    + " have no column `"
                    + column.getRole()
                    + "`. ");
        problems.add(Phrases.offering(problem, column.getRole(), known));
      }
    }
  }

  private void lines() {
    if (kind == Kind.LIFETIME) {
      String row = "Each row of a table of lifetimes is one whole life. Remove this line.";
      unsuited(Literals.DATASET__YEARS, row);
      unsuited(Literals.DATASET__SPLIT_AT_REPAIRS, row);
      unsuited(
          Literals.DATASET__FAILURE_TIMES,
          "A lifetime's failure is exact unless its row says when it last worked. Remove this"
              + " line, and name such a column as `last_working`.");
    } else if (kind == Kind.WEAR) {
      unsuited(
          Literals.DATASET__FAILURE_TIMES,
          "Wear is fitted to its measurements, not to failures. Remove this line.");
    }
  }

  private void unsuited(EStructuralFeature line, String message) {
    if (data.eIsSet(line)) {
      conflict(Spans.of(data, line), message);
    }
  }

  private void clashes() {
    if (data.getYears() != null) {
      for (ColumnRole role : List.of(AGE, DATE, CONDITION)) {
        clash(role, "With `years`, the yearly columns give each condition and its time.");
      }
    } else if (has(AGE)) {
      clash(DATE, "`age` already says when each row was recorded.");
      clash(INSTALLED, "`installed` turns a `date` into an age, and the table has an `age`.");
    }
    if (!problems.isEmpty() || (data.getYears() == null && !has(DATE))) {
      return;
    }
    if (units.length("year").isEmpty()) {
      conflict(
          DATE.in(data).map(Spans::of).orElseGet(() -> Spans.of(data, Literals.DATASET__YEARS)),
          "Dates do not convert to the model's time unit. Give the model one of the calendar, such"
              + " as `time unit year`, or the table a column for `age`.");
    }
    unsuited(Literals.DATASET__AGE_UNIT, "This table has dates, and no ages. Remove this line.");
  }

  private void clash(ColumnRole role, String cause) {
    role.in(data)
        .ifPresent(column -> conflict(Spans.of(column), cause + " Remove `" + role.word() + "`."));
  }

  private void conflict(Span place, String message) {
    problems.add(Mistake.CONFLICTING_DATA.at(place, message));
  }

  private void gaps() {
    boolean yearly = data.getYears() != null;
    List<String> lacking = new ArrayList<>();
    if (kind != Kind.LIFETIME && !has(ASSET)) {
      lacking.add(ASSET.word());
    }
    if (!yearly && !has(AGE) && !has(DATE)) {
      lacking.add((has(INSTALLED) ? DATE : AGE).word());
    }
    ColumnRole found = kind == Kind.LIFETIME ? FAILED : CONDITION;
    if (!yearly && !has(found)) {
      lacking.add(found.word());
    }
    if (data.getFile() == null || data.getFile().isBlank()) {
      incomplete("This block names no table. Add a line such as `file \"visits.csv\"`.");
    } else if (!lacking.isEmpty()) {
      incomplete(
          "The records of a component with "
              + kind.phrase()
              + " need "
              + Phrases.listed(lacking)
              + ". Name the table's headings as in `columns("
              + lacking.get(0)
              + " = \"Heading\")`.");
    } else if (!has(AGE) && !has(INSTALLED) && Reliance.isAgeing(data.getComponent())) {
      incomplete(
          "The deterioration of "
              + Phrases.quoted(data.getComponent())
              + " depends on age, which dates alone do not tell. Add `installed = \"Heading\"` to"
              + " `columns`.");
    }
  }

  private void incomplete(String message) {
    problems.add(Mistake.INCOMPLETE_DATA.at(Spans.of(data), message));
  }

  private boolean has(ColumnRole role) {
    return role.in(data).isPresent();
  }

  private void ranges() {
    List<Band> sound = new ArrayList<>();
    for (Band band : data.getBands()) {
      if (band.getLow() <= band.getHigh()) {
        sound.add(band);
      } else {
        problems.add(
            Mistake.REVERSED_RANGE.at(
                Spans.of(band), "This range ends below its start. Write the lower end first."));
      }
    }
    sound.sort(Comparator.comparingDouble(Band::getLow));
    for (int i = 1; i < sound.size(); i++) {
      Band below = sound.get(i - 1);
      double start = sound.get(i).getLow();
      if (start < below.getHigh() || start == below.getLow()) {
        problems.add(
            Mistake.OVERLAPPING_RANGES.at(
                Spans.of(sound.get(i)),
                "This range overlaps that of "
                    + Phrases.quoted(below.getFinding())
                    + ". Move an end. Two ranges may share one, which belongs to the higher."));
      }
    }
  }

  private void years() {
    YearColumns years = data.getYears();
    if (years != null
        && !(isYear(years.getFirst())
            && isYear(years.getLast())
            && years.getFirst() < years.getLast())) {
      problems.add(
          Mistake.BAD_YEARS.at(
              Spans.of(years),
              "`years` takes two years of four digits, the earlier first, as in `years 2000 to"
                  + " 2013`. The columns may stand in any order."));
    }
  }

  private static boolean isYear(double number) {
    return number >= 1000 && number <= 9999 && number == Math.rint(number);
  }

  private void ageUnit() {
    try {
      if (data.getAgeUnit() != null) {
        units.require(data, Literals.DATASET__AGE_UNIT);
      }
    } catch (ValueException e) {
      problems.add(e.problem());
    }
  }
}
