package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.table.Conventions;
import org.patina.table.Row;
import org.patina.table.Table;

/** What {@code patina plan} writes. */
class PlanOutputTest extends PlanFixture {
  private static final String HOSTILE =
      """
      asset,condition,date
      =1+1,Stuck,2026-01-01
      "<script>, ""quoted""<",Good,2025-01-01
      @bad,<b>,2025-01-01
      """;

  private static List<CSVRecord> records(String csv) throws IOException {
    return CSVFormat.RFC4180.builder().setHeader().get().parse(new StringReader(csv)).getRecords();
  }

  private static String many(String condition) {
    return IntStream.range(0, 30)
        .mapToObj(it -> "V" + it + "," + condition + ",2025-12-01\n")
        .collect(Collectors.joining("", "asset,condition,date\n", ""));
  }

  @Test
  void csvKeepsTextAsTextAndEndsWithTheBadRows() throws IOException {
    List<CSVRecord> rows = records(plan(HOSTILE, "--format=csv").out());
    assertThat(rows).allMatch(CSVRecord::isConsistent);
    assertThat(rows)
        .map(it -> it.get("asset"))
        .containsExactly("'=1+1", "<script>, \"quoted\"<", "'@bad");
    assertThat(rows)
        .map(it -> it.get("status"))
        .containsExactly("failed", "overdue", "not planned");
    assertThat(rows.get(1).get("due")).isEqualTo("2025-07-20");
    assertThat(rows.get(2).get("row")).isEqualTo("4");
    assertThat(rows.get(2).get("problem")).contains("<b>");
  }

  @Test
  void csvHoldsTheYearsOnRequest() throws IOException {
    List<CSVRecord> rows =
        records(plan(many("Good") + "X,Odd,2025-01-01\n", "--format=csv", "--table=years").out());
    // A valve fails at the same rate in either state.
    assertThat(Double.parseDouble(rows.get(1).get("failures"))).isCloseTo(30 * 0.365, within(0.02));
    assertThat(rows.get(2).get("problem")).startsWith("Row 32 is not planned.");
  }

  @Test
  void aWorkbookHasASheetForEachTable() throws IOException {
    Path book = folder.resolve("plan.XLSX");
    assertThat(plan(HOSTILE, "-o", book, "--budget=100000").exit()).isEqualTo(1);
    assertThat(cells(book, "Work list", "Asset")).containsExactly("=1+1", "<script>, \"quoted\"<");
    assertThat(cells(book, "Work list", "Due")).containsExactly("2026-01-01", "2025-07-20");
    assertThat(cells(book, "Years", "From")).containsExactly("2026-01-01", "2027-01-01");
    assertThat(cells(book, "Budget", "Budget (EUR)")).containsExactly("100000", "100000");
    assertThat(cells(book, "Not planned", "Row")).containsExactly("4");
  }

  private static List<String> cells(Path book, String sheet, String heading) {
    try (Table table = Table.open(book, Conventions.NONE.withSheet(sheet), List.of(heading))) {
      return table.first(10).stream().map((Row row) -> row.text(table.column(heading))).toList();
    }
  }

  @Test
  void thePageKeepsMarkupAsText() throws IOException {
    Path page = folder.resolve("plan.html");
    plan(HOSTILE, "-o", page, "--budget=100");
    assertThat(Files.readString(page))
        .contains("&lt;script&gt;", "Row 4 (@bad)", "&lt;b&gt;", "<svg", "cannot be kept")
        .doesNotContain("<script", "<b>", "NaN");
  }

  @Test
  void textCutsTheWorkListButNotTheBadRows() throws IOException {
    assertThat(plan(many("Good")).out()).contains("first 20 of 30");
    assertThat(plan(many("Good"), "--top=30").out()).doesNotContain("These are the first");
    assertThat(plan(many("Odd").replace("V7,Odd", "V7,Good")).out())
        .contains("Rows 2 to 8, 10 to 31: ");
  }

  @ParameterizedTest
  @CsvSource({"text", "csv", "json", "html", "xlsx"})
  void aPlanOfNothingStillGivesTheCauses(String format) throws IOException {
    Path file = folder.resolve("plan");
    Run run =
        plan("asset,condition,date\nA,Good,soon\n", "--format", format, "-o", file, "--budget=1");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(
            format.equals("xlsx")
                ? cells(file, "Not planned", "Cause").get(0)
                : Files.readString(file))
        .contains("is not a date");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--format=xlsx | needs a file",
        "--output=plan.pdf | print it from a browser",
        "--budget=250,000 | plain amount",
        "--budget=250.000 | Write 250000",
        "--budget=-5 | plain amount",
        "--top=0 | 1 to 10,000",
        "--table=years | is for CSV",
        "--column=prise=Cost | price",
        "--study=Usal | Usual"
      })
  void aWrongCallSaysWhatToDo(String option, String advice) throws IOException {
    Run run = plan(HOSTILE, option);
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(advice);
  }

  @Test
  void theRegisterIsNeverOverwritten() throws IOException {
    assertThat(plan(HOSTILE, "-o", folder.resolve(".").resolve("fleet.csv")).exit()).isEqualTo(2);
    assertThat(folder.resolve("fleet.csv")).hasContent(HOSTILE);
  }

  @Test
  void theManualShowsWhatTheExamplePrints() throws IOException {
    Matcher shown =
        Pattern.compile("```text\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Run.ROOT.resolve("docs/fleet.md")));
    assertThat(shown.find()).isTrue();
    Path assets = Run.ROOT.resolve("examples/fleet/assets.csv");
    Run run =
        Run.of(
            "plan",
            Run.example("fleet/waterworks"),
            "--assets",
            assets,
            "--today=2026-01-01",
            "--years=3");
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).matches(TutorialTest.pattern(shown.group(1)));
  }
}
