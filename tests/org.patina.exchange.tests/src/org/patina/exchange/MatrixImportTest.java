package org.patina.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.exchange.ImportOptions.Content;
import org.patina.exchange.ImportOptions.Origin;
import org.patina.study.PatinaModel;

class MatrixImportTest {
  private Asked asked;

  @BeforeEach
  void start(@TempDir Path folder) {
    asked = new Asked(folder);
  }

  private List<String> arrows(String table) {
    return asked.lines(table).stream().filter(it -> it.contains("->")).toList();
  }

  private List<String> byNumber(String table) {
    return arrows(table).stream()
        .map(
            it ->
                it.replaceAll("New|State1", "1")
                    .replaceAll("Worn|State2", "2")
                    .replaceAll("Broken|State3", "3"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",New,Worn,Broken|New,0.8,0.15,0.05|Worn,0,0.7,0.3|Broken,0,0,1",
        "New,Worn,Broken|0.8,0.15,0.05|0,0.7,0.3|0,0,1",
        "New,Worn,Broken|0.8,0.15,0.05|,0.7,0.3",
        "New,0.8,0.15,0.05|Worn,,0.7,0.3|Broken,,,",
        "0.8,0.15,0.05|0,0.7,0.3|0,0,1",
        ",1,2,3|1,0.8,0.15,0.05|2,0,0.7,0.3|3,0,0,1",
        "1,0.8,0.15,0.05|2,0,0.7,0.3|3,0,0,1",
        "1,2,3|0.8,0.15,0.05|0,0.7,0.3|0,0,1",
        "New,Worn,Broken|New,0.8,0.15,0.05|Worn,0,0.7,0.3|Broken,0,0,1",
        "State;New;Worn;Broken|New;0,8;0,15;0,05|Worn;-;0,7;0,3",
        ",New,Worn,Broken|New,80%,15%,5%|Worn,,70%,30%|Broken,,,100%",
        ",New,Worn,Broken|New,80,15,5|Worn,0,70,30|Broken,0,0,100",
        ",New,Worn,Broken|New,0.8,0,0|Worn,0.15,0.7,0|Broken,0.05,0.3,1",
        ",Broken,Worn,New|Broken,1,0,0|Worn,0.3,0.7,0|New,0.05,0.15,0.8",
        ",BROKEN,new,worn|New,0.05,0.8,0.15|Worn,0.3,0,0.7|Broken,1,0,0",
        ",To New,To Worn,To Broken|From New,0.8,0.15,0.05|From Worn,0,0.7,0.3|From Broken,0,0,1",
        "Pumps|Year,2024||,,New,Worn,Broken,Total,Remark|,New,0.8,0.15,0.05,1,guessed|,Worn,0,0.7,0.3,1|,Broken,0,0,1,1|,Sum,0.8,0.85,1.35|Source: made up",
        "Broken,New,Worn,State|0.05,0.8,0.15,New|0.3,0,0.7,Worn|1,0,0,Broken",
        "Broken,State,New,Worn|0.05,New,0.8,0.15|0.3,Worn,0,0.7|1,Broken,0,0",
        "No,State,New,Worn,Broken|1,New,0.8,0.15,0.05|2,Worn,0,0.7,0.3|3,Broken,0,0,1",
        ",New,Worn,Broken|New,0.79,0.15,0.05|Worn,0,0.71,0.3|Broken,0,0,1"
      })
  void everyLayoutGivesTheSameProbabilities(String table) {
    assertThat(byNumber(table))
        .containsExactly(
            "1 -> 2 probability 0.15", "1 -> 3 probability 0.05", "2 -> 3 probability 0.3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",New,Worn,Broken|New,-2.5,2,0.5|Worn,0,-3,3|Broken,0,0,0",
        "-2.5,0,0|2,-3,0|0.5,3,0",
        "rates per year,Worn,Broken|New,2,0.5|Worn,,3"
      })
  void aNegativeDiagonalOrTheCornerMeansRates(String table) {
    assertThat(byNumber(table))
        .containsExactly("1 -> 2 rate 2", "1 -> 3 rate 0.5", "2 -> 3 rate 3");
  }

  @Test
  void withoutADiagonalItAsks() {
    String table = ",A,B,C|A,,0.2,0.1|B,,,0.4|C,,,";
    asked.refuses(table, "--as rates", "--as probabilities");
    asked.content = Content.RATES;
    assertThat(arrows(table)).contains("A -> B rate 0.2");
    asked.content = Content.PERCENTAGES;
    assertThat(arrows(table)).contains("A -> B probability 0.002");
    asked.content = Content.PROBABILITIES;
    asked.step = 0.5;
    assertThat(asked.lines(table)).contains("step 0.5", "A -> B probability 0.2");
  }

  @Test
  void itAsksWhichWayAMatrixRunsIfTheSumsDoNotTell() {
    String table = ",A,B,C|A,0,0,0|B,2,0,0|C,1,4,0";
    asked.content = Content.RATES;
    asked.refuses(table, "--from rows");
    asked.origin = Origin.COLUMNS;
    assertThat(arrows(table)).containsExactly("A -> B rate 2", "A -> C rate 1", "B -> C rate 4");
  }

  @Test
  void countsAreShares() {
    String table = ",A,B,C|A,30,8,2|B,0,15,5|C,0,0,0";
    asked.refuses(table, "--as counts");
    asked.content = Content.COUNTS;
    assertThat(arrows(table))
        .containsExactly(
            "A -> B probability 0.2", "A -> C probability 0.05", "B -> C probability 0.25");
  }

  @Test
  void roundedThirdsLeaveNoChanceOfStaying() {
    FirstModel first =
        asked.of(",A,B,C,D|A,0,0.33,0.33,0.33|B,0,0.5,0.5,0|C,0,0,0.5,0.5|D,0,0,0,1");
    assertThat(first.text()).contains("A -> B probability 0.333333333333333\n");
    assertThat(first.notes()).anyMatch(it -> it.contains("`A` are off by rounding"));
  }

  @Test
  void aFailedStateThatIsLeftMustBeNamed() {
    String table = ",A,B|A,0.9,0.1|B,0.6,0.4";
    asked.refuses(table, "--failed B");
    asked.failed = List.of("b");
    assertThat(asked.of(table).text())
        .contains("failed state B", "What leaves `B` is left out")
        .doesNotContain("B -> A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          ,A,B,C|A,0.8,0.1,0.05|B,0,0.7,0.3|C,0,0,1 # In row 2 ("A"), the probabilities add up to 0.95, not 1
          ,A,B,C|A,-1,2,0|B,0,-3,3|C,0,0,0 # the rates add up to 2, but the diagonal is -1
          ,A,B,C|A,0.8,0.3,-0.1|B,0,0.7,0.3|C,0,0,1 # is negative
          ,A,B,C|A,0.8,0.2,0|B,0,0.7,high|C,0,0,1 # row 3, column D
          ,New,Worn,Broken|New,0.8,0.2,0|Wron,0,0.7,0.3|Broken,0,0,1 # Only the rows have "Wron"
          ,A,A,C|A,0.8,0.2,0|A,0,0.7,0.3|C,0,0,1 # stands twice
          ,0.2,0.1|,,0.4 # so its first column is uncertain
          0.8,0.1,0.1|0,0.7,0.3 # 2 rows and 3 columns
          just words # no square matrix
          """)
  void aMistakeIsNamed(String table, String message) {
    asked.refuses(table, message);
  }

  @Test
  void anyLabelsBecomeDistinctNames() {
    List<String> labels =
        List.of(
            "very good",
            "Very-good!",
            "rate",
            "A+",
            "A-",
            "< 5 mm",
            "1.5",
            "→",
            "€",
            "über",
            "摩耗",
            "x².*/",
            "\"\"q\"\"",
            "ʰ\u0301",
            "\u0301a",
            "check",
            "failed");
    var table =
        new StringBuilder(
            "rates per day"
                + labels.stream().map(it -> ",\"" + it + "\"").collect(Collectors.joining()));
    for (int from = 0; from < labels.size() - 1; from++) {
      table.append("|\"" + labels.get(from) + "\"" + ",0".repeat(from + 1) + ",2");
    }
    assertThat(asked.lines(table.toString()))
        .contains(
            "state VeryGood",
            "state VeryGood_2",
            "state Rate",
            "state APlus",
            "state AMinus",
            "state Below5Mm",
            "state State1_5",
            "state State_2",
            "state Über",
            "failed state Failed")
        .filteredOn(it -> it.contains("state "))
        .hasSameSizeAs(labels);
  }

  @Test
  void theLinesToFillInMakeAModelThatSolves() {
    String text = asked.of(",Check,Renew,Broken|Check,-1,1,0|Renew,0,-2,2").text();
    PatinaModel model =
        PatinaModel.read(
            text.replaceAll("// (inspect|replace|study) ", "$1 ")
                .replace("average cost", "average cost strategy run_to_failure"));
    assertThat(model.solve("Best").best().orElseThrow().value())
        .isCloseTo(10000 / 1.5, within(1e-6));
  }
}
