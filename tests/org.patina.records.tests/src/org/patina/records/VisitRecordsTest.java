package org.patina.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.patina.records.Logbook.histories;
import static org.patina.records.Logbook.leftOut;
import static org.patina.records.Logbook.warnings;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tables with one row for each visit. All are made up. */
class VisitRecordsTest {
  private static final String AGES = "columns(asset = \"id\", age = \"t\", condition = \"c\") ";
  private static final String DATES = "columns(asset = \"id\", date = \"t\", condition = \"c\") ";
  private static final String CODES =
      AGES + "codes { \"1\": Good, \"2\": Badly_worn, \"F\": Broken } ";
  private static final String SIGNALS =
      Logbook.PUMP
          + "inspect Look inspect Listen { signals Quiet, Badly_worn"
          + " Good reads [0.9, 0.1] Badly_worn reads [0.2, 0.8] }";

  @TempDir Path folder;

  private Logbook pump() {
    return new Logbook(folder, Logbook.PUMP);
  }

  private static String table(String rows) {
    return "id,t,c\n" + rows.replace("; ", "\n") + "\n";
  }

  @Test
  void everyRowIsUsedOrHasItsReason() {
    Records records =
        pump()
            .read(
                CODES + "missing \"0\", \"n/a\"",
                table(
                    "A,5,2; b,0,1; a,0,1.0; A,5,2; B,3,f; B,4,F; C,1,1; A,-1,1; ,2,1; A,N/A,1;"
                        + " A,6,0; A,7,1; A,7,2; A,8,badly worn; A,x,1; A,9,BROKEN"));
    assertThat(histories(records)).containsExactly("A 0:0 5:1 8:1 9:2", "b 0:0 3:2");
    assertThat(leftOut(records))
        .containsExactly(
            "no-asset 1 [10]",
            "no-time 1 [11]",
            "no-condition 1 [12]",
            "unreadable 1 [16]",
            "negative-age 1 [9]",
            "repeated 1 [5]",
            "contradicted 2 [13, 14]",
            "after-failure 1 [7]",
            "single-visit 1 [8]");
    assertThat(records.account().lines())
        .startsWith("Used 6 of 16 rows in log.csv: 6 observations of 2 assets.")
        .contains("Left out 1 row: after the asset's failure (row 7).");
    assertThat(warnings(records))
        .hasSize(5)
        .last()
        .asString()
        .startsWith("contradictory-rows 13 log.csv, row 13: asset \"A\" is `Good` here")
        .contains("`Badly_worn` at the same time in row 14");
    assertThat(records.histories().orElseThrow().row(0)).isEqualTo(4);
  }

  @Test
  void shufflingAndRepeatingRowsChangesNoHistory() {
    var random = new Random(3);
    List<String> rows = new ArrayList<>();
    List<String> expected = new ArrayList<>();
    for (int asset = 0; asset < 300; asset++) {
      var history = new StringBuilder("P" + asset);
      int state = 0;
      for (int age = 0; state < 2; age += 1 + random.nextInt(3)) {
        state += age > 0 && random.nextInt(3) == 0 ? 1 : 0;
        history.append(' ').append(age).append(':').append(state);
        rows.addAll(
            Collections.nCopies(
                1 + random.nextInt(2), "P" + asset + "," + age + "," + "12F".charAt(state)));
      }
      expected.add(history.toString());
    }
    Collections.shuffle(rows, random);
    Records records = pump().read(CODES, table(String.join("; ", rows)));
    assertThat(histories(records)).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(leftOut(records)).singleElement().asString().startsWith("repeated");
    assertThat(records.account().leftOut().get(0).firstRows()).hasSize(5).isSorted();
  }

  @Test
  void anAssetIsKnownUnderAnySpaceAndAccent() {
    String rows = "Pömpe 3,0,1; PO\u0308MPE\u00a03,1,2; pömpe  3,2,\uff26";
    assertThat(histories(pump().read(CODES, table(rows)))).containsExactly("Pömpe 3 0:0 1:1 2:2");
  }

