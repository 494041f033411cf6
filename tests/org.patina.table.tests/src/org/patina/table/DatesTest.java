package org.patina.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.table.Conventions.NONE;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.table.Conventions.DateOrder;

class DatesTest extends TableFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-03-31",
        "2024/3/31",
        "2024.03.31.",
        "20240331",
        "31/03/2024",
        "3/31/2024",
        "31.3.2024",
        "31. 3. 2024",
        "31-03-2024",
        "31/03/24",
        "3/31/24",
        "31 Mar 2024",
        "31-MAR-24",
        "31MAR2024",
        "March 31, 2024",
        "Mar. 31st 2024",
        "Sunday, 31 March 2024",
        "31st of March, 2024",
        "2024-Mar-31",
        "31. März 2024",
        "31. Mrz 24",
        "31 mars 2024",
        "31 de marzo de 2024",
        "2024年3月31日",
        "45382",
        "45382.0",
        "2024-03-31 00:00:00",
        "3/31/2024 12:00 AM"
      })
  void readsASpelling(String cell) {
    assertThat(dates(column(cell), NONE)).containsExactly("2024-03-31");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2024-03-31T14:05:09.25Z|2024-03-31T14:05:09",
        "2024-03-31 14:05+02:00|2024-03-31T14:05",
        "3/31/2024 2:05 pm|2024-03-31T14:05",
        "31.03.2024, 12:30 PM|2024-03-31T12:30",
        "45382,75|2024-03-31T18:00",
        "1965|1965-01-01",
        "1965.0|1965-01-01",
        "2024-03|2024-03-01",
        "03/2024|2024-03-01",
        "Sept 2024|2024-09-01",
        "31/12/68|1968-12-31",
        "98-01-31|1998-01-31",
        "05/05/2024|2024-05-05"
      })
  void readsTimesYearsAndMonths(String cell, String date) {
    assertThat(dates(column(cell), NONE)).containsExactly(date);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2023-02-29",
        "31/04/2024",
        "31/02/24",
        "13/13/2024",
        "2024-03-31 25:00",
        "9999-12-31",
        "0",
        "12",
        "2012.5",
        "3000",
        "99999",
        "Jan-24",
        "1/2",
        "1/2/3",
        "1 jui 2024",
        "12:30",
        "soon"
      })
  void doesNotTakeForADate(String cell) {
    assertThat(dates(column(cell), NONE)).containsExactly('"' + cell + "\" is not a date");
  }

  @ParameterizedTest
  @CsvSource({
    "d/M/uuuu,en",
    "M/d/uu,en",
    "dd.MM.uu,de",
    "uu-MM-dd,en",
    "d MMMM uuuu,fr",
    "d MMM uuuu,fr",
    "d. MMM uuuu,de",
    "d MMM uuuu,es",
    "d MMMM uuuu,it",
    "d MMM uuuu,nl",
    "d MMMM uuuu,pt",
    "EEE MMM d uuuu,en"
  })
  void readsWhatTheJdkWrites(String pattern, String language) {
    DateTimeFormatter format =
        DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(language));
    List<LocalDate> days =
        new Random(2).ints(100, 0, 19_000).mapToObj(LocalDate::ofEpochDay).toList();
    assertThat(dates(column(days.stream().map(format::format).toArray(String[]::new)), NONE))
        .isEqualTo(days.stream().map(LocalDate::toString).toList());
  }

  @Test
  void aLaterCellDecidesForTheWholeColumn() {
    assertThat(dates(column("01/02/2024", "13/02/2024"), NONE))
        .containsExactly("2024-02-01", "2024-02-13");
    assertThat(dates(column("01/02/2024", "02/13/2024"), NONE))
        .containsExactly("2024-01-02", "2024-02-13");
  }

  @Test
  void asksWhenNoCellDecides() {
    Conventions advised = NONE.withAdvice(new Conventions.Advice("", "", "Add --dates."));
    assertRefused(
        () -> dates(column("05/05/2024", "01/02/2024", "2024-03-31"), advised),
        "row 3, column \"x\": \"01/02/2024\" may be 1 February 2024 or 2 January 2024",
        "Add --dates.");
    assertRefused(() -> dates(column("24-01-15"), NONE), "24 January 2015 or 15 January 2024");
  }

  @Test
  void anAnswerBinds() {
    assertThat(
            dates(
                column("01/02/2024", "13/02/2024", "2024-03-04"),
                NONE.withDateOrder(DateOrder.MONTH_DAY_YEAR)))
        .containsExactly(
            "2024-01-02", "\"13/02/2024\" is not a date in the order month/day/year", "2024-03-04");
    assertThat(dates(column("24/01/15"), NONE.withDateOrder(DateOrder.YEAR_MONTH_DAY)))
        .containsExactly("2024-01-15");
  }

  @Test
  void refusesMixedColumns() {
    assertRefused(
        () -> dates(column("01/02/2024", "13/02/2024", "02/14/2024"), NONE),
        "row 4",
        "is month/day/year, but \"13/02/2024\" in row 3 is day/month/year.");
    assertRefused(
        () -> dates(column("2012", "20122"), NONE), "row 3", "count of days", "\"2012\" in row 2");
  }

  @Test
  void tellsAYearFromADay() {
    assertThat(
            values(
                column("1965", "1965-01-01"),
                NONE,
                "x",
                table -> table.dates(table.column("x"))::isYearAlone))
        .containsExactly(true, false);
  }
}
