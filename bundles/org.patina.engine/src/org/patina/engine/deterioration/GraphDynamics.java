package org.patina.engine.deterioration;

import java.util.List;
import java.util.Optional;

/** The dynamics of a {@link StateGraph}. */
final class GraphDynamics implements Dynamics {
  private final StateGraph graph;
  private final GraphMoves heeded;
  private final GraphMoves unheeded;
  private final List<Passage> toFailure;
  private final List<Fate> fates;
  private final TimeScale timeScale;

  GraphDynamics(StateGraph graph, Discount discount) {
    this.graph = graph;
    heeded = new GraphMoves(graph, discount, true);
    unheeded = new GraphMoves(graph, discount, false);
    Settling settling = new Settling(graph, heeded);
    toFailure = settling.passages();
    fates = settling.fates();
    timeScale = graph.timeScale();
  }

  @Override
  public Passage run(int condition, double age, double time) {
    return heeded.run(condition, time);
  }

  @Override
  public Passage runUnheeded(int condition, double age, double time) {
    return unheeded.run(condition, time);
  }

  @Override
  public Passage runToFailure(int condition, double age) {
    return toFailure.get(condition);
  }

  @Override
  public Passage runToChange(int condition) {
    return heeded.move(condition);
  }

  @Override
  public Passage runToChange(int condition, double age, double time) {
    return heeded.moveWithin(condition, time);
  }

  @Override
  public Optional<Preview> preview(Preview.Worths worths) {
    return graph.conditions().size() > Ladder.MOST_STATES
        ? Optional.empty()
        : Optional.of(new GraphPreview(graph, heeded, worths));
  }

  @Override
  public List<Fate> fates() {
    return fates;
  }

  @Override
  public TimeScale timeScale() {
    return timeScale;
  }
}
