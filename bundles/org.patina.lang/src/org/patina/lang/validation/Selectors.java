package org.patina.lang.validation;

import java.util.List;
import java.util.Optional;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Mistake;
import org.patina.lang.value.StateIndex;
import org.patina.model.Above;
import org.patina.model.Below;
import org.patina.model.ChanceOf;
import org.patina.model.Expected;
import org.patina.model.Expression;
import org.patina.model.InLevels;
import org.patina.model.InStates;
import org.patina.model.LevelRange;
import org.patina.model.OnFailure;
import org.patina.model.OnSignal;
import org.patina.model.Otherwise;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Selector;
import org.patina.model.State;

/** Works out the conditions that a rule covers. */
final class Selectors {
  private Selectors() {}

  /** Throws {@link ValueException} if the selector does not suit the component. */
  static List<Range> covered(Selector selector, Conditions conditions) {
    if (selector instanceof Otherwise) {
      return List.of(new Range(0, conditions.count()));
    } else if (selector instanceof OnFailure) {
      return conditions.drift().failed().stream().mapToObj(Range::of).toList();
    } else if (isOnBelief(selector)) {
      return conditions.working().stream().mapToObj(Range::of).toList();
    } else if (selector instanceof InStates listed) {
      StateIndex states = conditions.values().states(conditions.component());
      return listed.getStates().stream().map(state -> Range.of(states.of(state))).toList();
    }
    Grades grades = conditions.drift().grades();
    if (grades == null) {
      throw Mistake.BAD_SELECTOR.raise(
          Spans.of(selector),
          "Only a component with `wear` has levels. "
              + (conditions.kind() == Kind.GRAPH
                  ? "Name states after `in`."
                  : "Use `on failure` or `otherwise`."));
    }
    if (selector instanceof InLevels levels) {
      if (grades.exact()) {
        throw Mistake.BAD_SELECTOR.raise(
            Spans.of(selector),
            "The wear has no numbered levels. Use `below` or `above`, or add `levels` to the component.");
      }
      return levels.getRanges().stream().map(range -> numbered(range, grades.count())).toList();
    }
    double threshold = conditions.values().number(threshold(selector).orElseThrow());
    return List.of(grades.beyond(threshold, selector instanceof Below));
  }

  static Optional<Expression> threshold(Selector selector) {
    return Optional.ofNullable(
        selector instanceof Below below
            ? below.getThreshold()
            : selector instanceof Above above ? above.getThreshold() : null);
  }

  static boolean isOnBelief(Selector selector) {
    return selector instanceof ChanceOf
        || selector instanceof Expected
        || selector instanceof OnSignal;
  }

  /** Whether the selector names nothing but failures. */
  static boolean isForFailures(Selector selector) {
    return selector instanceof OnFailure
        || (selector instanceof InStates listed
            && listed.getStates().stream().allMatch(State::isFailed));
  }

  private static Range numbered(LevelRange range, int count) {
    double first = range.getFirst();
    double last = range.getLast() == null ? first : range.getLast();
    for (double level : List.of(first, last)) {
      if (!Bound.COUNT.allows(level) || level > count) {
        throw Mistake.BAD_SELECTOR.raise(
            Spans.of(
                range, level == first ? Literals.LEVEL_RANGE__FIRST : Literals.LEVEL_RANGE__LAST),
            "The levels are numbered 1 to "
                + count
                + ". For a measured value use `below` or `above`, and for a failure `on failure`.");
      }
    }
    if (first > last) {
      throw Mistake.REVERSED_RANGE.raise(
          Spans.of(range), "These levels run backwards. Put the lower one first.");
    }
    return new Range((int) first - 1, (int) last);
  }
}
