package org.patina.lang.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.lang.fingerprint.Fingerprint;

class SolvedProblemsTest {
  private static final String MODEL =
      """
      param pace = 1
      param price = 10
      component C { state New failed state Broken New -> Broken rate pace replace R { cost price } }
      study S of C {
        minimize average cost
        choose pace from [0.5, 2]
        strategy periodic_inspection(shortest = pace)
        policy Best { at age 3: R }
        @solved(strategy = periodic_inspection(shortest = 2), choose pace = 2, set price = 7, value = 1, inputs = "$")
        policy Best { in New: wait otherwise: R }
      }
      """;

  private static String solved() {
    return MODEL.replace(
        "$",
        Fingerprint.of(
            Checked.model(MODEL).getStudies().get(0),
            "periodic_inspection",
            Map.of("shortest", 2.0),
            Map.of("price", 7.0)));
  }

  private static Row stale(String before, String after) {
    return new Row(
        "stale-policy",
        solved().replace(before, after).replace("@solved", "«@solved»"),
        "`patina solve --write`");
  }

  static Stream<Row> rows() {
    return Stream.of(
        new Row("ok", solved(), ""),
        new Row("ok", solved().replace("price = 10", "price = 11"), ""),
        new Row("not-positive", solved().replace("C { state", "C { step «0» state"), ""),
        stale("rate pace", "rate 2 * pace"),
        stale("[0.5, 2]", "[0.5, 3]"),
        stale("price = 7", "price = 8"),
        stale("price = 7", "price = true"),
        stale("(shortest = pace)", ""),
        stale("strategy periodic_inspection(shortest = pace)", "strategy run_to_failure"),
        stale("in New: wait", "in Gone: wait"),
        stale("in New: wait", "in New: R"),
        stale("strategy = periodic_inspection(shortest = 2),", ""));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void aSolvedPolicyIsFreshOrGivesOneWarning(Row row) {
    row.verify();
  }

  @Test
  void aSetValueOfThisRunDoesNotMakeItStale() {
    assertThat(Validator.check(Checked.model(solved()), Checked.STRATEGIES, Map.of("price", 99.0)))
        .isEmpty();
  }
}
