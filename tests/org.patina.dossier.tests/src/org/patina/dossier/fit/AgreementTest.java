package org.patina.dossier.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.patina.dossier.fit.Agreement.Verdict;
import org.patina.fit.Likelihood.Cell;
import org.patina.fit.Likelihood.Tally;

class AgreementTest {
  private static Agreement of(List<Cell> cells) {
    return new Agreement(List.of(new Tally("Failures", "Age", cells)));
  }

  @Test
  void chanceAloneRaisesAnAlarmLessThanOnceInTwenty() {
    var random = new Random(1);
    double[] means = {0.02, 0.5, 3, 6, 20, 80};
    int alarms = 0;
    for (int run = 0; run < 4000; run++) {
      List<Cell> cells =
          Arrays.stream(means).mapToObj(mean -> new Cell("", poisson(mean, random), mean)).toList();
      alarms += of(cells).verdict() == Verdict.DISAGREES ? 1 : 0;
    }
    assertThat(alarms).isBetween(20, 200);
  }

  @Test
  void aCountFarOutIsNamed() {
    // None at all has the chance exp(-12), or six in a million.
    Agreement agreement = of(List.of(new Cell("young", 100, 88), new Cell("old", 0, 12)));
    assertThat(agreement.verdict()).isEqualTo(Verdict.DISAGREES);
    assertThat(agreement.sentence()).contains("old: 0 observed against 12.0 expected");
  }

  @Test
  void manySmallGapsAddUp() {
    // Each is two standard deviations, and chi-square is 40 on 10 degrees of freedom.
    List<Cell> cells =
        IntStream.range(0, 10).mapToObj(it -> new Cell("", it < 5 ? 80 : 120, 100)).toList();
    assertThat(cells).noneMatch(of(cells)::standsOut);
    assertThat(of(cells).verdict()).isEqualTo(Verdict.DISAGREES);
  }

  @Test
  void aHandfulProvesNothingAndTheImpossibleDoes() {
    assertThat(of(List.of(new Cell("", 3, 3))).verdict()).isEqualTo(Verdict.TOO_FEW);
    assertThat(of(List.of(new Cell("", 1, 0))).verdict()).isEqualTo(Verdict.DISAGREES);
    assertThat(of(List.of(new Cell("", 0, 0), new Cell("", 1_000_500, 1e6))).verdict())
        .isEqualTo(Verdict.AGREES);
  }

  private static int poisson(double mean, Random random) {
    int count = 0;
    for (double time = random.nextExponential(); time < mean; time += random.nextExponential()) {
      count++;
    }
    return count;
  }
}
