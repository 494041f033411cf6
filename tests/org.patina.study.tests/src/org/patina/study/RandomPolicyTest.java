package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.engine.evaluation.Indicator;

/** A user's policy on a random machine is priced as dense matrices price it. */
class RandomPolicyTest {
  static IntStream seeds() {
    return Studies.seeds(100);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyFigureMatches(int seed) {
    Machine machine = new Machine(seed);
    Oracle oracle = new Oracle(machine);
    List<String> policy = draw(machine, oracle, new SplittableRandom(-seed));
    String text =
        Studies.model(
            machine.component(),
            Goal.DISCOUNTED.line + "policy Mine {\n" + Machine.rules(policy) + "\n}");

    Result result = Studies.named(Studies.solve(text), "Mine");

    Studies.assertClose(text, result.value(), oracle.value(policy, Goal.DISCOUNTED));
    Studies.assertClose(
        "discounted parts of " + text,
        result.discountedParts().values().stream().mapToDouble(part -> part).sum(),
        result.value());
    double[] starts = oracle.startValues(policy);
    result
        .startValues()
        .forEach(
            (state, value) ->
                Studies.assertClose(
                    state + " of " + text, value, starts[Integer.parseInt(state.substring(1))]));
    Map<Indicator, Double> expected = oracle.indicators(policy);
    assertThat(result.indicators().keySet()).as(text).isEqualTo(expected.keySet());
    expected.forEach(
        (name, value) ->
            Studies.assertClose(name + " of " + text, Studies.indicator(result, name), value));
  }

  private static List<String> draw(Machine machine, Oracle oracle, SplittableRandom random) {
    List<String> carryOn = new ArrayList<>(machine.inspectionsAfter(1 + random.nextInt(4)));
    carryOn.add(machine.failuresShow() && random.nextBoolean() ? "wait" : "monitor");
    List<List<String>> policies = oracle.policies(carryOn);
    return Stream.generate(() -> policies.get(random.nextInt(policies.size())))
        .filter(policy -> Double.isFinite(oracle.value(policy, Goal.DISCOUNTED)))
        .findFirst()
        .orElseThrow();
  }
}
