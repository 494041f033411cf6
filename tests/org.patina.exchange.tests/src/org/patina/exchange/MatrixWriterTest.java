package org.patina.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patina.engine.Numerals;

class MatrixWriterTest {
  private static final OptionalDouble NONE = OptionalDouble.empty();
  private static final String CHAIN =
      "state A state B failed state C A -> B rate 0.3 B -> C rate 0.5";

  @TempDir Path folder;

  private static double[][] cells(Export export) {
    return export
        .text()
        .lines()
        .skip(1)
        .map(row -> Stream.of(row.split(",")).skip(1).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  private static double[][] over(String lines, double time, double age) {
    return cells(
        MatrixWriter.probabilities(
            Samples.subject(lines), OptionalDouble.of(time), OptionalDouble.of(age)));
  }

  @Test
  void ratesComeBackAsTheyWere() {
    String csv = MatrixWriter.rates(Samples.subject(CHAIN), NONE).text();
    assertThat(csv)
        .isEqualTo("from/to: rates per year,A,B,C\nA,-0.3,0.3,0\nB,0,-0.5,0.5\nC,0,0,0\n");
    assertThat(new Asked(folder).lines(csv))
        .containsSubsequence(
            "time unit year", "failed state C", "A -> B rate 0.3", "B -> C rate 0.5");
  }

  @Test
  void probabilitiesOfAChainAreTheClosedFormAndComeBackWithTheirStep() {
    Export export =
        MatrixWriter.probabilities(Samples.subject(CHAIN), OptionalDouble.of(2.5), NONE);
    double stay = Math.exp(-0.75);
    double next = 0.3 / 0.2 * (stay - Math.exp(-1.25));
    assertThat(cells(export)[0])
        .containsExactly(new double[] {stay, next, 1 - stay - next}, within(1e-11));
    assertThat(new Asked(folder).lines(export.text()))
        .contains("step 2.5", "A -> B probability " + Numerals.significant(next, 12));
  }

  @Test
  void aRateThatAgesIsIntegratedFromTheAge() {
    String lines = "state A failed state C A -> C rate 0.2 * age";
    assertThat(over(lines, 2, 3)[0][0]).isCloseTo(Math.exp(-0.1 * (25 - 9)), within(1e-9));
    assertThat(cells(MatrixWriter.rates(Samples.subject(lines), OptionalDouble.of(3)))[0])
        .containsExactly(-0.6, 0.6);
    assertThatThrownBy(() -> MatrixWriter.rates(Samples.subject(lines), NONE))
        .hasMessageContaining("--age");
  }

  @Test
  void stepsUseTheAgeAtTheirStartAndHiddenFailuresCount() {
    String lines =
        "step 1 state A state Unreached failed state C A -> C probability min(1, age / 10) failure { noticed 0.5 }";
    assertThat(over(lines, 2, 3)[0])
        .containsExactly(new double[] {0.7 * 0.6, 0, 1 - 0.7 * 0.6}, within(1e-12));
    assertThatThrownBy(() -> over(lines, 1.5, 3)).hasMessageContaining("whole number");
    assertThatThrownBy(() -> MatrixWriter.rates(Samples.subject(lines), NONE))
        .hasMessageContaining("--format probabilities");
  }

  @Test
  void aLifetimeIsConditionalOnItsAge() {
    assertThat(over("lifetime weibull(shape = 2, scale = 10)", 5, 10)[0][1])
        .isCloseTo(1 - Math.exp(1 - 2.25), within(1e-11));
  }

  @Test
  void normalWearStartsFromTheMiddleOfItsLevel() {
    // From 1, two steps add a normal amount with mean 3 and sd 1: half fails, and one sd lower is
    // level 1.
    double[][] cells =
        over("step 1 wear normal(mean = 1.5 * age, sd = sqrt(age / 2)) fails at 4 levels 2", 2, 0);
    assertThat(cells[0][2]).isCloseTo(0.5, within(1e-9));
    assertThat(cells[0][0]).isCloseTo(0.0227501319, within(1e-9));
  }

  @Test
  void gammaWearWithShapeOneJumpsExponentially() {
    // With X exponential and U even on [0, 1], U + X passes k with the chance (e - 1) / e^k.
    Export export =
        MatrixWriter.probabilities(
            Samples.subject(
                "wear gamma(shape = age / 2, scale = 1) starts at 9 fails at 6 levels 3"),
            OptionalDouble.of(2),
            NONE);
    DoubleUnaryOperator past = k -> (Math.E - 1) * Math.exp(-k);
    assertThat(cells(export)[1])
        .containsExactly(
            new double[] {
              0,
              1 - past.applyAsDouble(1),
              past.applyAsDouble(1) - past.applyAsDouble(2),
              past.applyAsDouble(2)
            },
            within(1e-11));
    assertThat(new Asked(folder).lines(export.text()))
        .contains("state Level3", "failed state Failed");
    Subject ageing = Samples.subject("wear gamma(shape = age ^ 2, scale = 1) fails at 3 levels 3");
    assertThatThrownBy(() -> MatrixWriter.probabilities(ageing, OptionalDouble.of(1), NONE))
        .hasMessageContaining("--age");
  }
}
