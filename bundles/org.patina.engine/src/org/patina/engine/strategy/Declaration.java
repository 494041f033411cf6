package org.patina.engine.strategy;

import java.util.List;

/**
 * What a strategy says about itself.
 *
 * @param name as written after {@code strategy}
 * @param description one line for the help
 * @param complexity how much it asks of a planner, from 0 (run to failure) to 100; the simpler
 *     strategy is listed first and wins a tie
 */
public record Declaration(String name, String description, List<Option> options, int complexity) {
  public Declaration {
    options = List.copyOf(options);
  }
}
