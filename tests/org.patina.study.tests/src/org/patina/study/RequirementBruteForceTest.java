package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.engine.constraint.Frontier;
import org.patina.engine.evaluation.Indicator;

/** Under random requirements, the search finds what pricing every policy by the oracle finds. */
class RequirementBruteForceTest {
  private static final List<Double> GRID = List.of(1.0, 2.0, 3.0);
  private static final String ON_GRID = "(multiple_of = 1, longest = 3)";

  private record Priced(double loss, Map<Indicator, Double> indicators) {}

  private record Demand(Indicator indicator, boolean atLeast, double bound) {
    double miss(Map<Indicator, Double> indicators) {
      Double figure = indicators.get(indicator);
      return figure == null
          ? Double.POSITIVE_INFINITY
          : Math.max(0, atLeast ? bound - figure : figure - bound);
    }

    String line() {
      return "require " + indicator.key() + (atLeast ? " >= " : " <= ") + bound + "\n";
    }
  }

  static IntStream seeds() {
    return Studies.seeds(12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void finiteFamiliesGiveTheBestOrTheClosest(int seed) {
    var trial = new Trial(seed);
    Oracle oracle = trial.oracle;
    trial.check("continuous_monitoring", oracle.policies(List.of("monitor")), true);
    trial.check("sequential_inspection" + ON_GRID, trial.inspecting(GRID), true);
    trial.check("periodic_inspection" + ON_GRID, trial.periodic(GRID), true);
    if (trial.machine.failuresShow()) {
      trial.check(
          "run_to_failure",
          oracle.policies(List.of("wait")).stream()
              .filter(it -> Collections.frequency(it, "wait") == trial.machine.working)
              .toList(),
          true);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void freeIntervalsDoAsWellAsAnyListed(int seed) {
    var trial = new Trial(seed);
    if (trial.machine.step == 0) {
      trial.check(
          "periodic_inspection(shortest = 0.5, longest = 6)",
          trial.periodic(List.of(0.5, 0.7, 1.0, 1.4, 2.0, 3.0, 4.5, 6.0)),
          false);
      trial.check(
          "sequential_inspection(shortest = 0.5, longest = 6)",
          trial.inspecting(List.of(0.5, 1.5, 5.0)),
          false);
    }
  }

  private static final class Trial {
    private final Machine machine;
    private final Oracle oracle;
    private final Goal goal;
    private final SplittableRandom random;

    Trial(int seed) {
      machine = new Machine(seed);
      oracle = new Oracle(machine);
      goal = Goal.inTurn(seed);
      random = new SplittableRandom(~seed);
    }

    List<List<String>> inspecting(List<Double> intervals) {
      return oracle.policies(
          intervals.stream().flatMap(it -> machine.inspectionsAfter(it).stream()).toList());
    }

    List<List<String>> periodic(List<Double> intervals) {
      return intervals.stream().flatMap(it -> inspecting(List.of(it)).stream()).toList();
    }

    /** If the family is not {@code whole}, the strategy may do better than all of it. */
    void check(String strategy, List<List<String>> family, boolean whole) {
      List<Priced> all =
          family.stream().map(this::priced).filter(it -> Double.isFinite(it.loss())).toList();
      Priced free = Collections.min(all, Comparator.comparingDouble(Priced::loss));
      // Policies that all but give up would make a bound that only they can meet.
      List<Priced> working =
          all.stream().filter(it -> it.indicators().get(Indicator.AVAILABILITY) > 0.3).toList();
      for (int round = 0; round < 3 && !working.isEmpty(); round++) {
        Priced aim = working.get(random.nextInt(working.size()));
        List<Demand> demands = demands(free, aim, round == 1 ? 2 : 1);
        if (round == 2 && !demands.isEmpty()) {
          demands = List.of(outOfReach(demands.get(0), all));
        }
        if (!demands.isEmpty() && (whole || round < 2)) {
          check(strategy, all, demands, whole);
        }
      }
    }

    /** Bounds that the best policy misses, and that another meets with a little to spare. */
    private List<Demand> demands(Priced free, Priced aim, int count) {
      List<Demand> demands = new ArrayList<>();
      aim.indicators()
          .forEach(
              (indicator, figure) -> {
                double gap = free.indicators().getOrDefault(indicator, figure) - figure;
                if (Math.abs(gap) > 1e-4 * Math.abs(figure) + 1e-8
                    && (gap < 0) == Frontier.isGain(indicator)) {
                  demands.add(
                      new Demand(indicator, gap < 0, figure + gap * random.nextDouble(0.01, 0.3)));
                }
              });
      Collections.shuffle(demands, new Random(random.nextLong()));
      return demands.stream().limit(count).toList();
    }

    private static Demand outOfReach(Demand demand, List<Priced> all) {
      DoubleSummaryStatistics range =
          all.stream()
              .map(it -> it.indicators().get(demand.indicator()))
              .filter(Objects::nonNull)
              .mapToDouble(it -> it)
              .summaryStatistics();
      double beyond =
          demand.indicator() == Indicator.AVAILABILITY
              ? (1 + range.getMax()) / 2
              : demand.atLeast() ? 1.5 * range.getMax() : range.getMin() / 2;
      return Math.abs(beyond - (demand.atLeast() ? range.getMax() : range.getMin())) > 1e-7
              && beyond > 0
          ? new Demand(demand.indicator(), demand.atLeast(), beyond)
          : demand;
    }

    private void check(String strategy, List<Priced> all, List<Demand> demands, boolean whole) {
      String text =
          Studies.model(
              machine.component(),
              goal.line
                  + demands.stream().map(Demand::line).collect(Collectors.joining())
                  + "strategy "
                  + strategy);
      Result result = Studies.solve(text).best().orElseThrow();
      String report = result.rules() + " " + result.notes() + " of " + text;
      Priced found = priced(machine.decisions(result.rules()));
      ToDoubleFunction<Priced> miss =
          it -> demands.stream().mapToDouble(demand -> demand.miss(it.indicators())).sum();
      double least = all.stream().mapToDouble(miss).min().orElseThrow();

      Studies.assertClose(report, goal.loss(result.value()), found.loss());
      assertThat(result.compliance().isMet()).as(report).isEqualTo(least == 0);
      assertThat(miss.applyAsDouble(found))
          .as(report)
          .isLessThanOrEqualTo(least * (1 + 1e-6) + 1e-9);
      double best =
          all.stream()
              .filter(it -> miss.applyAsDouble(it) <= least * (1 + 1e-12))
              .mapToDouble(Priced::loss)
              .min()
              .orElseThrow();
      assertThat(found.loss()).as(report).isLessThanOrEqualTo(best + 1e-6 * Math.abs(best));
      if (whole) {
        Studies.assertClose(report, found.loss(), best);
        assertThat(result.compliance().proven()).as(report).isTrue();
      }
    }

    private Priced priced(List<String> policy) {
      return new Priced(goal.loss(oracle.value(policy, goal)), oracle.indicators(policy));
    }
  }
}
