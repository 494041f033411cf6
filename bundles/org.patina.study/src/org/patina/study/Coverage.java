package org.patina.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.policy.Guard;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Situation;
import org.patina.model.Above;
import org.patina.model.Below;
import org.patina.model.ChanceOf;
import org.patina.model.Expected;
import org.patina.model.Expression;
import org.patina.model.InLevels;
import org.patina.model.InStates;
import org.patina.model.Named;
import org.patina.model.OnFailure;
import org.patina.model.OnSignal;
import org.patina.model.Operator;
import org.patina.model.Selector;
import org.patina.model.State;

/** Says which of the engine's conditions a rule's selector covers, and under which guard. */
final class Coverage {
  record Part(List<Integer> conditions, Optional<Guard> guard) {}

  private static final double ANY = Double.POSITIVE_INFINITY;

  private final Variant variant;
  private final Wearing wearing;
  private final Map<State, Integer> numbers = new HashMap<>();

  Coverage(Variant variant) {
    this.variant = variant;
    wearing = variant.component().blueprint().wearing();
    variant.states().forEach(state -> numbers.put(state, numbers.size()));
  }

  List<Part> of(Selector selector) {
    if (selector instanceof InStates in) {
      return plain(
          in.getStates().stream().map(numbers::get).filter(Objects::nonNull).mapToInt(at -> at));
    }
    if (selector instanceof InLevels in) {
      return in.getRanges().stream()
          .map(
              it ->
                  levels(
                      (int) it.getFirst() - 1,
                      Objects.requireNonNullElse(it.getLast(), it.getFirst()).intValue()))
          .toList();
    }
    if (selector instanceof Below below) {
      return List.of(beyond(below.getThreshold(), false));
    }
    if (selector instanceof Above above) {
      return List.of(beyond(above.getThreshold(), true));
    }
    if (selector instanceof ChanceOf chance) {
      Set<State> listed = Set.copyOf(chance.getStates());
      return expected(
          state -> listed.contains(state) ? 1 : 0, chance.getOperator(), chance.getBound());
    }
    if (selector instanceof Expected expected) {
      Formula score = variant.values().compile(expected.getScore());
      return expected(
          state -> score.number(situation(state)), expected.getOperator(), expected.getBound());
    }
    if (selector instanceof OnSignal on) {
      return List.of(
          working(new Guard.Signalled(on.getSignals().stream().map(Named::getName).toList())));
    }
    return plain(selector instanceof OnFailure ? all().filter(wearing::isFailed) : all());
  }

  private IntStream all() {
    return IntStream.range(0, wearing.conditions());
  }

  private static List<Part> plain(IntStream conditions) {
    return List.of(new Part(conditions.boxed().toList(), Optional.empty()));
  }

  private Part working(Guard guard) {
    return new Part(all().filter(at -> !wearing.isFailed(at)).boxed().toList(), Optional.of(guard));
  }

  /** The levels from index {@code first} up to but not including {@code end}. */
  private Part levels(int first, int end) {
    var wear = (Wearing.Wear) wearing;
    if (wear.isGraded()) {
      return new Part(IntStream.range(first, end).boxed().toList(), Optional.empty());
    }
    Scale scale = wear.scale();
    double width = scale.span() / scale.levels();
    return working(
        new Guard.WearIn(
            first == 0 ? -ANY : first * width, end == scale.levels() ? ANY : end * width));
  }

  private Part beyond(Expression threshold, boolean above) {
    Scale scale = ((Wearing.Wear) wearing).scale();
    double measure = variant.values().number(threshold);
    boolean worse = above == scale.rises();
    if (scale.levels() == 0) {
      double wear = scale.wearOf(measure);
      return working(
          worse ? new Guard.WearIn(Math.nextUp(wear), ANY) : new Guard.WearIn(-ANY, wear));
    }
    int count =
        (int)
            IntStream.range(0, scale.levels())
                .filter(at -> (above ? 1 : -1) * (scale.measureAt(at + 0.5) - measure) > 0)
                .count();
    return worse ? levels(scale.levels() - count, scale.levels()) : levels(0, count);
  }

  private List<Part> expected(ToDoubleFunction<State> score, Operator operator, Expression bound) {
    List<Double> scores =
        variant.states().stream()
            .map(state -> state.isFailed() ? 0.0 : score.applyAsDouble(state))
            .toList();
    return List.of(
        working(
            new Guard.Expected(
                scores,
                Guard.Comparison.valueOf(operator.name()),
                variant.values().number(bound))));
  }

  private Situation situation(State state) {
    var component = (org.patina.model.Component) state.eContainer();
    return Situation.UNKNOWN.inState(variant.values().states(component).of(state), false);
  }
}
