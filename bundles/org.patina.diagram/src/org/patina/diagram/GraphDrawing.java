package org.patina.diagram;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;
import org.patina.editing.Slot;

/** Draws a graph whose states have their places. */
final class GraphDrawing {
  private static final double LABEL_HEIGHT = 15;
  private static final double PADDING = 3;

  private final Palette palette;
  private final LabelPlaces places;
  private final List<Figure> arrows = new ArrayList<>();
  private final List<Figure> labels = new ArrayList<>();

  private GraphDrawing(Palette palette, LabelPlaces places) {
    this.palette = palette;
    this.places = places;
  }

  /** From the back to the front. */
  static List<Figure> of(Graph graph, Positions positions, Palette palette) {
    List<Box> boxes = new ArrayList<>();
    List<Figure> nodes = new ArrayList<>();
    for (Graph.Node node : graph.nodes()) {
      Point centre = Objects.requireNonNull(positions.byState().get(node.name()));
      boxes.add(node.at(centre));
      node.figures().forEach(figure -> nodes.add(Shapes.moved(figure, centre)));
    }
    var router = new Router(graph, boxes);
    var drawing = new GraphDrawing(palette, new LabelPlaces(router.crowd()));
    // A short arrow has the fewest places for its label, so it chooses first.
    double[] lengths =
        IntStream.range(0, graph.links().size())
            .mapToDouble(at -> router.isShared(at) ? 0 : LabelPlaces.length(router.link(at).own()))
            .toArray();
    Map<Integer, Figure> links = new TreeMap<>();
    IntStream.range(0, lengths.length)
        .boxed()
        .sorted(Comparator.comparingDouble(at -> lengths[at]))
        .forEach(
            at ->
                links.put(
                    at, drawing.link(graph.links().get(at), router.link(at), router.isShared(at))));
    for (int at = 0; at < graph.lanes().size(); at++) {
      drawing.lane(graph.lanes().get(at), router.lane(at));
    }
    return Stream.of(drawing.arrows, links.values(), drawing.labels, nodes)
        .flatMap(Collection::stream)
        .toList();
  }

  private Figure link(Graph.Link link, Route route, boolean shared) {
    Caption label = link.label();
    double badge = link.fault().isPresent() ? Fault.BADGE + 1 : 0;
    boolean labelled = false;
    for (String text : List.of(label.text(), "…")) {
      double width = Type.PLAIN.width(text) + badge + 2 * PADDING;
      Optional<Box> place =
          places.take(List.of(route), shared, width, LABEL_HEIGHT + (badge > 0 ? 1 : 0));
      if (place.isPresent()) {
        Point middle = place.get().centre();
        List<Shape> shapes = new ArrayList<>();
        shapes.add(Shapes.plate(place.get(), 4, palette.paper()));
        shapes.add(
            Type.PLAIN.words(text, middle.plus(badge / 2, 0), Shape.Align.CENTRE, palette.ink()));
        link.fault()
            .ifPresent(
                it -> shapes.addAll(it.shapes(middle.plus((badge - width) / 2 + 1, 0), palette)));
        labels.add(label.label(shapes));
        labelled = true;
        break;
      }
    }
    Shape.Pen pen =
        link.fault()
            .map(it -> Shapes.pen(it.colour(palette), 2.2))
            .orElse(Shapes.pen(palette.arrow(), 1.4));
    return arrow(label, route, pen, labelled ? Optional.empty() : label.slot());
  }

  /** Each of its arrows that arrives by itself gets the label. */
  private void lane(Graph.Lane lane, List<Route> branches) {
    Colour colour = lane.replaces() ? palette.replace() : palette.repair();
    var pen =
        lane.replaces()
            ? new Shape.Pen(palette.tint(colour, 0.7), 1.3, Shape.Dash.DASHED)
            : new Shape.Pen(colour, 1.5, Shape.Dash.DOTTED);
    Caption label = lane.label();
    branches.forEach(route -> arrows.add(arrow(label, route, pen, Optional.empty())));
    for (Route trunk : branches.stream().filter(Route::arrives).toList()) {
      Point tip = trunk.tip();
      List<Route> tree =
          Stream.concat(
                  Stream.of(trunk),
                  branches.stream().filter(it -> !it.arrives() && it.tip().equals(tip)))
              .toList();
      Optional<Box> place = places.take(tree, false, Type.STRONG.width(label.text()) + 14, 17);
      if (place.isPresent()) {
        Box box = place.get();
        Shape words = Type.STRONG.words(label.text(), box.centre(), Shape.Align.CENTRE, colour);
        labels.add(label.label(List.of(Shapes.plate(box, 8.5, palette.tint(colour, 0.1)), words)));
      }
    }
  }

  private static Figure arrow(Caption label, Route route, Shape.Pen pen, Optional<Slot> slot) {
    return new Figure(
        Figure.Role.ARROW,
        label.address(),
        Shapes.around(route.line()).grown(Route.HEAD / 2),
        route.line(),
        slot,
        label.tip(),
        route.shapes(pen));
  }
}
