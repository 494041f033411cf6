package org.patina.engine.deterioration;

/** Something that an exact inspection can find. */
public sealed interface Condition {
  String name();

  default boolean failed() {
    return this instanceof Failed;
  }

  /** In working order, at {@code runningCost} per time unit. */
  record Working(String name, double runningCost) implements Condition {}

  /**
   * Out of order.
   *
   * @param runningCost per time unit failed and not stopped
   * @param noticed the chance that the failure shows at once
   * @param noticedLater the chance per step that it shows afterwards
   */
  record Failed(String name, double runningCost, double noticed, double noticedLater)
      implements Condition {

    public boolean mayStayHidden() {
      return noticed < 1 && noticedLater == 0;
    }

    /** The same failure where nobody would react to it, as while a spare is on its way. */
    Failed unheeded() {
      return new Failed(name, runningCost, 0, 0);
    }
  }
}