  @Test
  void codesThatDifferOnlyInSpellingStayApart() {
    String codes = "codes { \"a\": Good, \"A\": Badly_worn, \"1.1\": Good, \"1.10\": Broken }";
    assertThat(histories(pump().read(AGES + codes, table("X,0,a; X,1,1.1; X,2,A; X,3,1.10"))))
        .containsExactly("X 0:0 1:0 2:1 3:2");
  }

  @Test
  void aStrayCellIsAWarningAndManyAreAnError() {
    String sound =
        IntStream.range(0, 18).mapToObj(age -> "A," + age + ",1; ").collect(Collectors.joining());
    assertThat(warnings(pump().read(CODES, table(sound + "A,20,?; A,21,3"))))
        .singleElement()
        .asString()
        .contains("unknown-cell 20", "2 such rows, left out: \"?\", \"3\"", "`codes`");
    assertThat(pump().refusal(CODES, table(sound + "A,20,3; A,21,3; A,22,3")))
        .contains("unknown-cell 20", "\"3\" in column \"c\"", "3 such rows, too many");
  }

  @Test
  void aSharedEndBelongsToTheHigherRange() {
    String ranges =
        "ranges { 0 to 40: Broken, 70 to 100: Good, 40 to 70: Badly_worn } codes { \"99\": Broken }";
    Records records =
        pump()
            .read(
                AGES + ranges, table("A,0,100; A,1,70; A,2,69.9; A,3,40; A,4,0; B,0,70%; B,1,99"));
    assertThat(histories(records)).containsExactly("A 0:0 1:0 2:1 3:1 4:2", "B 0:0 1:2");
    assertThat(pump().refusal(AGES + ranges, table("A,0,100.5; A,1,70"))).contains("in no range");
  }

  @Test
  void anImprovementIsRefusedUntilTheHistoryMayBeSplit() {
    String rows = table("B,0,1; B,1,1; A,0,1; A,1,2; A,2,1; A,3,F; A,4,1");
    assertThat(pump().refusal(CODES, rows))
        .contains(
            "condition-improves 6",
            "asset \"A\" improves from `Badly_worn` in row 5 to `Good`",
            "2 such steps",
            "`split at repairs`",
            "`Badly_worn -> Good`");
    Records split = pump().read(CODES + "split at repairs", rows);
    assertThat(histories(split)).containsExactly("B 0:0 1:0", "A 0:0 1:1", "A 2:0 3:2");
    assertThat(leftOut(split)).containsExactly("single-visit 1 [8]");
    assertThat(split.account().splits()).isEqualTo(2);
    assertThat(
            Records.read(pump().block(CODES, rows), folder.resolve("m"), Map.of(), true).account())
        .isEqualTo(split.account());
  }

