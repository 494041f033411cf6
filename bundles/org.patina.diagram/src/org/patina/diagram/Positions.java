package org.patina.diagram;

import java.util.HashMap;
import java.util.Map;
import org.patina.diagram.scene.Point;

/** Where the middle of each state of one component, or each part of one system, is, by its name. */
public record Positions(Map<String, Point> byState) {
  public static final Positions NONE = new Positions(Map.of());

  public Positions {
    byState = Map.copyOf(byState);
  }

  public Positions with(Map<String, Point> moved) {
    Map<String, Point> all = new HashMap<>(byState);
    all.putAll(moved);
    return new Positions(all);
  }
}
