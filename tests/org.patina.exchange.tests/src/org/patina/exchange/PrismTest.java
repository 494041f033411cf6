package org.patina.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.engine.Refusal;

class PrismTest {
  private static final String STEPS =
      "step 2 state New { running cost 1 } state Worn { running cost 3 } failed state Broken"
          + " New -> Worn probability 0.25 Worn -> Broken probability 0.5 failure { cost 300 } downtime cost 7 ";

  private static List<String> lines(String component) {
    return Samples.lines(PrismWriter.of(Samples.subject(component), true).text());
  }

  @Test
  void ratesMakeACtmcWhoseFailuresCostAtTheirRate() {
    assertThat(
            lines(
                "state New { running cost 5 } failed state Broken New -> Broken rate 0.1 failure { cost 300 running cost 8 } replace Renew { cost 5e9 }"))
        .containsSubsequence(
            "ctmc",
            "s : [0..1] init New;",
            "[] s=New -> 0.1 : (s'=Broken);",
            "label \"failed\" = s=Broken;",
            "rewards \"cost\"",
            "s=New : 5;",
            "s=New : 30;",
            "s=Broken : 8;",
            "endrewards",
            "rewards \"cost_of_Renew\"",
            "s=New : 5000000000.0;");
  }

  @Test
  void probabilitiesMakeADtmcWithTheCostsOfAStep() {
    assertThat(lines(STEPS))
        .containsSubsequence(
            "dtmc",
            "[] s=New -> 0.75 : (s'=New) + 0.25 : (s'=Worn);",
            "[] s=Broken -> 1 : (s'=Broken);",
            "rewards \"cost\"",
            "s=New : 2;",
            "s=Worn : 6;",
            "s=Worn : 150;",
            "endrewards");
  }

  @Test
  void remediesAreTheChoicesOfAnMdp() {
    List<String> lines =
        lines(
            STEPS
                + "repair Mend { from Worn cost 6 to New at most 2 times } replace Renew { from Broken cost 40 takes 4 delay 2 idle }");
    assertThat(lines)
        .containsSubsequence(
            "mdp",
            "[run] s=Worn & t<horizon -> 0.5 : (s'=Worn) & (t'=t+1) + 0.5 : (s'=Broken) & (t'=t+1);",
            "[Mend] s=Worn & t<horizon & Mend_done<2 -> 1 : (s'=New) & (Mend_done'=Mend_done+1);",
            "[Renew] s=Broken & t<horizon -> 1 : (s'=New) & (t'=min(t+3, horizon)) & (Mend_done'=0);",
            "rewards \"cost\"",
            "[Mend] s=Worn : 6;",
            "[Renew] s=Broken : 40;",
            "[Renew] s=Broken : 300;",
            "[Renew] s=Broken : 14 * min(3, horizon-t);",
            "endrewards")
        .noneMatch(it -> it.startsWith("[run] s=Broken"));
  }

  @ParameterizedTest
  @CsvSource({
    "takes 1,whole number of steps",
    "takes poisson(2),random time",
    "delay 2,runs on",
    "cost age,depends on `age`"
  })
  void aRemedyThatFitsNoMdpIsLeftOutAndTheFileSaysWhy(String line, String reason) {
    Export export = PrismWriter.of(Samples.subject(STEPS + "replace Renew { " + line + " }"), true);
    assertThat(export.text().replace("\n// ", " ")).contains("\ndtmc\n", "Left out", reason);
    assertThat(export.notes()).singleElement().asString().contains(reason);
  }

  @Test
  void namesAvoidKeywordsOtherLettersAndEachOther() {
    assertThat(
            lines(
                "state A state Érodé state Erode state 摩耗 state s failed state init A -> init rate 1"))
        .containsSubsequence(
            "const int A_1 = 0;",
            "const int Erode_1 = 1;",
            "const int Erode = 2;",
            "const int state = 3;",
            "const int s_1 = 4;",
            "const int init_1 = 5;");
  }

  @ParameterizedTest
  @CsvSource({
    "state A failed state B A -> B rate age,A transition",
    "state A failed state B A -> B rate 1 running cost age,running or failure cost",
    "lifetime exponential(1),has a lifetime"
  })
  void whatNoChainCanHoldIsRefused(String component, String reason) {
    assertThatThrownBy(() -> lines(component))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
  }
}
