package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** How {@code patina plan} reads its table. */
class PlanRegisterTest extends PlanFixture {
  private static final String JSON = "--format=json";

  @Test
  void anAssetHasItsOwnParametersWhereTheCellIsFilled() throws IOException {
    Run run =
        plan("asset,condition,date,leak\nA,Good,2026-01-01,\nB,Good,2026-01-01,0.004\n", JSON);
    assertThat(run.err()).isEmpty();
    assertThat(run.exit()).isZero();
    assertThat(each(run, "tasks", "due")).containsOnly("2026-07-20");
    assertThat(task(run, "A").get("failure_chance").getAsDouble())
        .isCloseTo(1 - Math.exp(-0.2), within(1e-4));
    assertThat(task(run, "B").get("failure_chance").getAsDouble())
        .isCloseTo(1 - Math.exp(-0.8), within(1e-4));
  }

  @Test
  void aTableAsASpreadsheetSavesItGivesTheSamePlan() throws IOException {
    Run clean =
        plan(
            "\n\nasset,condition,date,price\nA,Good,2025-11-03,1250.5\nB,BadlyWorn,2025-12-24,\n",
            JSON);
    Run saved =
        plan(
            "\uFEFFValves, west;;;\r\n;;;\r\nAsset;CONDITION; Date ;Price\r\nA; good ;03.11.2025;1.250,5\r\n"
                + "B;badly worn;24.12.2025;\r\nTotal;;;1.250,5\r\n",
            JSON);
    assertThat(saved.exit()).isZero();
    assertThat(list(saved, "tasks")).hasSize(2).isEqualTo(list(clean, "tasks"));
    assertThat(saved.out()).contains("Rows that hold totals, and are no assets: 6.");
  }

  @Test
  void everyRowIsPlannedOrListedWithItsCause() throws IOException {
    Run run =
        plan(
            """
            asset,condition,date,installed,price
            A,Good,2025-06-01,,
            B,Goood,2025-06-01,,
            C,Good,2026-06-01,,
            D,Good,2025-06-01,2025-07-01,
            E,Good,2025-02-30,,
            F,Good,2025-06-01,,cheap
            ,Good,2025-06-01,,
            H,,2025-06-01,,
            I,Good,,,
            J,Good,2025-06-01,,1,5
            """,
            JSON);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(each(run, "tasks", "asset")).containsExactly("A");
    assertThat(each(run, "not_planned", "row"))
        .containsExactly("3", "4", "5", "6", "7", "8", "9", "10", "11");
    assertThat(each(run, "not_planned", "cause"))
        .satisfiesExactly(
            it -> assertThat(it).contains("Goood"),
            it -> assertThat(it).contains("after today"),
            it -> assertThat(it).contains("installed after"),
            it -> assertThat(it).contains("\"2025-02-30\" is not a date"),
            it -> assertThat(it).contains("\"cheap\" is not a number"),
            it -> assertThat(it).contains("\"asset\" has no value"),
            it -> assertThat(it).contains("\"condition\" has no value"),
            it -> assertThat(it).contains("\"date\" has no value"),
            it -> assertThat(it).contains("may have shifted"));
    assertThat(run.err()).contains("fleet.csv:3: error: ", "9 of 10 rows are not planned");
  }

  @Test
  void ofAnAssetsRowsOnlyTheLatestIsPlannedAndOnlyIfItIsNotInDoubt() throws IOException {
    Run run =
        plan(
            """
            asset,condition,date
            A,Good,2024-06-01
            a,BadlyWorn,2025-06-01
            A,Good,2023-06-01
            B,Good,2025-06-01
            B,good,2025-06-01
            C,Good,2025-06-01
            C,Stuck,2025-06-01
            """,
            JSON);
    assertThat(each(run, "tasks", "row")).containsExactlyInAnyOrder("3", "5");
    assertThat(each(run, "not_planned", "row")).containsExactly("2", "4", "6", "7", "8");
    assertThat(run.out())
        .contains("Row 3 has a later", "repeats row 5", "Rows 7 and 8 say different");
  }

  @Test
  void whatTheCellsLeaveOpenIsAskedAndAFlagSettlesIt() throws IOException {
    String table =
        "Tag;condition;date;price\nA;BadlyWorn;01/02/2025;1.250\nB;Good;01/02/2025;n/a\n";
    String tag = "--column=asset=Tag";
    assertThat(plan(table).err()).contains("no column \"asset\"", "--column");
    assertThat(plan(table, tag).err()).contains("row 2", "--dates");
    assertThat(plan(table, tag, "--dates=day").err()).contains("row 2", "--decimal");
    Run run = plan(table, tag, "--dates=day", "--decimal=comma", "--missing=N/A", JSON);
    assertThat(run.exit()).isZero();
    assertThat(task(run, "A").get("inspected").getAsString()).isEqualTo("2025-02-01");
    assertThat(task(run, "A").get("cost").getAsDouble()).isEqualTo(1250);
  }

  @Test
  void aHeadingThatMayBeASlipIsPointedOut() throws IOException {
    Run run =
        plan(
            "asset,condition,date,pirce,Installation year,site\nA,Good,2025-06-01,9,2001,West\n",
            "--format=csv");
    assertThat(run.exit()).isZero();
    assertThat(run.err())
        .contains("--column \"price=pirce\"", "meant as `installed`")
        .doesNotContain("site");
    assertThat(plan(folder.resolve("fleet.csv")).out())
        .contains("Warning: The column \"pirce\"", "not used: \"site\".");
  }

  @Test
  void theCodesAndRangesOfADataBlockHold() throws IOException {
    model +=
        """
        data Visits of Valve {
          file "elsewhere.csv"
          columns(asset = "Tag", age = "Age", condition = "Index")
          codes { "F": Stuck }
          ranges { 70 to 100: Good, 0 to 70: BadlyWorn }
        }
        """;
    Run run =
        plan("asset,condition,date\nA,f,2026-01-01\nB,55.5,2025-06-01\nC,85%,2026-01-01\n", JSON);
    assertThat(each(run, "tasks", "condition")).containsExactly("Stuck", "BadlyWorn", "Good");
  }

  @Test
  void aTableWithNoAssetsIsRefused() throws IOException {
    Run run = plan("asset,condition,date\n");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("has no assets");
  }
}
