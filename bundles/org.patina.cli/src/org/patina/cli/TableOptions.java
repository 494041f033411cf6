package org.patina.cli;

import org.jspecify.annotations.Nullable;
import org.patina.table.Conventions;
import picocli.CommandLine.Option;

/** The options that settle what a table leaves open. */
final class TableOptions {
  enum DateStart {
    DAY(Conventions.DateOrder.DAY_MONTH_YEAR),
    MONTH(Conventions.DateOrder.MONTH_DAY_YEAR),
    YEAR(Conventions.DateOrder.YEAR_MONTH_DAY);

    final Conventions.DateOrder order;

    DateStart(Conventions.DateOrder order) {
      this.order = order;
    }
  }

  @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
  private @Nullable String sheet;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, where the cells leave it open.")
  private Conventions.@Nullable DecimalMark decimal;

  @Option(
      names = "--dates",
      paramLabel = "PART",
      description = "What dates start with, where the cells leave it open: day, month or year.")
  private @Nullable DateStart dates;

  Conventions conventions(Conventions.Advice advice) {
    return new Conventions(sheet, decimal, dates == null ? null : dates.order, advice);
  }
}
