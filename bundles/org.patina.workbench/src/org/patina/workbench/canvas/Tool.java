package org.patina.workbench.canvas;

/** What the next click or drag on the canvas does. */
enum Tool {
  SELECT(""),
  STATE("Click where the state is to go. Esc cancels."),
  FAILED_STATE("Click where the failed state is to go. Esc cancels."),
  TRANSITION("Drag from a state to the one that it wears into. Esc cancels."),
  REPAIR("Drag from a state to the one that the repair leads to. Esc cancels.");

  private final String hint;

  Tool(String hint) {
    this.hint = hint;
  }

  String hint() {
    return hint;
  }

  boolean places() {
    return this == STATE || this == FAILED_STATE;
  }

  boolean connects() {
    return this == TRANSITION || this == REPAIR;
  }
}
