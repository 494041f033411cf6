package org.patina.engine.system;

import java.util.List;
import org.patina.engine.blueprint.Blueprint;

/**
 * A system: parts that share a step, wear independently, and are all known at each step.
 *
 * @param setupCost paid once in any step in which some part is acted on
 */
public record Assembly(String name, List<Part> parts, double setupCost) {
  public Assembly {
    parts = List.copyOf(parts);
  }

  /**
   * So many identical units of one component.
   *
   * @param blueprint a state graph with steps; parts of one component share the same object
   */
  public record Part(String name, Blueprint blueprint, int count) {}
}
