package org.patina.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Costs;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.law.Law;
import org.patina.fit.Estimate.Verdict;
import org.patina.fit.Maximum.Ending;

/** Surfaces whose tops are known in closed form. */
class MaximiserTest {
  private static final double Z = 1.959963984540054;
  private static final Figure FREE = Figure.constant(0);
  private static final Blueprint ANY =
      new Blueprint(
          "C",
          new Wearing.Life(new Law.Exponential(1)),
          Steps.NONE,
          1,
          0,
          new Costs(FREE, FREE, FREE, 0, OptionalDouble.empty()),
          List.of(),
          List.of());

  private final List<String> progress = new ArrayList<>();

  private record Given(ToDoubleFunction<double[]> height, Predicate<double[]> valid)
      implements Evidence {
    @Override
    public double at(double[] parameters) {
      return valid.test(parameters) ? height.applyAsDouble(parameters) : Double.NEGATIVE_INFINITY;
    }

    @Override
    public List<Likelihood.Forbidden> forbidden(double[] parameters) {
      return List.of();
    }

    @Override
    public List<Likelihood.Tally> tallies(double[] parameters) {
      return List.of();
    }
  }

  private Maximum top(
      ToDoubleFunction<double[]> height, Predicate<double[]> valid, double... guess) {
    return Maximiser.maximise(
        new Given(height, valid),
        x -> Optional.of(ANY).filter(it -> valid.test(x)),
        List.of("a", "b").subList(0, guess.length),
        guess,
        progress::add);
  }

  private static double square(double x) {
    return x * x;
  }

  @Test
  void signedParametersOfVeryDifferentSizesGetTheirMarginalIntervals() {
    // Standard errors of 1e-7 and 1e4, with a correlation of 0.9.
    Maximum found =
        top(
            x -> {
              double a = (x[0] + 3e-6) / 1e-7;
              double b = (x[1] - 5e4) / 1e4;
              return -(a * a - 1.8 * a * b + b * b) / (2 * 0.19);
            },
            x -> true,
            0,
            0);

    assertThat(found.estimates().get(0).low().orElseThrow())
        .isCloseTo(-3e-6 - Z * 1e-7, within(1e-11));
    assertThat(found.estimates().get(1).high().orElseThrow()).isCloseTo(5e4 + Z * 1e4, within(1.0));
    assertThat(progress).contains("searching (step 1)");
  }

  @Test
  void aParameterThatMustBeNegativeIsSearchedByItsLogarithm() {
    Estimate found =
        top(x -> 4 * Math.log(-x[0]) + 2 * x[0], x -> x[0] < 0, -200).estimates().get(0);

    assertThat(found.value()).isCloseTo(-2, within(1e-6));
    assertThat(found.low().orElseThrow()).isCloseTo(-2 * Math.exp(Z / 2), within(1e-3));
  }

  @Test
  void aNarrowRidgeWithATopIsNotTakenForAFlatOne() {
    Maximum found =
        top(x -> -1e6 * square(x[0] + x[1] - 3) - square(x[0] - 1) / 2, x -> true, 50, 70);

    assertThat(found.estimates()).allMatch(Estimate::hasInterval);
    assertThat(found.estimates().get(1).value()).isCloseTo(2, within(1e-3));
    assertThat(found.estimates().get(1).high().orElseThrow()).isCloseTo(2 + Z, within(1e-3));
  }

  @Test
  void aWeakEstimateGetsAnIntervalThatReachesZero() {
    Estimate found = top(x -> -square(x[0] - 0.2) / 2, x -> x[0] >= 0, 9).estimates().get(0);

    assertThat(found.value()).isCloseTo(0.2, within(1e-4));
    assertThat(found.low()).hasValue(0);
    assertThat(found.high().orElseThrow()).isCloseTo(0.2 + Z, within(1e-3));
  }

  @Test
  void aKinkGetsItsIntervalFromTheProfile() {
    Estimate found = top(x -> -Math.abs(x[0] - 3), x -> true, 10).estimates().get(0);

    assertThat(found.high().orElseThrow()).isCloseTo(3 + Z * Z / 2, within(1e-3));
  }

  @Test
  void aWallThatIsMetOnTheWayIsLeftAgain() {
    Maximum found =
        top(x -> -50 * square(x[0] - x[1] * x[1]) - square(x[1] - 1.2), x -> x[0] <= 2, 1.9, 30);

    assertThat(found.estimates()).allMatch(Estimate::hasInterval);
    assertThat(found.estimates().get(0).value()).isCloseTo(1.44, within(1e-5));
  }

  @Test
  void aSurfaceThatRisesForEverHasNoMaximum() {
    Maximum found = top(x -> Math.log(x[0]), x -> x[0] > 0, 1);

    assertThat(found.ending()).isEqualTo(Ending.ENDLESS);
    assertThat(found.estimates().get(0).verdict()).isEqualTo(Verdict.UNBOUNDED);
  }

  @Test
  void aSearchThatCannotFinishSaysSo() {
    // A gully that winds a thousand times on its way to the top.
    Maximum found =
        top(x -> -1e6 * square(x[1] - Math.sin(x[0])) - Math.abs(x[0] - 7000), x -> true, 0.1, 0);

    assertThat(found.ending()).isEqualTo(Ending.STALLED);
    assertThat(found.estimates())
        .allMatch(it -> it.verdict() == Verdict.NOT_CONVERGED && it.low().isEmpty());
  }
}
