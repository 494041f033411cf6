package org.patina.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.patina.engine.Refusal;
import org.patina.exchange.ImportOptions.Content;
import org.patina.fit.Lives;
import org.patina.lang.value.CalendarUnit;
import org.patina.lang.value.ColumnRole;
import org.patina.records.Records;
import org.patina.table.Table;

/** Writes a model that is ready to be fitted to a table of records. */
final class RecordImport {
  /** More different numbers than this are measurements, unless the user says otherwise. */
  private static final int MOST_GRADES = 12;

  private final Table table;
  private final DataBlock block;
  private final ImportOptions options;
  private final Draft draft;

  RecordImport(Table table, DataBlock block, ImportOptions options, Draft draft) {
    this.table = table;
    this.block = block;
    this.options = options;
    this.draft = draft;
  }

  void write() {
    RecordColumns columns = RecordColumns.of(table, options);
    var survey = new Survey(table, columns, options);
    String unit = describe(columns, survey);
    Content content = content(columns, survey);
    options.requireSuiting(content);
    if (content == Content.LIFETIMES) {
      lifetime(block.read("lifetime exponential(1)", unit, draft).lives().orElseThrow());
    } else if (content == Content.STATES) {
      new StateImport(block, options, draft, survey).write(unit, !columns.years.isEmpty());
    } else {
      Records records =
          block.read("step 1\nwear normal(mean = age, sd = sqrt(age))\nfails at 1", unit, draft);
      boolean aged =
          columns.roles.containsKey(ColumnRole.AGE)
              || columns.roles.containsKey(ColumnRole.INSTALLED);
      new WearImport(records.histories().orElseThrow(), options, draft)
          .write(block, aged, survey.zeros);
    }
    draft.data(block.text());
  }

  private Content content(RecordColumns columns, Survey survey) {
    if (columns.lives()) {
      return Content.LIFETIMES;
    }
    if (options.content() != null) {
      return options.content();
    }
    boolean measured =
        survey.isNumeric()
            && survey.labels().size() > MOST_GRADES
            && options.cuts().isEmpty()
            && options.states().isEmpty();
    return measured || options.failsAt() != null ? Content.WEAR : Content.STATES;
  }

  /** Says in the block how the table is laid out. Returns the unit in which its times are read. */
  private String describe(RecordColumns columns, Survey survey) {
    List<String> roles = new ArrayList<>();
    columns.roles.forEach(
        (role, column) -> roles.add(role.word() + " = " + ModelText.quoted(column.heading())));
    block.add("columns(" + String.join(", ", roles) + ")");
    if (options.columns().size() < roles.size()) {
      draft.note(
          "The columns are read as " + String.join(", ", roles) + ". --column names others.");
    }
    if (!columns.years.isEmpty()) {
      block.add("years " + columns.years.firstKey() + " to " + columns.years.lastKey());
    }
    if (!survey.missing.isEmpty()) {
      block.add(
          "missing "
              + survey.missing.stream().map(ModelText::quoted).collect(Collectors.joining(", ")));
    }
    if (!columns.roles.containsKey(ColumnRole.AGE)) {
      if (CalendarUnit.named(draft.unit("year")).isEmpty()) {
        throw new Refusal(
            "Dates do not convert to that time unit. Give --time-unit hour, day, week, month or year.");
      }
      return draft.unit("year");
    }
    Optional<String> own = columns.ageUnit();
    if (own.isEmpty()) {
      return Objects.requireNonNullElse(options.timeUnit(), "year");
    }
    String unit = draft.unit(own.get());
    if (!unit.replaceFirst("s$", "").equals(own.get())) {
      if (CalendarUnit.named(unit).isEmpty() || CalendarUnit.named(own.get()).isEmpty()) {
        throw new Refusal(
            "The heading gives the ages in `"
                + own.get()
                + "`, which does not convert to `"
                + unit
                + "`. Leave out --time-unit.");
      }
      block.add("ages in " + own.get() + "s");
    }
    return unit;
  }

  /** A Weibull law starts as the exponential that fits best. */
  private void lifetime(Lives lives) {
    double exposure = 0;
    int failures = 0;
    for (int life = 0; life < lives.count(); life++) {
      boolean failed = Double.isFinite(lives.firstFailed(life));
      failures += failed ? 1 : 0;
      exposure +=
          (lives.lastWorking(life) + (failed ? lives.firstFailed(life) : lives.lastWorking(life)))
                  / 2
              - lives.entry(life);
    }
    if (failures == 0 || exposure <= 0) {
      throw new Refusal(
          "No asset has failed after some time in service, so no lifetime can be estimated. Check the columns.");
    }
    draft.note("Read as lifetimes, of which " + failures + " ended in failure.");
    draft.guess("steepness", 1, "");
    draft.guess("life", exposure / failures, "");
    draft.line("lifetime weibull(shape = steepness, scale = life)");
    draft.withoutInspection();
    draft.task("The Weibull law is only a start. Fit others too, and compare their AIC.");
  }
}
