package org.patina.diagram;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;

/** Draws the parts of a system in columns, each hung on the line from the set-up cost. */
final class SystemDrawing implements Nodes {
  /** More parts than this are drawn small, with a key to their marks. */
  private static final int MOST_LARGE = 8;

  private static final double HUB = 30;
  private static final double DROP = 14;
  private static final double STUB = 14;
  private static final double INDENT = 28;

  private final Caption cost;
  private final Optional<Fault> fault;
  private final List<Graph.Node> nodes;
  private final List<Duty> key;
  private final Box size;

  SystemDrawing(List<PartFace> parts, Caption cost, Optional<Fault> fault, Palette palette) {
    this.cost = cost;
    this.fault = fault;
    boolean compact = parts.size() > MOST_LARGE;
    int stops = parts.stream().mapToInt(PartFace::boxes).reduce(3, Math::max);
    nodes =
        parts.stream()
            .map(it -> new Graph.Node(it.name().text(), false, it.figures(stops, compact, palette)))
            .toList();
    size = nodes.isEmpty() ? new Box(0, 0, 1, 1) : nodes.get(0).at(new Point(0, 0));
    Map<Duty.Mark, Duty> used = new EnumMap<>(Duty.Mark.class);
    parts.stream()
        .filter(any -> compact)
        .flatMap(part -> part.chain().stream())
        .flatMap(stop -> stop.duty().stream())
        .forEach(duty -> used.putIfAbsent(duty.mark(), duty));
    key = List.copyOf(used.values());
  }

  @Override
  public List<String> names() {
    return nodes.stream().map(Graph.Node::name).toList();
  }

  @Override
  public Positions arranged() {
    return completed(Positions.NONE);
  }

  /** A part with no place takes the first that is free, column by column. */
  @Override
  public Positions completed(Positions known) {
    Map<String, Point> places = new HashMap<>(known.byState());
    places.keySet().retainAll(new HashSet<>(names()));
    List<Box> taken = places.values().stream().map(at -> Shapes.moved(size, at).grown(3)).toList();
    int cell = 0;
    for (String name : names()) {
      while (!places.containsKey(name)) {
        Point place = middleOf(cell++);
        if (taken.stream().noneMatch(Shapes.moved(size, place)::overlaps)) {
          places.put(name, place);
        }
      }
    }
    return new Positions(places);
  }

  /** The columns make a page about as high as it is wide. */
  private Point middleOf(int cell) {
    double across = 10 * Math.ceil((size.width() + INDENT) / 10);
    double down = 10 * Math.ceil((size.height() + 8) / 10);
    long columns =
        nodes.size() <= MOST_LARGE
            ? 1
            : Math.round(Math.max(1, Math.sqrt(1.2 * nodes.size() * down / across)));
    int rows =
        nodes.size() <= MOST_LARGE
            ? Integer.MAX_VALUE
            : (int) Math.ceil((double) nodes.size() / columns);
    int column = cell / rows;
    return new Point(
        Math.rint(Page.STAGE.x() + INDENT + size.width() / 2 + column * across),
        HUB + DROP + size.height() / 2 + cell % rows * down);
  }

  @Override
  public List<Figure> figures(Positions positions, Palette palette) {
    List<Box> boxes = new ArrayList<>();
    List<Figure> parts = new ArrayList<>();
    for (Graph.Node node : nodes) {
      Point centre = Objects.requireNonNull(positions.byState().get(node.name()));
      boxes.add(node.at(centre));
      node.figures().forEach(figure -> parts.add(Shapes.moved(figure, centre)));
    }
    Box all =
        boxes.stream().reduce(Box::with).orElse(new Box(Page.STAGE.x() + INDENT, HUB + DROP, 0, 0));
    List<Figure> hub = hub(new Point(all.x() - INDENT, all.y() - DROP - HUB), palette);
    List<Figure> figures = new ArrayList<>();
    boxes.forEach(box -> figures.add(line(hub.get(0).box(), box, palette)));
    figures.addAll(hub);
    figures.addAll(parts);
    if (!key.isEmpty()) {
      figures.add(key(new Point(all.x(), all.bottom() + 18), palette));
    }
    if (nodes.isEmpty()) {
      figures.add(Notice.NO_PARTS.within(all.y(), palette));
    }
    return figures;
  }

  private static Figure line(Box hub, Box part, Palette palette) {
    double spine = part.x() - STUB;
    var end = new Point(part.x(), part.centre().y());
    Colour colour = palette.brand();
    return Shapes.decor(
        Shapes.line(
            Shapes.pen(colour, 2),
            new Point(hub.x() + INDENT - STUB, hub.centre().y()),
            new Point(spine, hub.centre().y()),
            new Point(spine, end.y()),
            end),
        Shapes.disc(new Point(spine, end.y()), 3, colour));
  }

  /** Its panel first. */
  private List<Figure> hub(Point corner, Palette palette) {
    String title = "Shared set-up cost";
    double lead = 12 + Type.PLAIN.width(title) + 8;
    double room = Math.min(Type.HEAD.width(cost.text()), 400);
    var box =
        new Box(
            corner.x(), corner.y(), lead + room + 12 + (fault.isPresent() ? Fault.BADGE : 0), HUB);
    Point start = corner.plus(12, HUB / 2);
    Shape.Pen pen = Shapes.pen(fault.map(it -> it.colour(palette)).orElse(palette.brand()), 2);
    List<Shape> panel =
        List.of(
            Shapes.plate(box, 10, palette.tint(palette.brand(), 0.07), pen),
            Type.PLAIN.words(title, start, Shape.Align.LEFT, palette.muted()));
    List<Figure> figures = new ArrayList<>();
    figures.add(
        new Figure(
            Figure.Role.CARD, cost.address(), box, List.of(), cost.slot(), cost.tip(), panel));
    figures.add(
        cost.label(Type.HEAD, corner.plus(lead, HUB / 2), Shape.Align.LEFT, room, palette.ink()));
    fault.ifPresent(it -> figures.add(it.badge(new Point(box.right() - 15, start.y()), palette)));
    return figures;
  }

  private Figure key(Point start, Palette palette) {
    List<Shape> shapes = new ArrayList<>();
    Point at = start;
    for (Duty duty : key) {
      shapes.addAll(duty.tag(new Box(at.x(), at.y() - 8, 54, 16), palette));
      String meaning = duty.mark().meaning;
      shapes.add(Type.PLAIN.words(meaning, at.plus(59, 0), Shape.Align.LEFT, palette.muted()));
      at = at.plus(59 + Type.PLAIN.width(meaning) + 14, 0);
    }
    return Shapes.decor(shapes);
  }
}
