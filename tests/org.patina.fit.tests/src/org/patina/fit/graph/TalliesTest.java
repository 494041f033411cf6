package org.patina.fit.graph;

import static java.lang.Math.exp;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.patina.fit.Likelihood.Cell;
import org.patina.fit.Likelihood.Tally;

class TalliesTest {
  private static final double[] NONE = {};

  private static Cell cell(List<Tally> tallies, String title, String name) {
    return tallies.stream()
        .filter(tally -> tally.title().equals(title))
        .flatMap(tally -> tally.cells().stream())
        .filter(cell -> cell.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static void assertCell(Cell cell, double observed, double expected, double tolerance) {
    assertThat(cell.observed()).isEqualTo(observed);
    assertThat(cell.expected()).isCloseTo(expected, within(tolerance));
  }

  @Test
  void timedFailuresAreExpectedInProportionToTheTimeAtRisk() {
    Visits visits = Visits.of(0, 0, 10, 0).and(2, 0, 4.5, 1);
    Sketch sketch = new Sketch(1, 1).rate(0, 1, 0.2);
    List<Tally> timed = visits.under(sketch, true).tallies(NONE);
    assertCell(cell(timed, "Found next after A", "X"), 1, 0.2 * 12.5, 1e-12);
    assertCell(cell(timed, "Found X, by age", "4 to 5"), 1, 0.2 * 1.5, 1e-11);
    List<Tally> found = visits.under(sketch, false).tallies(NONE);
    assertCell(cell(found, "Found next after A", "X"), 1, 2 - exp(-2) - exp(-0.5), 1e-14);
    assertCell(cell(found, "Found next after A", "A"), 1, exp(-2) + exp(-0.5), 1e-14);
  }

  @Test
  void theHazardOfAStepIsItsProbability() {
    Sketch sketch = new Sketch(1, 1).step(0.1).probability(0, 1, 0.6);
    List<Tally> tallies = Visits.of(0, 0, 0.3, 1).under(sketch, true).tallies(NONE);
    assertCell(cell(tallies, "Found next after A", "X"), 1, 3 * 0.6, 1e-14);
    assertCell(cell(tallies, "Found X, by age", "0.25 to 0.3"), 1, 0.6, 1e-14);
    Sketch fine = new Sketch(1, 1).step(1e-6).probability(0, 1, 1e-7);
    tallies = Visits.of(0, 0, 30, 0).under(fine, true).tallies(NONE);
    assertCell(cell(tallies, "Found next after A", "X"), 0, 3, 1e-9);
  }

  @Test
  void eachFailedStateGetsItsOwnHazard() {
    // Both working states fail at 0.3, so given no failure it is A with the chance exp(-t).
    Sketch sketch = new Sketch(2, 2).rate(0, 1, 1).rate(0, 2, 0.3).rate(1, 3, 0.3);
    List<Tally> tallies = Visits.of(0, 0, 8, 1).under(sketch, true).tallies(NONE);
    assertCell(cell(tallies, "Found next after A", "X"), 0, 0.3 * (1 - exp(-8)), 1e-4);
    assertCell(cell(tallies, "Found next after A", "Y"), 0, 0.3 * (7 + exp(-8)), 1e-4);
  }

  @Test
  void aSignalIsPredictedFromThoseBeforeIt() {
    Sketch sketch =
        new Sketch(2, 0)
            .step(1)
            .probability(0, 1, 0.5)
            .reads(new double[] {0.9, 0.1}, new double[] {0.3, 0.7});
    List<Tally> tallies = Visits.of(1, 2, 2, 3).under(sketch, false).tallies(NONE);
    assertCell(cell(tallies, "Found first", "a"), 1, 0.6, 1e-15);
    // After a, it is A with the chance 0.75, and a step later with half of that.
    assertCell(cell(tallies, "Found next after a", "b"), 1, 0.375 * 0.1 + 0.625 * 0.7, 1e-15);
  }
}
