package org.patina.lang.syntax;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One level of a formula being read. It measures the tree that the formula will become, since all
 * later walks over that tree are recursive.
 */
final class Nesting {
  static final int MAX_DEPTH = 200;
  static final int MAX_TERMS = 1000;

  /** Each term of a chain is one level of the tree, so chains within chains need a bound too. */
  private static final int MAX_HEIGHT = MAX_DEPTH + MAX_TERMS;

  private final @Nullable Nesting outer;
  private final int depth;
  private final Map<String, Integer> longestChains = new HashMap<>();
  private int ownHeight;
  private int innerHeight;
  private boolean tooLong;

  Nesting(@Nullable Nesting outer) {
    this.outer = outer;
    this.depth = outer == null ? 0 : outer.depth + 1;
  }

  boolean isTooDeep() {
    return depth > MAX_DEPTH;
  }

  boolean isTooLong() {
    return tooLong;
  }

  /** Notes that a chain of this rule has reached so many operators. */
  void lengthen(String rule, int operators) {
    if (operators <= longestChains.getOrDefault(rule, 0)) {
      return;
    }
    longestChains.put(rule, operators);
    ownHeight++;
    Nesting level = this;
    while (level.outer != null && level.outer.innerHeight <= level.height()) {
      level.outer.innerHeight = level.height() + 1;
      level = level.outer;
    }
    tooLong |= operators >= MAX_TERMS || level.height() > MAX_HEIGHT;
  }

  private int height() {
    return ownHeight + innerHeight;
  }
}
