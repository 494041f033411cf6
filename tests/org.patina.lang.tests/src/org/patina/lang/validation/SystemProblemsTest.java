package org.patina.lang.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.lang.problem.Problem;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Model;

class SystemProblemsTest {
  private static final String ROLLER =
      "time unit day param n = 3 component R { step 1 state G state W failed state F G -> W probability 0.1 W -> F probability 0.1 inspect Look repair Mend { from W to G } replace Swap } ";

  private static final String LINE =
      ROLLER
          + "component B { step 1 state New failed state Torn New -> Torn rate 0.1 replace Fit } system L { part H: R part I: n of R part Band: B } ";

  private static final String LINES =
      """
      ok | part P: (n + 1) of R part Q: 10000 of R setup cost 4
      ok | part left: R part steps: R part least: R part exactly: R part stopped: R
      bad-count | part P: «0» of R | whole number
      bad-count | part P: «2.5» of R
      bad-count | part P: «10001» of R | 10,000
      misplaced-variable | part P: «age» of R
      bad-part | part «day»: R | unit of time
      unknown-name | part P: «Rr»
      """;

  private static final String KINDS =
      """
      bad-part | lifetime exponential(1) replace X } system L { part P: «C» | `lifetime`
      bad-part | state A failed state F A -> F rate 1 replace X } system L { part P: «C»
      bad-part | step 2 state A failed state F A -> F rate 1 replace X } system L { part H: R part P: «C» | `C` has 2 and `R` has 1
      bad-part | step 1 used 100 days per year state A failed state F A -> F rate 1 replace X } system L { part H: R part P: «C» | `used`
      ok | step 24 hours state A failed state F A -> F rate 1 replace X } system L { part H: R part P: C
      """;

  private static final String COMPONENTS =
      """
      bad-part | A -> B rate «0.1 * age» | `age`
      bad-part | running cost «age» | `age`
      bad-part | replace Y { cost «age» } | `age`
      bad-part | repair M { to A at most «2» times } | `at most`
      bad-part | repair M { to A setting «s» in [0, 1] } | `setting`
      bad-part | repair «M» { to { A: 0.9, F: 0.1 } } | failed state
      ok | repair M { to { A: 1, F: 0 } takes 0 } inspect Look { cost age takes 1 }
      ignored-in-system | replace Y { takes «2» } | `takes`
      ignored-in-system | replace Y { delay «poisson(2)» } | `delay`
      ignored-in-system | failure { noticed «0.5» } | `noticed`
      ignored-in-system | monitoring cost «1»
      """;

  private static final String STUDIES =
      """
      ok | minimize discounted cost at 5% per year require failure_rate <= 0.1
      bad-objective | «maximize» availability
      bad-objective | «minimize» total cost over 5 | horizon
      bad-objective | minimize average cost require «availability» >= 0.9 | `failure_rate`
      bad-count | minimize average cost choose n from [1, 0] | `n = 0`
      """;

  private static final String RULES =
      """
      ok | P { H, I in F: Swap Band in Torn: Fit }
      ok | P { H, I in W: Mend Band in Torn: Fit }
      ok | P { I in W when stopped if at most 0 I in G and Band in New: wait H, I in W when stopped: Mend H in W if exactly n H, I in W, F: Swap H, I in F: Swap Band in Torn: Fit }
      uncovered-condition | «P» { H in F: Swap Band in Torn: Fit } | `I in F: ...`
      uncovered-condition | «P» { H, I in F when stopped: Swap Band in Torn: Fit }
      uncovered-condition | «P» { H, I in F if Band in New: Swap Band in Torn: Fit }
      uncovered-condition | «P» { H, I in W if Band in New: Mend Band in Torn: Fit }
      failure-left | P { H in W, F if Band in New: «wait» H, I in F: Swap Band in Torn: Fit }
      action-not-allowed | P { H, I in W, F: «Mend» Band in Torn: Fit } | `F`
      bad-decision | P { H in W: «Look» after 1 }
      bad-decision | P { H in W: «monitor» }
      bad-decision | P { H in W: «Mend then Swap» }
      bad-decision | P { H in W: «Swap after 2» }
      bad-selector | P { H, «Band» in F: Swap } | a rule of its own
      bad-selector | P { H in F if I, «Band» in W: Swap } | a test of its own
      bad-selector | P { «in» W: Swap }
      bad-selector | P { «every» 5: Swap }
      unknown-name | P { «Bnad» in Torn: Fit } | `Band`?
      unknown-name | P { H in «Torn»: Swap } | `R` has no state
      unknown-name | P { H in W if Band in «W»: Swap } | `B` has no state
      unknown-name | P { Band in Torn: «Swap» } | `B` has no action
      repeated-entry | P { I in W if at least 2 H, «H» in W: Swap }
      bad-count | P { I in W if at least «1.5» I in W: Swap }
      unused-rule | P { H, I in F: Swap Band in Torn: Fit I in W if at least «5» H, I in W: Swap } | only 4 units
      unused-rule | P { H, I in F: Swap Band in Torn: Fit «I» in F: Swap }
      unused-rule | P { «I» in W when stopped: Swap H, I in W: Mend Band in Torn: Fit }
      """;

