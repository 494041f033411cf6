package org.patina.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.table.Conventions.NONE;

import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.table.Conventions.DecimalMark;

class NumbersTest extends TableFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "12|12",
        "1.5|1.5",
        "1,5|1.5",
        ".5|0.5",
        "5.|5",
        "0.125|0.125",
        "0,125|0.125",
        "1234.567|1234.567",
        "1,234.5|1234.5",
        "1.234,5|1234.5",
        "1.234.567|1234567",
        "1,234,567|1234567",
        "12,34,567.5|1234567.5",
        "1 234,5|1234.5",
        "1\u00a0234|1234",
        "1\u202f234.5|1234.5",
        "1'234.5|1234.5",
        "1’234|1234",
        "7%|0.07",
        "12,5\u00a0%|0.125",
        "1e-3|0.001",
        "1,5E+03|1500",
        "1.234e2|123.4",
        "−2,5|-2.5",
        "1e−2|0.01",
        "+3|3",
        "-0|0",
        "１２．５|12.5",
        "0.1234567890123456789|0.1234567890123456789"
      })
  void readsASpelling(String cell, double value) {
    assertThat(numbers(column(cell), NONE)).containsExactly(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NaN",
        "Infinity",
        "1e999",
        "1e99999999999",
        "1d",
        "0x10",
        "-",
        ".",
        "%",
        "e5",
        "1e",
        "1 2",
        "1,23,4",
        "1.2.3",
        "1 234'567",
        "10²",
        "5 km",
        "<5",
        "1-2",
        "1/2",
        "--1",
        "TRUE",
        "01.02.2024"
      })
  void doesNotTakeForANumber(String cell) {
    assertThat(numbers(column(cell), NONE)).containsExactly('"' + cell + "\" is not a number");
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "fr-FR", "de-CH", "sv-SE"})
  void readsWhatTheJdkWrites(String locale) {
    DecimalFormat format =
        new DecimalFormat(
            "#,##0.###", DecimalFormatSymbols.getInstance(Locale.forLanguageTag(locale)));
    List<Double> values =
        new Random(1)
            .ints(300, -9_999_999, 9_999_999)
            .mapToObj(n -> n / Math.pow(10, Math.abs(n % 4)))
            .toList();
    assertThat(numbers(column(values.stream().map(format::format).toArray(String[]::new)), NONE))
        .isEqualTo(values);
  }

  @Test
  void aLaterCellDecidesForTheWholeColumn() {
    assertThat(numbers(column("1.234", "7", "2.5"), NONE)).containsExactly(1.234, 7.0, 2.5);
    assertThat(numbers(column("1.234", "7", "2,5"), NONE)).containsExactly(1234.0, 7.0, 2.5);
    assertThat(numbers(column("1,234", "1,000,000"), NONE)).containsExactly(1234.0, 1e6);
  }

  @Test
  void asksInTheCallersWordsWhenNoCellDecides() {
    Conventions advised = NONE.withAdvice(new Conventions.Advice("", "Add --decimal.", ""));
    assertRefused(
        () -> numbers(column("7", "1,234"), advised),
        "t.csv, row 3, column \"x\": \"1,234\" is 1234 with a decimal point and 1.234 with a decimal comma",
        "Add --decimal.");
  }

  @Test
  void anAnswerBinds() {
    assertThat(numbers(column("1,234", "1.5"), NONE.withDecimalMark(DecimalMark.COMMA)))
        .containsExactly(1.234, "\"1.5\" is not a number with a decimal comma");
  }

  @Test
  void refusesBothMarksInOneColumn() {
    assertRefused(
        () -> numbers(column("1.234", "1.5", "2,5"), NONE),
        "row 4",
        "\"2,5\" needs a decimal comma",
        "\"1.5\" in row 3");
  }

  @Test
  void columnsMayShareTheirMark() {
    assertThat(
            values(
                file("x;y\n1.234;0,5"),
                NONE,
                "x",
                table -> table.numbers(table.columns()).get(0)::of))
        .containsExactly(1234.0);
  }

  @Test
  void missingValuesDecideNothing() {
    Path file = column("1.234", "-9.9", "N/A", "0,0", "#N/A", "2,5");
    assertThat(
            values(
                file,
                NONE,
                "x",
                table -> {
                  NumberColumn x =
                      table.numbers(
                          table.column("x").withMissing(List.of("-9.9", "n/a", "0", "#N/A")));
                  return row -> row.isMissing(x.column()) ? "missing" : x.of(row);
                }))
        .containsExactly(1234.0, "missing", "missing", "missing", "missing", 2.5);
  }

  @Test
  void aTotalIsNoRecord() {
    assertThat(numbers(file("id,x\nTotal,1\nB,2\nTotal:,3\n"), NONE))
        .containsExactly(1.0, 2.0, "the row holds totals");
  }

  @Test
  void aBadCellThatNobodyCatchesRefusesTheTable() {
    try (Table table = Table.open(column("1", "two"), NONE, List.of("x"))) {
      NumberColumn x = table.numbers(table.column("x"));
      assertRefused(
          () -> table.forEach(x::of), "t.csv, row 3, column \"x\": \"two\" is not a number.");
    }
  }
}
