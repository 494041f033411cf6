package org.patina.table;

import org.jspecify.annotations.Nullable;

/**
 * The user's answers to what a table may leave open, and the words that tell how to give them. An
 * answer that is null is worked out from the cells.
 */
public record Conventions(
    @Nullable String sheet,
    @Nullable DecimalMark decimalMark,
    @Nullable DateOrder dateOrder,
    Advice advice) {
  public static final Conventions NONE = new Conventions(null, null, null, Advice.EDIT_THE_TABLE);

  /** What stands between the whole part of a number and its fraction. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** The order in a date such as 01/02/03. One that starts with a four-digit year needs none. */
  public enum DateOrder {
    DAY_MONTH_YEAR,
    MONTH_DAY_YEAR,
    YEAR_MONTH_DAY
  }

  /** Full sentences that end a refusal, such as "Add --decimal comma or --decimal point." */
  public record Advice(String sheet, String decimalMark, String dateOrder) {
    public static final Advice EDIT_THE_TABLE =
        new Advice(
            "Save the sheet that you mean as a file of its own.",
            "Save the table as xlsx, or write its numbers with more or fewer than three decimals.",
            "Write the dates as year-month-day, such as 2024-01-31.");
  }

  public Conventions withSheet(@Nullable String name) {
    return new Conventions(name, decimalMark, dateOrder, advice);
  }

  public Conventions withDecimalMark(@Nullable DecimalMark mark) {
    return new Conventions(sheet, mark, dateOrder, advice);
  }

  public Conventions withDateOrder(@Nullable DateOrder order) {
    return new Conventions(sheet, decimalMark, order, advice);
  }

  public Conventions withAdvice(Advice words) {
    return new Conventions(sheet, decimalMark, dateOrder, words);
  }
}
