package org.patina.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.exchange.ImportOptions.Content;
import org.patina.lang.problem.Problem;
import org.patina.lang.value.ColumnRole;
import org.patina.model.State;
import org.patina.records.FitResult;
import org.patina.records.Fitting;
import org.patina.study.PatinaModel;
import org.patina.table.Conventions;

/** All records here are made up, or simulated from a known model. */
class RecordImportTest {
  private static final String VISITS =
      "Tag,Age (months),Grade|a,0,good|a,2,Good|a,4,Poor|a,5,Broken|b,0,Good|b,4,Broken|c,0,Good|c,2,n/a|c,2,Poor|c,5,Poor";

  private Path folder;
  private Asked asked;

  @BeforeEach
  void start(@TempDir Path own) {
    folder = own;
    asked = new Asked(own);
  }

  private FitResult fitted(FirstModel first) {
    FitResult result =
        Fitting.fit(PatinaModel.read(first.text()), folder.resolve("m.patina"), "Records");
    assertThat(result.problems()).noneMatch(Problem::isError);
    return result;
  }

  @Test
  void aStartingRateIsTheChangesSeenOverTheTimeInTheState() {
    assertThat(asked.lines(VISITS))
        .containsSubsequence(
            "time unit month",
            "param good_to_poor = 0.2",
            "param good_to_broken = 0.1",
            "param poor_to_broken = 0.25",
            "state Good",
            "state Poor",
            "failed state Broken",
            "file \"table.csv\"",
            "columns(asset = \"Tag\", age = \"Age (months)\", condition = \"Grade\")",
            "missing \"n/a\"",
            "fit good_to_poor, good_to_broken, poor_to_broken");
    asked.timeUnit = "year";
    assertThat(asked.lines(VISITS))
        .contains("time unit year", "param good_to_poor = 2.4", "ages in months");
  }

  /** Yearly visits to a chain with rates 0.3, in which a failed asset is new at the next visit. */
  private static String simulated(List<String> labels) {
    var random = new Random(3);
    var table = new StringBuilder("Pump no,Inspected,Condition");
    for (int asset = 0; asset < 60; asset++) {
      int state = random.nextInt(labels.size() - 1);
      for (int year = 2000; year < 2020; year++) {
        table.append("|P" + asset + "," + year + "-06-01," + labels.get(state));
        boolean renewed = state == labels.size() - 1;
        for (double time = -Math.log(random.nextDouble()) / 0.3;
            time < 1 && state < labels.size() - 1;
            time -= Math.log(random.nextDouble()) / 0.3) {
          state++;
        }
        state = renewed ? 0 : state;
      }
    }
    return table.toString();
  }

  @ParameterizedTest
  @CsvSource({"Sound Fair Poor Gone,Sound Fair Poor Gone", "9 7 5 3,State9 State7 State5 State3"})
  void theOrderIsFoundThoughReplacementsCloseTheLoop(String labels, String names) {
    FirstModel first = asked.of(simulated(List.of(labels.split(" "))));
    assertThat(Samples.parsed(first.text()).getComponents().get(0).getStates())
        .extracting(State::getName)
        .containsExactly(names.split(" "));
    assertThat(first.text()).contains("split at repairs", "failed state " + names.split(" ")[3]);
  }

  @Test
  void theModelIsReadyToFit() {
    String text =
        asked
            .of(simulated(List.of("Sound", "Fair", "Gone")))
            .text()
            .replace("split at repairs", "split at repairs failure times unknown");
    FitResult result = fitted(new FirstModel(text, List.of()));
    assertThat(result.estimate("sound_to_fair").orElseThrow().value()).isCloseTo(0.3, within(0.06));
  }

  @Test
  void anImprovementIsARateUnlessItIsCalledARepair() {
    String table = VISITS + "|c,6,Good|c,8,Good";
    assertThat(asked.lines(table)).contains("Poor -> Good rate poor_to_good");
    asked.split = true;
    assertThat(asked.lines(table))
        .contains("split at repairs")
        .doesNotContain("Poor -> Good rate poor_to_good");
  }

