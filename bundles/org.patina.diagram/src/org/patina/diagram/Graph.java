package org.patina.diagram;

import java.util.List;
import java.util.Optional;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;

/** States and the arrows between them, which refer to the states by their place in the list. */
record Graph(List<Node> nodes, List<Link> links, List<Lane> lanes) {
  static final Graph EMPTY = new Graph(List.of(), List.of(), List.of());

  /** A state, with its figures round the origin and its outline first. */
  record Node(String name, boolean failed, List<Figure> figures) {
    Box at(Point centre) {
      return Shapes.moved(figures.get(0).box(), centre);
    }

    double width() {
      return figures.get(0).box().width();
    }
  }

  /** A transition, with its label's text shortened to fit. */
  record Link(int source, int target, Caption label, Optional<Fault> fault) {}

  /** The arrows of one action into one state, which run together. */
  record Lane(List<Integer> sources, int target, boolean replaces, Caption label) {}
}
