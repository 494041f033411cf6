package org.patina.fit.graph;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.patina.engine.Refusal;
import org.patina.fit.Likelihood.Forbidden;

/** Visits that cannot be, and visits between the ends of steps. */
class OddRecordsTest {
  private static final double[] NONE = {};

  private static Sketch stepped() {
    return new Sketch(2, 1).step(1).probability(0, 1, 0.2).probability(1, 2, 0.4);
  }

  private static List<Forbidden> forbidden(Visits visits, Sketch sketch) {
    assertThat(visits.logUnder(sketch, true)).isEqualTo(Double.NEGATIVE_INFINITY);
    return visits.under(sketch, true).forbidden(NONE);
  }

  private static String reason(Visits visits, Sketch sketch) {
    List<Forbidden> all = forbidden(visits, sketch);
    assertThat(all).hasSize(1);
    return all.get(0).reason();
  }

  @Test
  void namesTheAssetRowAndMissingTransition() {
    Sketch sketch = new Sketch(2, 1).rate(0, 1, 0.1);
    Visits visits = Visits.of(0, 0, 1, 1).and(0, 1, 1, 0, 2, 0).and(0, 0, 3, 2);
    assertThat(forbidden(visits, sketch))
        .containsExactly(
            new Forbidden(
                "2",
                4,
                "No transitions lead from B to A. Add `B -> A`, or split the history there if this"
                    + " was a repair."),
            new Forbidden(
                "3", 7, "No transitions lead from A to X. Add `A -> X`, or correct the row."));
  }

  @Test
  void tellsTheOtherCausesApart() {
    assertThat(reason(Visits.of(0, 1, 1, 2, 2, 0), stepped())).startsWith("A follows X, but");
    assertThat(reason(Visits.of(0, 0, 1, 2), stepped()))
        .startsWith("The way from A to X takes 2 steps, but only 1 ended");
    assertThat(reason(Visits.of(0.2, 0, 0.7, 1), stepped().rate(0, 2, 0.1)))
        .startsWith("The way from A to B takes 1 step, but none ended");
    assertThat(reason(Visits.of(0, 0, 1, 1), new Sketch(2, 0).rate(0, 1, 0)))
        .startsWith("Under these values the way from A to B has no chance");
    assertThat(reason(Visits.of(0, 0, 1, 0), new Sketch(2, 0).step(1).probability(0, 1, 1)))
        .startsWith("Under these values nothing stays A");
  }

  @Test
  void namesTheMissingReadingOnce() {
    Sketch sketch =
        new Sketch(2, 0).rate(0, 1, 0.1).reads(new double[] {1, 0}, new double[] {0, 1});
    assertThat(reason(Visits.of(1, 3, 2, 2, 3, 2), sketch))
        .isEqualTo(
            "It can only be B by then, which never reads a. Add a transition to a state that does,"
                + " or give a a chance in `B reads`.");
    assertThat(reason(Visits.of(0, 3, 1, 3), sketch))
        .startsWith("With signals, every asset is A at age 0, but this one is found b.");
  }

  @Test
  void whatIsMerelyUnlikelyIsNotForbidden() {
    GraphLikelihood likelihood =
        Visits.of(0, 0, 10, 0).under(new Sketch(1, 1).rate(0, 1, 500), true);
    assertThat(likelihood.forbidden(NONE)).isEmpty();
    assertThat(likelihood.tallies(NONE).get(0).cells().get(1).expected())
        .isCloseTo(5000, within(1e-8));
  }

  @Test
  void aHazardThatUnderflowsForbidsNothingButOneThatStartsLateDoes() {
    double[] guess = {200, 800};
    var steep = Sketch.candidates(p -> new Sketch(1, 1).rate(0, 1, Sketch.weibull(p[0], p[1])));
    var late =
        Sketch.candidates(p -> new Sketch(1, 1).rate(0, 1, age -> p[0] * Math.max(0, age - 5)));
    var histories = Visits.of(0, 0, 3, 1).histories();
    assertThat(GraphLikelihood.of(histories, steep, guess, true).forbidden(guess)).isEmpty();
    assertThat(GraphLikelihood.of(histories, late, guess, true).forbidden(guess)).hasSize(1);
  }

  @Test
  void visitsCountAtTheNearestStepSinceTheFirst() {
    GraphLikelihood likelihood = Visits.of(3.49, 0, 4.51, 0, 5.47, 1).under(stepped(), true);
    assertThat(likelihood.at(NONE)).isCloseTo(log(0.8 * 0.2), within(1e-15));
    assertThat(likelihood.notes())
        .singleElement()
        .asString()
        .startsWith("3 visits do not fall on a whole step of 1.");
  }

  @Test
  void agesWrittenWithFewDigitsAreOnTheirSteps() {
    Sketch sketch = new Sketch(1, 1).step(1.0 / 12).probability(0, 1, 0.1);
    GraphLikelihood likelihood = Visits.of(0, 0, 0.4166667, 1).under(sketch, true);
    assertThat(likelihood.at(NONE)).isCloseTo(4 * log(0.9) + log(0.1), within(1e-15));
    assertThat(likelihood.notes()).isEmpty();
  }

  @Test
  void aSecondVisitInOneStepIsLeftOutButNeverAFailure() {
    GraphLikelihood likelihood = Visits.of(0, 0, 0.2, 1, 1, 1, 1.1, 2).under(stepped(), false);
    assertThat(likelihood.at(NONE)).isCloseTo(log(0.2 * 0.4), within(1e-15));
    assertThat(likelihood.notes().get(1)).startsWith("1 visit is left out");
  }

  @Test
  void aTimedFailureCountsAtTheEndOfItsStep() {
    assertThat(Visits.of(0, 1, 2.1, 2).logUnder(stepped(), true))
        .isCloseTo(log(0.6 * 0.6 * 0.4), within(1e-15));
    assertThat(Visits.of(0, 1, 2.1, 2).logUnder(stepped().rate(0, 1, 1), true))
        .isCloseTo(log(0.6 * 0.6 * 0.4), within(1e-14));
  }

  @Test
  void saysWhenAFailureCouldBeByRateOrByProbability() {
    GraphLikelihood likelihood = Visits.of(0, 1, 1, 2).under(stepped().rate(1, 2, 0.3), true);
    assertThat(likelihood.at(NONE)).isCloseTo(log(exp(-0.3) * 0.4), within(1e-15));
    assertThat(likelihood.notes().get(0)).startsWith("1 failure falls exactly on the end");
  }

  @Test
  void ratesTakeNoNoticeOfSteps() {
    GraphLikelihood likelihood =
        Visits.of(0.3, 0, 0.4, 0).under(new Sketch(1, 1).step(1).rate(0, 1, 2), true);
    assertThat(likelihood.at(NONE)).isCloseTo(-0.2, within(1e-15));
    assertThat(likelihood.notes()).isEmpty();
  }

  @Test
  void refusesWhatCannotBeFitted() {
    assertThatThrownBy(
            () ->
                GraphLikelihood.of(
                    Visits.of(0, 0, 1, 1).histories(),
                    Sketch.candidates(p -> stepped().step(p[0])),
                    new double[] {1},
                    true))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("`step` depends on a parameter");
    Sketch ageing = new Sketch(1, 1).step(1e-6).probability(0, 1, age -> 1e-9 * age);
    assertThatThrownBy(() -> Visits.of(0, 0, 50, 0).under(ageing, true))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("too many where the age matters");
    assertThatThrownBy(() -> Visits.of(-1, 0, 1, 0).under(stepped(), true))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("row 1");
  }
}
