package org.patina.diagram;

import java.util.List;
import org.patina.diagram.scene.Figure;

/** What the user can move in a picture, and all that follows from where it is. */
sealed interface Nodes permits Nodes.OfStates, SystemDrawing {
  /** In the order of the text. */
  List<String> names();

  Positions arranged();

  Positions completed(Positions known);

  /** From the back to the front. */
  List<Figure> figures(Positions positions, Palette palette);

  /** The states of a component. */
  record OfStates(Graph graph) implements Nodes {
    @Override
    public List<String> names() {
      return graph.nodes().stream().map(Graph.Node::name).toList();
    }

    @Override
    public Positions arranged() {
      return Arranger.arrange(graph);
    }

    @Override
    public Positions completed(Positions known) {
      return Vacancies.complete(graph, known);
    }

    @Override
    public List<Figure> figures(Positions positions, Palette palette) {
      return graph.nodes().isEmpty() ? List.of() : GraphDrawing.of(graph, positions, palette);
    }
  }
}
