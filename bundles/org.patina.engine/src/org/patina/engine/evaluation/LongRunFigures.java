package org.patina.engine.evaluation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Names;
import org.patina.engine.Numerals;
import org.patina.engine.component.Component;

/** Reads the indicators off an undiscounted chain, and says where one figure hides several. */
final class LongRunFigures {
  private static final double SAME = 1e-9;
  private static final int MOST_NAMED = 4;

  private final Component component;
  private final Unfolded unfolding;
  private final StageChain chain;
  private final double[] chances;
  private final List<Integer> reached;

  LongRunFigures(Component component, Unfolded unfolding, StageChain chain) {
    this.component = component;
    this.unfolding = unfolding;
    this.chain = chain;
    chances = chain.longRun().chancesFrom(0);
    reached = groups().filter(group -> chances[group] > 0).toList();
  }

  double perTime(ToDoubleFunction<Stage> amount) {
    return chain.gains(amount)[0];
  }

  Map<Indicator, Double> indicators() {
    Map<Indicator, Double> figures = new EnumMap<>(Indicator.class);
    figures.put(Indicator.AVAILABILITY, perTime(Stage::uptime));
    figures.put(Indicator.AVERAGE_COST, perTime(Stage::cost));
    Tally.COSTS.forEach(part -> figures.put(part.indicator(), perTime(stage -> stage.get(part))));
    figures.put(Indicator.FAILURE_RATE, perTime(stage -> stage.get(Tally.FAILURES)));
    if (reached.size() == 1) {
      BiConsumer<Indicator, ToDoubleFunction<Stage>> perCycle =
          (indicator, amount) -> {
            double mean = chain.ratio(reached.get(0), amount, it -> it.get(Tally.REPLACEMENTS));
            if (Double.isFinite(mean)) {
              figures.put(indicator, mean);
            }
          };
      perCycle.accept(Indicator.CYCLE_LENGTH, Stage::time);
      perCycle.accept(
          Indicator.EXPECTED_LIFE, stage -> stage.uptime() + stage.get(Tally.FAILED_TIME));
      perCycle.accept(Indicator.UPTIME, Stage::uptime);
      perCycle.accept(Indicator.INSPECTIONS, stage -> stage.get(Tally.INSPECTIONS));
      perCycle.accept(Indicator.FAILURE_CHANCE, stage -> stage.get(Tally.FAILED_REPLACEMENTS));
    }
    return figures;
  }

  /** Warnings on the cost or, if not {@code byCost}, on the availability. */
  List<String> warnings(boolean byCost) {
    ToDoubleFunction<Stage> amount = byCost ? Stage::cost : Stage::uptime;
    String figure = byCost ? "cost per time unit" : "availability";
    IntToDoubleFunction rate = group -> chain.ratio(group, amount, Stage::time);
    double expected = perTime(amount);
    Predicate<Integer> differs =
        group -> Math.abs(rate.applyAsDouble(group) - expected) > SAME * Math.abs(expected);
    List<String> warnings = new ArrayList<>();
    if (reached.stream().anyMatch(differs)) {
      warnings.add(
          "The long-run "
              + figure
              + " depends on chance: it is "
              + list(
                  reached,
                  group ->
                      ending(group, rate)
                          + " (chance "
                          + Numerals.significant(chances[group], 3)
                          + ")")
              + ". The figure shown is their mean.");
    }
    List<Integer> elsewhere =
        groups().filter(group -> chances[group] == 0).filter(differs).toList();
    if (!elsewhere.isEmpty()) {
      warnings.add(
          "The long-run "
              + figure
              + " depends on the start. The figure shown is from new; from elsewhere it is "
              + list(elsewhere, group -> ending(group, rate))
              + ".");
    }
    for (int group : reached) {
      if (chain.perRound(group, Stage::uptime) == 0) {
        warnings.add(
            "This policy can leave the component out of service for good, in "
                + names(group)
                + ". Add an inspection or a timer that finds it.");
      }
    }
    return warnings;
  }

  private Stream<Integer> groups() {
    return IntStream.range(0, chances.length).boxed();
  }

  private String ending(int group, IntToDoubleFunction rate) {
    return Numerals.brief(rate.applyAsDouble(group)) + " if it ends up in " + names(group);
  }

  private String names(int group) {
    return component.names(unfolding.conditionsOf(chain.longRun().groups().get(group)));
  }

  private static String list(List<Integer> groups, IntFunction<String> describe) {
    List<String> parts = new ArrayList<>();
    groups.stream().limit(MOST_NAMED).forEach(group -> parts.add(describe.apply(group)));
    if (groups.size() > MOST_NAMED) {
      parts.add("other values in " + (groups.size() - MOST_NAMED) + " more cases");
    }
    return Names.joined(parts, "and");
  }
}