  @Test
  void aStepBackIsNoRepairWhereTheGraphHasAWayBack() {
    var healing = new Logbook(folder, Logbook.PUMP + "Badly_worn -> Good rate 1");
    assertThat(histories(healing.read(CODES + "split at repairs", table("A,0,2; A,1,1"))))
        .containsExactly("A 0:1 1:0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      wear gamma(age, 1) fails at 5                | A 0:1 1:6,A 2:4 3:7
      wear gamma(age, 1) starts at 9 fails at 0    | A 1:6 2:4
      step 1 wear normal(age, sqrt(age)) fails at 5 | A 0:1 1:6 2:4 3:7
      """)
  void onlyGammaWearCannotGoBack(String wear, String expected) {
    Records records =
        new Logbook(folder, wear)
            .read(AGES + "split at repairs", table("A,0,1; A,1,6; A,2,4; A,3,7"));
    assertThat(histories(records)).containsExactly(expected.split(","));
  }

  @Test
  void signalsFollowTheStatesAndEveryReadingCounts() {
    Records records =
        new Logbook(folder, SIGNALS)
            .read(AGES, table("A,1,badly_worn; A,2,quiet; A,3,Broken; A,4,Quiet; B,2,Quiet"));
    assertThat(histories(records)).containsExactly("A 1:4 2:3 3:2", "B 2:3");
    assertThat(leftOut(records)).containsExactly("after-failure 1 [5]");
    assertThat(records.inspection().orElseThrow().getName()).isEqualTo("Listen");
    assertThat(new Logbook(folder, SIGNALS).refusal(DATES, table("A,2020-01-01,Quiet")))
        .contains("incomplete-data", "`installed");
  }

  @Test
  void agesAndDatesComeInTheModelsUnit() {
    assertThat(histories(pump().read(AGES + "ages in months", table("A,6,Good; A,36,Good"))))
        .containsExactly("A 0.5:0 3:0");
    // Four years have 1461 days.
    assertThat(histories(pump().read(DATES, table("A,2004-03-01,Broken; A,2000-03-01,Good"))))
        .containsExactly("A 0:0 4:2");
    Records renewed =
        pump()
            .read(
                DATES + "columns(installed = \"new\")",
                """
                id,t,c,new
                A,2004-03-01,Good,2000-03-01
                A,2008-03-01,Broken,2000-03-01
                A,2012-05-01,Good,2008-05-01
                A,2016-05-01,Good,2008-05-01
                A,2008-04-01,Good,2008-05-01
                """);
    assertThat(histories(renewed)).containsExactly("A 4:0 8:2", "A 4:0 8:0");
    assertThat(leftOut(renewed)).containsExactly("negative-age 1 [6]");
  }

  @Test
  void theBlockAnswersTheTablesQuestions() {
    String dates = table("A,01/02/2001,Good; A,01/03/2001,Good");
    assertThat(pump().refusal(DATES, dates)).contains("bad-table", "`dates start with day`");
    assertThat(pump().read(DATES + "dates start with day", dates).histories().orElseThrow().age(1))
        .isCloseTo(28 / 365.25, within(1e-15));
    assertThat(
            pump().read(DATES + "dates start with month", dates).histories().orElseThrow().age(1))
        .isCloseTo(1 / 365.25, within(1e-15));
    String numbers = "id\tt\tc\nA\t0\tGood\nA\t1,250\tGood\n";
    assertThat(pump().refusal(AGES, numbers)).contains("bad-table", "`decimal comma`");
    assertThat(histories(pump().read(AGES + "decimal comma", numbers)))
        .containsExactly("A 0:0 1.25:0");
    assertThat(histories(pump().read(AGES + "decimal point", numbers)))
        .containsExactly("A 0:0 1250:0");
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', true",
    "'', failure times unknown, false",
    "failure { noticed 0.9 }, '', false",
    "failure { noticed 0 }, failure times exact, true"
  })
  void failuresAreExactWhereTheyShowAtOnce(String failure, String line, boolean exact) {
    Records records =
        new Logbook(folder, Logbook.PUMP + failure).read(CODES + line, table("A,0,1; A,1,F"));
    assertThat(records.exactFailures()).isEqualTo(exact);
  }

  @Test
  void whatGivesNoRecordsSaysWhy() {
    String rows = table("A,0,1; B,0,1");
    assertThat(pump().refusal(CODES, rows)).contains("no-records", "only visit", "rows 2, 3");
    assertThat(pump().refusal(CODES + "file \"logs.csv\"", rows))
        .contains("table-not-found", "Did you mean `log.csv`?");
    assertThat(pump().refusal(CODES + "file \"a/b.csv\"", rows)).contains("folder of the model");
    assertThat(pump().refusal(CODES.replace("\"t\"", "\"when\""), rows))
        .contains("bad-table", "when");
    assertThat(pump().refusal("columns(asset = \"id\")", rows)).contains("incomplete-data");
    assertThat(histories(pump().read(CODES + "file \".\\log.csv\"", table("A,0,1; A,1,2"))))
        .containsExactly("A 0:0 1:1");
  }
}