  @Test
  void doubtsAboutColumnsAndDatesAreQuestions() {
    String table = "Tag,Age,Hours,Grade|a,0,0,1|a,1,100,2";
    asked.refuses(table, "\"Age\" and \"Hours\"", "--column age=");
    asked.refuses("Tag,Age,Colour,Smell|a,0,red,none|a,1,brown,bad", "--column condition=");
    asked.refuses("Tag,Date,Grade|a,01/02/2020,1|a,03/04/2021,2", "--dates");
    asked.conventions = Conventions.NONE.withDateOrder(Conventions.DateOrder.MONTH_DAY_YEAR);
    assertThat(asked.lines("Tag,Date,Grade|a,01/02/2020,1|a,07/02/2020,2"))
        .contains("dates start with month", "param state1_to_state2 = 2");
    asked.columns = Map.of(ColumnRole.AGE, "hours");
    assertThat(asked.lines(table)).contains("time unit hour", "param state1_to_state2 = 0.01");
  }

  @Test
  void anIndexWithAColumnAYearIsCutIntoStates() {
    String table = "Bridge ID,2012,2011,2010|a,55,72,90|b,88,0,95|c,91,71,75|d,60,85,83|e,74,77,81";
    asked.refuses(table, "--cuts", "--missing 0");
    asked.cuts = List.of(85.0, 60.0);
    asked.missing = List.of("0");
    FirstModel first = asked.of(table);
    assertThat(Samples.lines(first.text()))
        .containsSubsequence(
            "state From85",
            "state From60",
            "failed state Below60",
            "years 2010 to 2012",
            "ranges { 0 to 60: Below60, 60 to 85: From60, 85 to 100: From85 }");
    assertThat(fitted(first).account().orElseThrow().observations()).isEqualTo(14);
  }

  @Test
  void lifetimesStartFromTheExponentialLaw() {
    FirstModel first = asked.of("entry,years,failed|0,10,1|5,20,yes|0,30,0|2,7,1");
    assertThat(Samples.lines(first.text()))
        .contains(
            "param life = 20", "columns(age = \"years\", failed = \"failed\", entry = \"entry\")");
    assertThat(fitted(first).estimates()).hasSize(2);
    asked.refuses("Time,Status|1,1|2,0|3,1|4,1|5,0|6,1", "--column");
  }

  @Test
  void measurementsBecomeWearWithTheirMeanAndVariance() {
    // The losses are 1, 3, 2 and 2: mean 2 and variance 0.5, so shape 8 and scale 0.25.
    String table = "Unit,Years,Thickness|a,0,12|a,1,11|a,2,8|b,0,12|b,1,10|b,2,8";
    asked.failsAt = 4.0;
    FirstModel first = asked.of(table);
    assertThat(Samples.lines(first.text()))
        .contains("param pace = 8", "param jump = 0.25", "starts at 12", "fails at 4");
    assertThat(fitted(first).estimates()).hasSize(2);
    FirstModel scattered = asked.of(table + "|b,3,8.5");
    assertThat(scattered.text()).contains("wear normal(", "param drift = 1.5");
    assertThat(fitted(scattered).estimate("drift").orElseThrow().value())
        .isCloseTo(1.5, within(1e-4));
    asked.failsAt = 20.0;
    asked.refuses(table, "cannot fail at 20");
  }

  @Test
  void labelsThatLookAlikeArePointedOut() {
    assertThat(asked.of(VISITS + "|d,0,Good.|d,1,Poor").notes())
        .anyMatch(it -> it.contains("\"Good\" and \"Good.\" look alike"));
  }

  @Test
  void anOptionThatWouldDoNothingIsRefused() {
    asked.content = Content.STATES;
    asked.step = 2.0;
    asked.refuses(VISITS, "--step has no meaning");
  }
}