  private static final String HORIZONS =
      """
      ok | over 6 at 5% per year at the end cost by state { G: -5, else: age + (if failed then 9 else 0) }
      misplaced-variable | over 6 at the end cost «level»
      off-step | over «6.5» policy P { in W with 1 step left: wait on failure: Swap otherwise: monitor }
      bad-objective | over 6 require «cycle_length» >= 3 | horizon
      ok | over 6 policy P { on failure: Swap in G: monitor in W with 1 to 2 steps left: wait in W with 3 to 6 steps left: Mend }
      uncovered-condition | over 6 policy «P» { on failure: Swap in G: monitor in W with 1 step left: wait in W with 4 to 9 steps left: Mend } | `W` with 2 to 3 steps left, which
      uncovered-condition | over 6 policy «P» { on failure with 1 to 5 steps left: Swap otherwise with 1 to 5 steps left: wait }
      failure-left | over 6 policy P { otherwise with 1 step left: «wait» on failure: Swap otherwise: monitor }
      ok | over 6 policy P { on failure with 1 step left: Swap otherwise with 1 step left: wait on failure: Swap otherwise: monitor }
      time-stops | over 6 policy P { in G with 2 steps left: «Swap» on failure: Swap otherwise: monitor }
      unused-rule | over 6 policy P { «in W» with 7 steps left: wait on failure: Swap otherwise: monitor } | only 6 steps
      unused-rule | over 6 policy P { in W with 1 to 3 steps left: wait «in W» with 2 steps left: Mend on failure: Swap otherwise: monitor }
      bad-count | over 6 policy P { in W with «0» to 3 steps left: wait }
      reversed-range | over 6 policy P { in W with «3» to 1 steps left: wait }
      """;

  private static final String ALONE =
      """
      bad-selector | policy P { in W with «1» step left: wait } | horizon
      bad-selector | policy P { «H» in W: Swap } | only a system has parts
      bad-selector | policy P { in G: Look after 5 «km» in W: Swap } | can follow a number
      negative-value | require failure_rate <= «-1»
      ok | require average_cost <= -1 require inspections >= 2
      ok | require availability >= 0.9 require availability <= 0.9
      suspect-requirement | require availability «<=» 0.9 | `>=`?
      suspect-requirement | require failure_chance «>» 0.1 | `<=`?
      suspect-requirement | require uptime >= 5 require uptime < «5»
      """;

  static Stream<Row> rows() {
    String study = " study S of L { minimize average cost }";
    return Stream.of(
            Row.table(ROLLER + "system L { $ }" + study, LINES),
            Row.table(ROLLER + "component C { $ }" + study, KINDS),
            Row.table(
                "component C { step 1 state A state B failed state F A -> B probability 0.1 B -> F rate 1 replace X $ } system L { part P: C part Q: C }"
                    + study,
                COMPONENTS),
            Row.table(LINE + "study S of L { $ }", STUDIES)
                .map(
                    row ->
                        row.code().equals("bad-count")
                            ? new Row(
                                row.code(), row.text().replace("n of R", "«n» of R"), row.says())
                            : row),
            Row.table(LINE + "study S of L { minimize average cost policy $ }", RULES),
            Row.table(ROLLER + "study S of R { minimize total cost $ }", HORIZONS),
            Row.table(ROLLER + "study S of R { minimize average cost $ }", ALONE))
        .flatMap(table -> table);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void oneMistakeGivesOneMessageAtItsWord(Row row) {
    row.verify();
  }

  static Stream<Row> rowsWithoutErrors() {
    return rows().filter(row -> row.code().matches("ok|bad-part|bad-objective|ignored-in-system"));
  }

  @ParameterizedTest
  @MethodSource("rowsWithoutErrors")
  void whatNoSolverAnswersStopsItsOwnStudy(Row row) {
    String text = Checked.unmarked(row.text());
    Model model = Checked.model(text);
    Throwable refusal =
        catchThrowable(
            () -> Validator.requireSolvable(model.getStudies().get(0), Values.of(model, Map.of())));
    if (row.code().startsWith("bad-")) {
      Problem problem = ((ValueException) refusal).problem();
      assertThat(problem.isError()).isTrue();
      assertThat(Checked.marked(text, problem)).isEqualTo(row.text());
    } else {
      assertThat(refusal).isNull();
    }
  }
}
