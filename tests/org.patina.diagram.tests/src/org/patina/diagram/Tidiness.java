package org.patina.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;
import org.patina.editing.Address;

/** Lists what is wrong with the geometry of a picture. */
final class Tidiness {
  private final Drawn drawn;
  private final List<Figure> nodes;
  private final List<String> faults = new ArrayList<>();

  private Tidiness(Drawn drawn) {
    this.drawn = drawn;
    nodes = drawn.all(Figure.Role.NODE);
  }

  static List<String> faults(Drawn drawn) {
    var check = new Tidiness(drawn);
    check.bodies();
    check.words();
    drawn.all(Figure.Role.ARROW).forEach(check::arrow);
    return check.faults;
  }

  private void require(boolean holds, Supplier<String> fault) {
    if (!holds) {
      faults.add(fault.get());
    }
  }

  private void bodies() {
    List<Figure> cards = drawn.all(Figure.Role.CARD);
    List<Figure> bodies = Stream.concat(nodes.stream(), cards.stream()).toList();
    for (int at = 0; at < bodies.size(); at++) {
      Figure one = bodies.get(at);
      for (Figure other : bodies.subList(0, at)) {
        require(!one.box().overlaps(other.box()), () -> one.tip() + " lies on " + other.tip());
      }
    }
    for (Figure figure : drawn.scene().figures()) {
      require(holds(drawn.scene().bounds(), figure.box()), () -> "out of bounds: " + figure);
      if (figure.role() == Figure.Role.NODE || figure.role() == Figure.Role.ARROW) {
        require(
            cards.stream()
                .allMatch(card -> isSetUp(card) || card.box().y() >= figure.box().bottom()),
            () -> "not above the cards: " + figure.tip());
      } else if (figure.role() == Figure.Role.LABEL) {
        for (Figure node : nodes) {
          require(
              !node.box().overlaps(figure.box()) || node.address().equals(figure.address()),
              () -> figure.tip() + " lies on " + node.tip());
        }
      }
    }
    for (Shape.Words words : drawn.words()) {
      for (Figure body : bodies) {
        require(
            !body.box().overlaps(words.box()) || holds(body.box(), words.box()),
            () -> words.text() + " sticks out of " + body.tip());
      }
    }
  }

  private static boolean isSetUp(Figure card) {
    return card.address().filter(it -> it.kind() == Address.Kind.SYSTEM).isPresent();
  }

  private void words() {
    List<Shape.Words> words = drawn.words();
    for (int at = 0; at < words.size(); at++) {
      Shape.Words one = words.get(at);
      Box core = one.box().grown(-0.3);
      require(Stream.of("NaN", "undefined", "null").noneMatch(one.text()::contains), one::text);
      for (Shape.Words other : words.subList(0, at)) {
        require(!core.overlaps(other.box()), () -> one.text() + " lies on " + other.text());
      }
    }
  }

  private void arrow(Figure arrow) {
    List<Point> line = arrow.line();
    Address address = arrow.address().orElseThrow();
    if (address.kind() == Address.Kind.TRANSITION) {
      require(
          drawn.node(address.name()).box().grown(3).contains(line.get(0))
              && drawn.node(address.target()).box().grown(3).contains(line.get(line.size() - 1)),
          () -> "loose ends: " + arrow.tip());
    }
    for (Figure node : nodes) {
      Box core = node.box().grown(-3);
      var inside = new Rectangle2D.Double(core.x(), core.y(), core.width(), core.height());
      for (int at = 1; at < line.size(); at++) {
        Point from = line.get(at - 1);
        Point to = line.get(at);
        require(
            !inside.intersectsLine(from.x(), from.y(), to.x(), to.y()),
            () -> arrow.tip() + " runs through " + node.tip());
      }
    }
  }

  private static boolean holds(Box outer, Box inner) {
    Box roomy = outer.grown(0.01);
    return roomy.contains(new Point(inner.x(), inner.y()))
        && roomy.contains(new Point(inner.right(), inner.bottom()));
  }
}
