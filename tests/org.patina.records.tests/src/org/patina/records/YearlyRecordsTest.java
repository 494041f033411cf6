package org.patina.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.records.Logbook.histories;
import static org.patina.records.Logbook.leftOut;
import static org.patina.records.Logbook.warnings;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables with one column for each year. All are made up. */
class YearlyRecordsTest {
  private static final String YEARS =
      "columns(asset = \"No\") years 2001 to 2004 missing \"0\""
          + " ranges { 7 to 10: Good, 3 to 7: Badly_worn, 0 to 3: Broken } ";

  @TempDir Path folder;

  private Logbook pump() {
    return new Logbook(folder, Logbook.PUMP);
  }

  @Test
  void eachRowIsAHistoryAndEachCellIsAccountedFor() {
    Records records =
        pump()
            .read(
                YEARS + "columns(installed = \"Built\") split at repairs",
                """
                Pump register,,,Grades,,,
                No,Built,2005,2004,2003,2002,2001
                A,1990,9,2,0.0,6.5,8
                B,2002,9,8,,9,4
                A,1990,9,2,0,6.5,8
                b,1999,9,8,9,5,8
                C,1999,9,,,,8
                D,,9,8,8,8,8
                """);
    assertThat(histories(records))
        .containsExactly("A 11:0 12:1 14:2", "B 0:0 2:0", "b 2:0 3:1", "b 4:0 5:0");
    assertThat(leftOut(records))
        .containsExactly("no-time 1 [8]", "repeated 1 [5]", "no-history 1 [7]");
    assertThat(Logbook.reasons(records.account().cellsLeftOut()))
        .containsExactly("no-condition 1 [3]", "negative-age 1 [4]", "single-visit 1 [7]");
    assertThat(warnings(records).get(0)).contains("repeated-asset 6", "also in row 4");
    assertThat(records.exactFailures()).isFalse();
  }

  @Test
  void aSpreadsheetsErrorsAndAveragesAreNoConditions() {
    Records records =
        pump()
            .read(
                YEARS,
                "No,2001,2002,2003,2004\nA,9,#REF!,8,8\nB,9,9,9,9\nC,9,9,9,9\nAverage:,9,9,8.7,8.7\n");
    assertThat(histories(records)).hasSize(3).startsWith("A 0:0 2:0 3:0");
    assertThat(leftOut(records)).containsExactly("summary 1 [5]");
    assertThat(warnings(records)).singleElement().asString().contains("unreadable-cell 2", "#REF!");
  }

  @Test
  void yearsAloneLieWholeYearsApart() {
    Records records = pump().read(YEARS, "No,Grade 2001,Grade 2004,Cost 2003\nA,9,5,100\n");
    assertThat(records.histories().orElseThrow().age(1)).isEqualTo(3);
    assertThat(histories(records)).containsExactly("A 0:0 3:1");
    assertThat(records.warnings()).isEmpty();
  }

  @Test
  void columnsThatAreInDoubtAreNotGuessed() {
    assertThat(pump().refusal(YEARS, "No,2001,2002,2002\nA,9,9,9\n")).contains("C and D");
    assertThat(pump().refusal(YEARS, "No,1991,1992\nA,9,9\n")).contains("fewer than two");
    assertThat(pump().refusal(YEARS, "No,Deck 2001,Deck 2002,Pier 2001,Pier 2002\nA,9,9,9,9\n"))
        .contains("\"Deck 2001\" and \"Pier 2001\"");
    assertThat(warnings(pump().read(YEARS, "No,2001,2002\nA,9,9\n")))
        .singleElement()
        .asString()
        .contains("missing-year", "from 2001 to 2002");
  }
}
