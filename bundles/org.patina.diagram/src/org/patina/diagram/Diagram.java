package org.patina.diagram;

import java.util.List;
import java.util.Optional;
import org.patina.diagram.scene.Scene;
import org.patina.lang.Document;
import org.patina.lang.problem.Problem;

/**
 * One component, with its actions, its studies and the parameters, ready to be laid out. It holds
 * nothing of the EMF model, and any thread may use it.
 */
public final class Diagram {
  private Diagram() {}

  /**
   * Reads what is to be shown. The model may have errors, but not of syntax.
   *
   * @param component its name; empty if the model has none yet
   * @param problems each is shown on the part that has it
   */
  public static Diagram of(
      Document document,
      String component,
      List<Problem> problems,
      Optional<Overlay> overlay,
      Look look) {
    throw new UnsupportedOperationException();
  }

  /** The states' names, in the order of the text. */
  public List<String> states() {
    throw new UnsupportedOperationException();
  }

  /** A place for every state, found afresh. */
  public Positions arranged() {
    throw new UnsupportedOperationException();
  }

  /** Keeps the known places of this diagram's states, and finds free ones for the others. */
  public Positions completed(Positions known) {
    throw new UnsupportedOperationException();
  }

  /** The picture, for a place for every state. It is quick enough for each frame of a drag. */
  public Scene scene(Positions positions) {
    throw new UnsupportedOperationException();
  }
}
