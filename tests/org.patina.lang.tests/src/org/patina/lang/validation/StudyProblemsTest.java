package org.patina.lang.validation;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StudyProblemsTest {
  private static final String WHOLE =
      """
      missing-line | component C { lifetime exponential(1) replace R } study «S» of C { }
      no-remedy | component «C» { wear gamma(age, 1) fails at 1 repair R { to level 0 } } study S of C { minimize average cost }
      no-remedy | component C { state A failed state «F» A -> F rate 1 replace R { from A } } system L { part P: C } study S of L { minimize average cost }
      no-remedy | component C { state A failed state «F» failed state G A -> F rate 1 repair R { from F, G to G } } study S of C { minimize average cost } | `F`, `G`
      ok | component C { state A failed state F failed state G A -> F rate 1 repair R { from F to G } replace N { from G } } study S of C { minimize average cost }
      ok | component C { lifetime exponential(1) repair R } study S of C { minimize average cost }
      bad-law-argument | param r = 1 component C { lifetime exponential(«r») replace R } study S of C { with r = 0 minimize average cost } study T of C { with r = -1 minimize average cost } | study `S`
      bad-law-argument | param r = 1 component C { lifetime exponential(«r») replace R } study S of C { choose r from [1, 0] minimize average cost } | `r = 0`
      no-way-to-fail | param r = 1 component «C» { state A failed state F A -> F rate r replace R } study S of C { with r = 0 minimize average cost }
      unit-mismatch | time unit km component C { lifetime exponential(1) replace R } study S of C { minimize discounted cost at 5% per «year» } | `used 20000 km per year`
      """;

  private static final String LINES =
      """
      repeated-line | «maximize availability» | The objective
      repeated-entry | with a = 1, «a» = 2
      repeated-entry | with a = 1 choose «a» from [1, 2]
      repeated-entry | strategy thresholds(zones = 1, «zones» = 2)
      unknown-name | with «c» = 1, a = c
      cyclic-parameter | with a = «b»
      ok | with a = 2 * a
      misplaced-variable | with a = «age»
      unknown-indicator | require «availabilty» >= 0.9 | `availability`?
      bad-requirement | require availability «==» 0.9
      bad-chance | require availability >= «99» | `99%`
      unknown-strategy | strategy «age_replacment»(x = 1) | `age_replacement`?
      unknown-option | strategy age_replacement(«inspectfirst» = true) | `inspect_first`?
      wrong-type | strategy age_replacement(inspect_first = «1»)
      wrong-type | strategy thresholds(zones = «true»)
      option-out-of-bounds | strategy thresholds(zones = «1.5») | a whole number
      option-out-of-bounds | strategy thresholds(zones = «10») | at most 9
      option-out-of-bounds | strategy periodic_inspection(shortest = «0») | above 0
      reserved-name | policy «run_to_failure» { at age 1: R }
      duplicate-name | policy P { at age 1: R } policy «P» { at age 2: R }
      """;

  private static final String OBJECTIVES =
      """
      not-positive | minimize discounted cost at «0%» per year
      suspect-interest | minimize discounted cost at «5» per year | `5%`
      unit-mismatch | minimize discounted cost at 5% per «anum»
      needs-step | minimize total cost over «2 years»
      """;

  static Stream<Row> rows() {
    String head =
        "time unit day param a = 1 param b = a component C { lifetime exponential(1) replace R } study S of C { ";
    String many =
        IntStream.range(0, 40)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(", ", "[", "]"));
    return Stream.of(
            Row.table("$", WHOLE),
            Row.table(head + "minimize average cost $ }", LINES),
            Row.table(head + "$ }", OBJECTIVES),
            Row.table(
                head + "minimize average cost $ }",
                "too-many-choices | choose a from " + many + " choose «b» from " + many))
        .flatMap(table -> table);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void oneMistakeGivesOneMessageAtItsWord(Row row) {
    row.verify();
  }
}
