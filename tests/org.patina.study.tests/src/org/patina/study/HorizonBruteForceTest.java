package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.patina.study.Studies.assertClose;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Totals up to a horizon, against {@link HorizonOracle} on random machines. */
class HorizonBruteForceTest {
  static IntStream seeds() {
    return IntStream.iterate(0, it -> it + 1)
        .filter(it -> !new Machine(it).hasRates)
        .limit(Studies.seeds(12).count());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void eachSearchFindsTheLeastTotal(int seed) {
    Machine machine = onSteps(seed);
    int steps = 1 + seed % 9;
    StudyResult study =
        solve(
            machine,
            seed,
            steps,
            "strategy continuous_monitoring strategy sequential_inspection strategy periodic_inspection"
                + (machine.failuresShow() ? " strategy run_to_failure" : ""));
    ToDoubleFunction<IntFunction<List<String>>> least =
        running ->
            oracle(
                    machine,
                    seed,
                    steps,
                    (state, left) -> {
                      List<String> offers =
                          new ArrayList<>(
                              state < machine.working ? running.apply(left) : List.of());
                      for (Machine.Fix fix : machine.fixes) {
                        boolean onlyStops =
                            fix.to().keySet().equals(Set.of(state))
                                && (fix.delay() == 0 || fix.idle());
                        if (fix.from().contains(state) && !onlyStops) {
                          offers.add(fix.name());
                        }
                      }
                      return offers;
                    })
                .from(0);
    IntFunction<List<String>> after = count -> machine.inspectionsAfter(count * machine.step);

    assertClose(
        Studies.named(study, "continuous_monitoring").value(),
        least.applyAsDouble(left -> List.of("monitor")));
    assertClose(
        Studies.named(study, "sequential_inspection").value(),
        least.applyAsDouble(
            left -> IntStream.rangeClosed(1, left).mapToObj(after).flatMap(List::stream).toList()));
    assertClose(
        Studies.named(study, "periodic_inspection").value(),
        IntStream.rangeClosed(1, steps)
            .mapToDouble(count -> least.applyAsDouble(left -> after.apply(count)))
            .min()
            .orElseThrow());
    if (machine.failuresShow()) {
      assertClose(
          Studies.named(study, "run_to_failure").value(),
          oracle(
                  machine,
                  seed,
                  steps,
                  (state, left) ->
                      state < machine.working ? List.of("wait") : machine.remedies(state))
              .from(0));
    }
  }

  /** Stops and lead times take the clock off the steps, and on odd seeds off every grid. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aPolicyOfTheUsersCostsWhatItShould(int seed) {
    var machine = new Machine(seed);
    double odd = seed % 2 * 0.00137;
    machine.fixes.replaceAll(
        it ->
            new Machine.Fix(
                it.name(),
                it.renews(),
                it.from(),
                it.to(),
                it.costs(),
                it.takes() + odd,
                it.delay(),
                it.idle()));
    int steps = 3 + seed % 4;
    var random = new SplittableRandom(seed);
    String[][] table = new String[machine.states][steps + 1];
    List<String> rules = new ArrayList<>();
    for (int state = 0; state < machine.states; state++) {
      List<String> offers = new ArrayList<>(state == 0 ? List.of() : List.of("Swap"));
      if (state < machine.working) {
        offers.addAll(List.of("wait", "monitor"));
        offers.addAll(machine.inspectionsAfter(machine.step));
        offers.addAll(machine.inspectionsAfter(2 * machine.step));
      } else {
        offers.addAll(machine.remedies(state));
      }
      for (int left = 1; left <= steps; left++) {
        table[state][left] = offers.get(random.nextInt(offers.size()));
        rules.add("in S%d with %d steps left: %s".formatted(state, left, table[state][left]));
      }
    }
    Result result =
        Studies.named(
            solve(machine, seed, steps, "policy Mine {\n" + String.join("\n", rules) + "\n}"),
            "Mine");
    double expected =
        oracle(machine, seed, steps, (state, left) -> List.of(table[state][left])).from(0);

    assertThat(result.value())
        .isCloseTo(expected, within(result.error() + 1e-9 * Math.abs(expected)));
    assertThat(result.error()).isLessThan(1e-3 * Math.abs(expected));
  }

  /** The same machine with stops and lead times of whole steps. */
  private static Machine onSteps(int seed) {
    var machine = new Machine(seed, seed % 2 == 0);
    DoubleUnaryOperator whole = time -> machine.step * (time < 0.02 ? 0 : time < 1 ? 1 : 2);
    machine.checks.replaceAll(
        it ->
            new Machine.Check(it.name(), it.cost(), whole.applyAsDouble(it.takes()), it.online()));
    machine.fixes.replaceAll(
        it ->
            new Machine.Fix(
                it.name(),
                it.renews(),
                it.from(),
                it.to(),
                it.costs(),
                whole.applyAsDouble(it.takes()),
                whole.applyAsDouble(it.delay()),
                it.idle()));
    return machine;
  }

  private static double interest(int seed) {
    return seed % 3 == 0 ? 0 : 0.125;
  }

  private static HorizonOracle oracle(
      Machine machine, int seed, int steps, HorizonOracle.Offers offers) {
    return new HorizonOracle(machine, steps, interest(seed), offers);
  }

  private static StudyResult solve(Machine machine, int seed, int steps, String lines) {
    String ends =
        IntStream.range(0, machine.states)
            .mapToObj(state -> "S" + state + ": " + HorizonOracle.endCost(state))
            .collect(Collectors.joining(", "));
    return Studies.solve(
        Studies.model(
            machine.component(),
            "minimize total cost over %s %s at the end cost by state { %s }\n%s"
                .formatted(
                    steps * machine.step,
                    interest(seed) > 0 ? "at 12.5% per year" : "",
                    ends,
                    lines)));
  }
}
