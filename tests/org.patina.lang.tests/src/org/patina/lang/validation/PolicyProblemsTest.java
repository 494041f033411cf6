package org.patina.lang.validation;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PolicyProblemsTest {
  private static final String GRAPH =
      """
      component C {
        step 2
        state New  state Good  state Worn  failed state Broken
        New -> Good probability 0.1  Good -> Worn probability 0.1  Worn -> Broken probability 0.1
        inspect Check
        repair Mend { to Good }
        repair Touch { from Good to New }
        replace Renew
        replace Order { from Good delay 4 }
      }
      study S of C { minimize average cost policy $ }
      """;

  private static final String GRAPH_ROWS =
      """
      ok | P { in New: wait on failure: Renew }
      ok | P { in New: Check after 2 in Good: Renew }
      uncovered-condition | «P» { in New: Check after 4 in Good: Renew } | `Worn`
      ok | P { in New: monitor in Good: Touch }
      uncovered-condition | «P» { in New: wait } | `Broken`
      uncovered-condition | «P» { } | `New`
      uncovered-condition | «P» { in New from age 2: wait on failure: Renew } | at every age
      uncovered-condition | «P» { in New: monitor in Good: Order } | `Worn`
      uncovered-condition | «P» { at age 2: Renew every 4: Mend } | `Broken`
      unknown-name | P { in «Nwe»: wait on failure: Renew } | `New`?
      unknown-name | P { at age 2: «Renw» } | `Renew`?
      repeated-entry | P { in New, «New»: wait on failure: Renew }
      failure-left | P { otherwise: «wait» }
      failure-left | P { otherwise: «Check» after 2 }
      failure-left | P { every 2: «Check» }
      ok | P { at age 4: Check then Renew }
      ok | P { every 4: Mend on failure: Renew }
      action-not-allowed | P { every 4: «Mend» } | `Broken`
      action-not-allowed | P { every 4: «Touch» on failure: Renew } | `New`
      action-not-allowed | P { in New: wait otherwise: «Mend» }
      time-stops | P { in New: «Renew» }
      time-stops | P { in New: Mend in Good: «Mend» } | `Good`
      time-stops | P { in New: «Mend» in Good: Touch }
      time-stops | P { in Good from age 4: «Mend» on failure: Renew otherwise: monitor }
      ok | P { in New from age 4: Renew on failure: Renew otherwise: monitor }
      unused-rule | P { on failure: Renew otherwise: wait «in Good»: Mend }
      unused-rule | P { in Good from age 2: Renew «in Good» from age 4: Touch on failure: Renew otherwise: wait }
      unused-rule | P { at age «8»: Renew at age 4: Renew }
      bad-decision | P { in New: «Check» otherwise: Renew }
      bad-decision | P { in New: wait otherwise: Renew after «2» }
      bad-decision | P { in New: Check then «Renew» }
      bad-decision | P { at age 2: «wait» }
      bad-decision | P { at age 2: Mend then «Renew» }
      bad-decision | P { at age 2: Check after «2» then Renew }
      not-positive | P { in New: Check after «0» otherwise: Renew }
      off-step | P { in New: Check after «3.5» otherwise: Renew } | The nearest is 4
      off-step | P { at age «1»: Renew }
      bad-selector | P { «below 3»: wait otherwise: Renew }
      bad-setting | P { at age 2: Renew(«x» = 1) }
      """;

  private static final String GUARDED =
      """
      component C {
        step 2
        state Good  state Worn  failed state Broken
        Good -> Worn probability 0.1  Worn -> Broken rate age / 100
        inspect Check
        inspect Oil { signals Low, High  Good reads [0.9, 0.1]  Worn reads [0.2, 0.8] }
        repair Patch { from Worn, Broken to Worn at most 2 times }
        repair Mend { from Worn to Good }
        repair Revive { from Broken to Good }
        replace Renew
      }
      study S of C { minimize average cost policy $ }
      """;

  private static final String GUARDED_ROWS =
      """
      ok | P { in Worn after 2 Mend: Renew in Worn: Mend on failure: Renew otherwise: monitor }
      ok | P { on failure: Patch on failure: Renew otherwise: wait }
      ok | P { in Good, Worn: wait on failure after 2 Patch: Renew on failure: Patch }
      uncovered-condition | «P» { in Good, Worn: wait on failure after 3 Patch: Renew on failure: Patch } | as often as it may
      ok | P { in Worn: Patch on failure: Renew otherwise: monitor }
      ok | P { in Worn from age 8: Renew in Worn from age 4: Mend on failure: Renew otherwise: monitor }
      uncovered-condition | «P» { in Good: wait on failure: Patch in Worn: wait } | as often as it may
      uncovered-condition | «P» { in Good: monitor in Worn after 1 Mend: Renew } | none of its rules
      unused-rule | P { on failure: Renew otherwise: monitor «in Worn» after 1 Mend: Renew }
      time-stops | P { in Good after 1 Mend: «Renew» otherwise: Renew }
      bad-count | P { in Worn after «0» Mend: Renew on failure: Renew otherwise: wait }
      bad-count | P { in Worn after «1.5» Mend: Renew on failure: Renew otherwise: wait }
      unknown-name | P { in Worn after 1 «Renew»: Renew on failure: Renew otherwise: wait } | no repair
      ok | P { on signal High: Renew in Broken: Renew otherwise: Oil after 2 }
      ok | P { when chance of Worn >= 40% from age 4: Renew on failure: Renew otherwise: Oil after 2 }
      ok | P { when chance of Worn >= 1 after 1 Mend: Renew when chance of Worn >= 1: Mend on failure: Renew otherwise: Check after 2 }
      ok | P { when expected by state { Good: -1, Worn: 2 } < 0: Oil after 2 otherwise: Renew }
      ok | P { on failure: Renew otherwise from age 4: Renew after 0.3 otherwise: Oil after 2 }
      uncovered-condition | «P» { when chance of Worn < 0.5: Oil after 2 on failure: Renew }
      bad-selector | P { «in Worn»: Renew on failure: Renew otherwise: Oil after 2 } | belief
      bad-selector | P { «when chance of Worn == 1»: Renew on failure: Renew otherwise: wait }
      bad-selector | P { «when chance of Broken > 0»: Renew on failure: Renew otherwise: wait }
      bad-chance | P { when chance of Worn > «40»: Renew on failure: Renew otherwise: wait }
      missing-case | P { when expected «by» state { Worn: 1 } > 0: Renew on failure: Renew otherwise: wait }
      misplaced-variable | P { when expected by state { else: «age» } > 0: Renew on failure: Renew otherwise: wait }
      repeated-entry | P { on signal High, «High»: Renew on failure: Renew otherwise: Oil after 2 }
      repeated-entry | P { when chance of Worn, «Worn» > 0: Renew on failure: Renew otherwise: wait }
      unknown-name | P { on signal «Hihg»: Renew on failure: Renew otherwise: Oil after 2 } | `High`?
      unused-rule | P { «on signal High»: Renew on failure: Renew otherwise: Check after 2 } | no inspection
      action-not-allowed | P { on signal High: «Revive» on failure: Renew otherwise: Oil after 2 }
      failure-left | P { on failure: «Renew» after 1 otherwise: Oil after 2 }
      not-positive | P { on signal High: Renew after «0» on failure: Renew otherwise: Oil after 2 }
      bad-decision | P { on signal High: Mend after «1» on failure: Renew otherwise: Oil after 2 }
      """;

  private static final String WEAR =
      """
      component C {
        wear gamma(age, 1)
        inspect Look
        repair Mend { setting x in [0, 10] to level x }
        replace Renew
        $
      }
      """;

  private static final String WEAR_ROWS =
      """
      ok | fails at 10 levels 5 ; P { in levels 1 to 3: Look after 1 otherwise: Renew }
      ok | fails at 10 ; P { below 3.33: Look after 1 above 3.33: Mend(x = 3.32) on failure: Renew }
      ok | starts at 10 fails at 0 ; P { above 4: Look after 1 below 4: Mend(x = 5) on failure: Renew }
      ok | fails at 10 ; P { below 2: Look after 2 below 4: Look after 1 below 6: Mend(x = 1) otherwise: Renew }
      time-stops | starts at 10 fails at 0 ; P { above 4: Look after 1 below 4: «Mend»(x = 3) on failure: Renew }
      uncovered-condition | fails at 10 levels 5 ; «P» { below 5: monitor above 5: Renew on failure: Renew } | level 3
      uncovered-condition | fails at 10 ; «P» { below 5: monitor above 5.01: Renew on failure: Renew } | just above 5,
      uncovered-condition | fails at 10 ; «P» { below 5: Look after 1 above 5: Renew } | the failed condition
      bad-selector | fails at 10 levels 5 ; P { in levels 1 to «6»: wait otherwise: Renew }
      bad-selector | fails at 10 ; P { «in level 1»: wait in level 2: wait otherwise: Renew }
      reversed-range | fails at 10 levels 5 ; P { in levels «3 to 1»: wait otherwise: Renew }
      unused-rule | fails at 10 ; P { «below 0»: Renew below 5: wait otherwise: Renew } | covers no condition
      bad-setting | fails at 10 ; P { every 1: «Mend» on failure: Renew }
      bad-setting | fails at 10 ; P { every 1: Mend(x = «11») on failure: Renew }
      action-not-allowed | fails at 10 failure { noticed 0 } ; P { every 1: «Mend»(x = 1) on failure: Renew }
      """;

  static Stream<Row> rows() {
    return Stream.concat(
        Stream.concat(Row.table(GRAPH, GRAPH_ROWS), Row.table(GUARDED, GUARDED_ROWS)),
        Row.table(WEAR, WEAR_ROWS.replace(";", "} study S of C { minimize average cost policy")));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void oneMistakeGivesOneMessageAtItsWord(Row row) {
    row.verify();
  }
}
