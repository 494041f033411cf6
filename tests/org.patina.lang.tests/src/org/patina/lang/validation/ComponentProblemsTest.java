package org.patina.lang.validation;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ComponentProblemsTest {
  private static final String WHOLE =
      """
      no-deterioration | component «C» { running cost 1 }
      mixed-deterioration | component C { state A lifetime «exponential(1)» }
      first-state-failed | component C { failed state «F» state A A -> F rate 1 }
      no-way-to-fail | component «C» { state A state B A -> B rate 1 }
      unreachable-state | component C { state A state «B» failed state F B -> F rate 1 } | `B`, `F`, so the component never fails
      unreachable-state | component C { state A failed state «F» A -> F rate 0 }
      misplaced-line | component C { state A failed state F { running cost «3» } A -> F rate 1 }
      missing-line | component «C» { wear gamma(age, 1) }
      probabilities-above-one | component C { step 1 state «A» state B failed state F A -> B probability 0.7 A -> F probability 0.4 B -> F probability 1 } | `A` add up to 1.1.
      probabilities-above-one | component C { step 1 state «A» state B failed state F A -> B probability min(0.6, age / 2) A -> F probability min(0.6, age / 2.5) B -> F probability 1 } | 1.2 at age 2
      bad-chance | component C { step 1 state A failed state F A -> F probability «0.3 * age» } | 1.2 at age 4
      ok | component C { step 1 state A failed state F A -> F probability 0.25 * age }
      ok | component C { step 1 state A failed state F A -> F probability 0.013 * age }
      ok | component C { state A failed state F A -> F rate exp(age) }
      ok | component C { state A failed state F A -> F rate hazard(weibull(0.5, 1), age) }
      negative-value | component C { state A failed state F A -> F rate «0.01 - age / 1000» } | at age 10.
      bad-chance | component C { step 1 state A state B failed state F A -> B probability «0.25 * age» B -> F probability 0.1 repair R { to A } } | at age 5
      negative-value | param r = -1 component C { state A state B failed state F A -> B rate «r» B -> F rate r }
      overused | time unit day component C { lifetime exponential(1) used «25» hours per day } | only 24 hours
      unit-mismatch | time unit day component C { lifetime exponential(1) used 25 «km» per day }
      bad-lifetime | component C { lifetime «poisson(9)» }
      bad-lifetime | component C { lifetime «normal(2, 1)» } | 0.02275
      wrong-type | component C { lifetime «100» }
      misplaced-variable | component C { lifetime weibull(2, «age») }
      misplaced-variable | component C { lifetime exponential(1) replace R { cost «by» state { A: 1 } } }
      bad-repair | component C { lifetime exponential(1) repair R { to level «1» } }
      ok | component C { lifetime normal(3, 1) repair R }
      unknown-name | component C { lifetime exponential(1) } data D of C { fit «shape» }
      repeated-entry | component C { lifetime exponential(1) } data D of C { columns(age = "a", «age» = "b") }
      """;

  private static final String GRAPH =
      """
      unknown-name | state Spare Worn -> «Spar» rate 1 | Did you mean `Spare`?
      duplicate-name | state «Worn»
      duplicate-name | inspect X replace «X»
      repeated-entry | New -> «Worn» rate 2
      repeated-entry | replace R { cost by state { New: 1, «New»: 2, else: 3 } }
      repeated-line | running cost 1 running cost «2» | `running cost`
      repeated-line | failure { cost 1 } «failure» { noticed 1 }
      repeated-line | failure { noticed 1 noticed «0» }
      repeated-line | replace R { takes 1 takes «2 + 3» } | `takes`
      repeated-line | replace R { delay 1 idle delay «2» idle }
      repeated-line | repair R { to New to «Worn» }
      misplaced-line | fails at «3»
      bad-transition | «Broken» -> New rate 1
      bad-transition | Worn -> «Worn» rate 1
      negative-value | New -> Broken rate «-1»
      negative-value | inspect I { takes «-1» }
      negative-value | replace R { delay «by state { Worn: -1, else: 1 }» } | in state `Worn`
      negative-value | replace R { takes «normal(1, 1)» }
      not-positive | step «0»
      needs-step | New -> Broken «probability» 0.1 Worn -> New probability 0.1
      needs-step | failure { noticed 0 noticed later «0.5» }
      needs-step | failure { «counted» from step start }
      bad-chance | failure { noticed «60» } | `60%`
      bad-count | repair R { to New at most «1.5» times }
      missing-case | replace R { cost «by» state { New: 1, Worn: 2 } } | `Broken`
      missing-case | failure { noticed 0 } inspect I { cost «by» state { New, Worn: 1 } }
      ok | inspect I { cost by state { New, Worn: 1 } }
      ok | replace R { from Broken cost by state { Broken: 1 } takes 1 + poisson(2) }
      ok | replace R { takes if failed then gamma(2, 1) else 1 }
      ok | state Patched Patched -> Broken rate 1 repair R { to Patched }
      misplaced-variable | replace R { cost «level» }
      misplaced-variable | New -> Broken rate if «failed» then 1 else 2
      misplaced-variable | downtime cost «age»
      wrong-type | replace R { cost «gamma(1, 2)» }
      bad-repair | repair «R» { cost 1 }
      chances-not-one | repair «R» { to { New: 0.6, Worn: 0.3 } } | 0.9
      bad-chance | repair R { to { New: «1.5», Worn: 0.3 } }
      chances-not-one | inspect I { signals L, H New reads [1, 0] «Worn» reads [0.5, 0.6] }
      bad-reading | inspect I { signals L, H New reads [1, 0] «Worn» reads [1] }
      bad-reading | inspect «I» { signals L, H New reads [1, 0] } | `Worn`
      bad-reading | inspect I { signals L New reads [1] Worn reads [1] «Broken» reads [1] }
      missing-line | inspect «I» { New reads [1] }
      """;

  private static final String WEAR =
      """
      misplaced-line | wear gamma(age, 1) «A» -> B rate 1
      unknown-name | wear gamma(age, 1) repair R { to «New» } | has no states
      needs-step | wear «normal(age, sqrt(age))»
      bad-wear | wear «weibull(2, 1 + age)»
      bad-wear | wear «gamma(2, 1)» | must use `age`
      bad-wear | wear «gamma(age, 1 + age)» | `scale`
      bad-wear | step 1 wear «normal(1 + age, sqrt(age))» | at age 0 is 1
      bad-wear | step 1 wear «normal(-age, sqrt(age))» | falls
      bad-wear | step 1 wear «normal(age, 1 / (1 + age))» | `sd`
      bad-wear | step 1 wear «normal(min(age, 5), sqrt(age))» | levels off at 5
      bad-wear | wear gamma(age, 1) starts at «10»
      constant-spread | step 1 wear «normal(age, 1)»
      bad-count | wear gamma(age, 1) levels «2.5»
      bad-count | wear gamma(age, 1) levels «50001»
      misplaced-variable | wear gamma(«level», 1)
      misplaced-variable | wear gamma(age, 1) replace R { cost «recovery» }
      misplaced-variable | wear gamma(age, 1) repair R { setting x in [0, 1] to level x at most «x» times }
      reserved-name | wear gamma(age, 1) repair R { setting «limit» in [0, 1] to level 0 }
      reversed-range | wear gamma(age, 1) repair R { setting x in [«2», 1] to level x }
      bad-repair | wear gamma(age, 1) repair «R»
      bad-repair | wear gamma(age, 1) repair R { to level «level - 1» } | outside [0, 10]
      bad-repair | wear gamma(age, 1) repair R { setting x in [0, 11] to level «x» }
      ok | wear gamma(age, 1) starts at 12 repair R { to level uniform(11, 12) takes recovery / limit }
      """;

  static Stream<Row> rows() {
    String graph =
        """
        component C {
          state New  state Worn  failed state Broken
          New -> Worn rate 1  Worn -> Broken rate 1
          $
        }
        """;
    return Stream.of(
            Row.table("$", WHOLE),
            Row.table(graph, GRAPH),
            Row.table("component C { fails at 10 $ }", WEAR))
        .flatMap(table -> table);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void oneMistakeGivesOneMessageAtItsWord(Row row) {
    row.verify();
  }
}
