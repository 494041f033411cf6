package org.patina.engine.search;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.patina.engine.policy.Decision;

/** The decisions that a family of policies allows. */
@FunctionalInterface
public interface Menu {
  /**
   * The decisions worth trying in a condition, the simplest first.
   *
   * @param appraisal for a menu that has too many to list, and so must pick
   */
  List<Decision> offers(int condition, Appraisal appraisal);

  /**
   * What a decision would cost in one condition, if the present policy took over afterwards. It is
   * infinite for a decision that is ruled out.
   *
   * @param size of the terms in that cost, by which to tell a difference from rounding noise
   */
  record Appraisal(ToDoubleFunction<Decision> cost, double size) {
    /** For when any allowed decision will do. */
    public static final Appraisal INDIFFERENT = new Appraisal(decision -> 0, 0);
  }

  /** The first offer in each condition: a policy to start from. */
  default List<Decision> firstOffers(int conditions) {
    return IntStream.range(0, conditions)
        .mapToObj(condition -> offers(condition, Appraisal.INDIFFERENT).get(0))
        .toList();
  }
}
