package org.patina.lang.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.lang.Language;

class DataProblemsTest {
  private static final String COMPONENTS =
      """
      time unit year
      param r = 1  param s = 2 * r  param price = 3  param slip = 0.1  param power = 1
      def twice(x) = 2 * x * s
      component Graph {
        state New  state Worn  failed state Broken
        New -> Worn rate twice(1)  Worn -> Broken rate 1
        inspect Look { cost price signals Low, High New reads [1 - slip, slip] Worn reads [0, 1] }
      }
      component Ageing { state New  failed state Broken  New -> Broken rate r * age }
      component Steady { wear gamma(scale = 1, shape = age / r + age) fails at 9 }
      component Drifting { step 1 wear normal(r * age, sqrt(s * age)) fails at 9 }
      component Speeding { wear gamma(r * age ^ power, 1) fails at 9 }
      component Life { lifetime exponential(r) }
      """;

  private static final String BLOCKS =
      """
      incomplete-data | data «D» of Life { columns(age = "a", failed = "f") } | names no table
      incomplete-data | data «D» of Life { file "f" } | need `age`, `failed`
      incomplete-data | data «D» of Graph { file "f" columns(installed = "i") } | `asset`, `date`, `condition`
      incomplete-data | data «D» of Life { file "f" columns(date = "d", failed = "f") } | `installed
      incomplete-data | data «D» of Ageing { file "f" columns(asset = "a") years 2000 to 2001 } | `installed
      incomplete-data | data «D» of Speeding { file "f" columns(asset = "a") years 2000 to 2001 } | `installed
      ok | data D of Steady { file "f" columns(asset = "a") years 2000 to 2001 }
      ok | data D of Drifting { file "f" columns(asset = "a", date = "d", condition = "c") }
      ok | data D of Graph { file "f" columns(asset = "a") years 2000 to 2001 failure times exact }
      ok | data D of Life { file "f" columns(age = "a", failed = "f", entry = "e", last_working = "w") ages in days }
      unknown-role | data D of Life { file "f" columns(age = "a", «faild» = "f") } | Did you mean `failed`?
      unknown-role | data D of Life { file "f" columns(age = "a", «condition» = "f") } | `last_working`
      conflicting-data | data D of Life { file "f" columns(age = "a", «date = "d"», failed = "f") }
      conflicting-data | data D of Life { file "f" columns(age = "a", «installed = "d"», failed = "f") }
      conflicting-data | data D of Life { file "f" «years 2000 to 2001» }
      conflicting-data | data D of Life { file "f" «split» at repairs }
      conflicting-data | data D of Steady { file "f" failure times «exact» }
      conflicting-data | data D of Graph { file "f" columns(asset = "a", «age = "t"») years 2000 to 2001 }
      conflicting-data | data D of Graph { file "f" columns(asset = "a") years 2000 to 2001 ages in «days» }
      bad-years | data D of Graph { file "f" columns(asset = "a") «years 2013 to 2000» }
      bad-years | data D of Graph { file "f" columns(asset = "a") «years 1 to 13» }
      bad-years | data D of Graph { file "f" columns(asset = "a") «years 2000.5 to 2013» }
      """;

  private static final String LINES =
      """
      ok | ranges { 70 to 100: New, -5 to 70: Worn, -9 to -9: Broken } missing "0" split at repairs
      overlapping-ranges | ranges { «70 to 100: New», 0 to 71: Worn } | that of `Worn`
      overlapping-ranges | ranges { 0 to 0: Broken, «0 to 9: Worn» }
      reversed-range | ranges { «100 to 70: New» }
      unknown-name | ranges { 70 to 100: «Nwe» } | `New`
      unit-mismatch | ages in «km»
      repeated-line | decimal point decimal «comma» | `decimal` is already
      repeated-line | dates start with day dates start with «year» | `dates start with` is already
      repeated-line | split at repairs «split» at repairs | `split at repairs` is already
      repeated-entry | missing "0", «"0"»
      ok | fit r, slip
      fitted-formula | fit «s» | formula of `r`
      fitted-unused | fit r, «price» | never uses `price`
      """;

  private static final String IN_KILOMETRES =
      """
      conflicting-data | columns(asset = "a", «date = "d"», condition = "c") | `time unit year`
      ok | columns(asset = "a", age = "d", condition = "c") ages in km
      """;

  static Stream<Row> rows() {
    String visits =
        "data D of Graph { file \"f\" columns(asset = \"a\", age = \"t\", condition = \"c\") $ }";
    String wear = "time unit km component C { wear gamma(age, 1) fails at 9 } ";
    return Stream.of(
            Row.table(COMPONENTS + "$", BLOCKS),
            Row.table(COMPONENTS + visits, LINES),
            Row.table(wear + "data D of C { file \"f\" $ }", IN_KILOMETRES))
        .flatMap(table -> table);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void oneMistakeGivesOneMessageAtItsWord(Row row) {
    row.verify();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      dates day first         | dates start with day
      years 2000-2013         | years 2000 to 2013
      ranges { above 70: A }  | ranges { 70 to 100: Good, 0 to 70: Worn }
      split                   | split at repairs
      """)
  void aLineThatCannotBeReadIsShownAsItShouldBe(String line, String example) {
    assertThat(Language.parse("data D of C {\n" + line + "\nfit a\n}").syntaxProblems())
        .singleElement()
        .satisfies(it -> assertThat(it.message()).endsWith("reads `" + example + "`."));
  }
}
