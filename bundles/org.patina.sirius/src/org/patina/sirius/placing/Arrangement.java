package org.patina.sirius.placing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.patina.diagram.Geometry;
import org.patina.diagram.LayoutFile;
import org.patina.diagram.Positions;
import org.patina.diagram.Tile;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;
import org.patina.editing.Address;
import org.patina.model.Assembly;
import org.patina.model.Asset;
import org.patina.model.Component;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.Part;
import org.patina.model.State;
import org.patina.model.Study;
import org.patina.model.TotalCost;
import org.patina.sirius.resource.LiveText;
import org.patina.sirius.resource.Piece;
import org.patina.sirius.resource.Snapshot;

/** Finds places for some figures of a diagram, and leaves the others where they are. */
final class Arrangement {
  /** Sirius' figures need more room for the same words. */
  private static final double SCALE = 1.25;

  private static final double MARGIN = 20;
  private static final double GAP = 14;
  private static final double GRAPH_TOP = 80;
  private static final double LEAST_WIDTH = 900;
  private static final double POLICY_ROOM = 124;

  private final LiveText live;
  private final Snapshot snapshot;
  private final EObject root;
  private final Geometry geometry;
  private final Map<EObject, Box> boxes = new HashMap<>();
  private final List<Box> taken = new ArrayList<>();
  private @Nullable Map<Geometry.Arrow, List<Point>> routes;

  /** For the diagram of a component or a system, or for the overview of a model. */
  Arrangement(LiveText live, EObject root) {
    this.live = live;
    this.root = root;
    snapshot = live.snapshot();
    geometry = snapshot.tiles().geometry(name(root));
  }

  /** Keeps clear of something of the user's, such as a note. */
  void avoid(Box box) {
    taken.add(new Box(box.x(), box.y(), Math.max(100, box.width()), Math.max(60, box.height())));
  }

  /** Leaves a figure where it is. A width or height of -1 is the figure's own. */
  void keep(EObject shown, Box bounds) {
    Box own = size(shown);
    put(
        shown,
        new Box(
            bounds.x(),
            bounds.y(),
            bounds.width() > 0 ? bounds.width() : own.width(),
            bounds.height() > 0 ? bounds.height() : own.height()));
  }

  Optional<Box> box(EObject shown) {
    return Optional.ofNullable(boxes.get(shown));
  }

  /** The heading goes on top, then the states, then the policy, then the other cards. */
  Map<EObject, Box> place(List<EObject> figures) {
    figures.stream()
        .filter(it -> isKeyed(it, Tile.HEADING))
        .forEach(it -> put(it, highestFree(size(it), MARGIN, MARGIN / 2, LEAST_WIDTH)));
    placeStates(figures.stream().filter(State.class::isInstance).toList());
    List<EObject> cards = figures.stream().filter(it -> !boxes.containsKey(it)).toList();
    if (root instanceof Component component) {
      boolean hasGraph = component.getWear() == null && component.getLifetime() == null;
      placeCards(cards, states().values(), hasGraph);
    } else if (root instanceof Assembly) {
      placeSystem(cards);
    } else {
      placeOverview(cards);
    }
    return figures.stream().collect(Collectors.toMap(it -> it, it -> box(it).orElseThrow()));
  }

  private void placeStates(List<EObject> states) {
    if (states.isEmpty()) {
      return;
    }
    Map<String, Point> known = new HashMap<>();
    states()
        .forEach(
            (name, box) ->
                known.put(
                    name,
                    new Point(box.centre().x() / SCALE, (box.centre().y() - GRAPH_TOP) / SCALE)));
    Positions all = geometry.completed(known.isEmpty() ? fromLayoutFile() : new Positions(known));
    Point shift = known.isEmpty() ? intoView(all) : new Point(0, 0);
    for (EObject state : states) {
      Point centre =
          all.byState().getOrDefault(name(state), new Point(0, 0)).plus(shift.x(), shift.y());
      Box size = size(state);
      Box box =
          at(
              size,
              SCALE * centre.x() - size.width() / 2,
              GRAPH_TOP + SCALE * centre.y() - size.height() / 2);
      // The built-in editor moves its cards out of the way. Here they are the user's to move.
      while (known.isEmpty() ? taken.stream().anyMatch(box::overlaps) : isTaken(box)) {
        box = at(size, box.x() + 2 * MARGIN, box.y());
      }
      put(state, box);
    }
  }

  private static Point intoView(Positions all) {
    double left = all.byState().values().stream().mapToDouble(Point::x).min().orElse(0);
    double top = all.byState().values().stream().mapToDouble(Point::y).min().orElse(0);
    return new Point(80 - left, 80 - top);
  }

  /** Where the built-in editor has the states. */
  private Positions fromLayoutFile() {
    return live.desk()
        .locate(root.eResource().getURI())
        .map(model -> LayoutFile.read(LayoutFile.beside(model)).of(name(root)))
        .orElse(Positions.NONE);
  }

  /** The parts hang in one column under the set-up cost. */
  private void placeSystem(List<EObject> figures) {
    EObject hub = live.piece(root, Tile.SETUP);
    if (figures.contains(hub)) {
      put(hub, highestFree(size(hub), MARGIN, GRAPH_TOP + GAP, 0));
    }
    Box above = box(hub).orElse(new Box(MARGIN, GRAPH_TOP, 0, 0));
    figures.stream()
        .filter(Part.class::isInstance)
        .forEachOrdered(
            it -> put(it, highestFree(size(it), above.x() + 2 * MARGIN, above.bottom() + GAP, 0)));
    placeCards(
        figures.stream().filter(it -> !boxes.containsKey(it)).toList(),
        boxes.keySet().stream()
            .filter(Part.class::isInstance)
            .flatMap(it -> box(it).stream())
            .toList(),
        true);
  }

  private void placeCards(List<EObject> cards, Collection<Box> graph, boolean hasGraph) {
    double top =
        graph.stream().mapToDouble(Box::bottom).max().orElse(hasGraph ? 360 : GRAPH_TOP)
            + 2 * MARGIN;
    double right = graph.stream().mapToDouble(Box::right).reduce(LEAST_WIDTH, Math::max);
    // The policy's cards grow with the next answer. Where they may grow long, they go last.
    double below = top;
    boolean policyFirst = hasGraph && !mayListMuch();
    if (policyFirst) {
      stack(cards.stream().filter(Arrangement::isOfPolicy), top, right);
      below =
          cards.stream()
              .flatMap(it -> box(it).stream())
              .mapToDouble(it -> it.bottom() + GAP)
              .reduce(top + POLICY_ROOM, Math::max);
    }
    stack(cards.stream().filter(it -> !isOfPolicy(it)), below, right);
    if (!policyFirst) {
      double last = lowest() + GAP;
      stack(
          cards.stream().filter(Arrangement::isOfPolicy),
          box(policy()).map(Box::y).orElse(last),
          right);
    }
  }

  /** A system's rules, those near a horizon and requirements are all listed on the card. */
  private boolean mayListMuch() {
    return root instanceof Assembly
        || live.model().getStudies().stream()
            .filter(it -> root.equals(it.getAsset()))
            .anyMatch(
                it -> it.getObjective() instanceof TotalCost || !it.getRequirements().isEmpty());
  }

  private double lowest() {
    return taken.stream().mapToDouble(Box::bottom).reduce(GRAPH_TOP, Math::max);
  }

  private EObject policy() {
    return live.piece(root, Tile.POLICY);
  }

  private void stack(Stream<EObject> cards, double top, double right) {
    cards.forEachOrdered(it -> put(it, highestFree(size(it), MARGIN, top, right)));
  }

  /** Components and systems in one column, and beside each its studies. */
  private void placeOverview(List<EObject> cards) {
    double top = GRAPH_TOP + GAP;
    double pitch = 400;
    for (EObject card : cards) {
      if (card instanceof Asset && !boxes.containsKey(card)) {
        double below =
            boxes.entrySet().stream()
                .filter(it -> it.getKey() instanceof Asset || it.getKey() instanceof Study)
                .mapToDouble(it -> it.getValue().bottom() + MARGIN)
                .reduce(top, Math::max);
        put(card, highestFree(size(card), MARGIN, below, MARGIN));
        for (EObject other : cards) {
          if (other instanceof Study study && card.equals(study.getAsset())) {
            put(study, highestFree(size(study), pitch, below, pitch));
          }
        }
      }
    }
    for (EObject card : cards) {
      if (card instanceof Study study && !boxes.containsKey(study)) {
        double beside = box(study.getAsset()).map(Box::y).orElse(top);
        put(study, highestFree(size(study), pitch, beside, pitch));
      } else if (!boxes.containsKey(card)) {
        put(card, highestFree(size(card), MARGIN, lowest() + MARGIN, 0));
      }
    }
  }

  /** The highest free place from a corner on, and of those the leftmost. */
  private Box highestFree(Box size, double left, double top, double right) {
    double[] xs = edges(left, taken.stream().mapToDouble(Box::right));
    for (double y : edges(top, taken.stream().mapToDouble(Box::bottom))) {
      for (double x : xs) {
        if ((x == left || x + size.width() <= right) && !isTaken(at(size, x, y))) {
          return at(size, x, y);
        }
      }
    }
    throw new IllegalStateException("There is always room below the lowest figure");
  }

  private static double[] edges(double first, DoubleStream others) {
    return DoubleStream.concat(
            DoubleStream.of(first), others.map(it -> it + GAP).filter(it -> it > first))
        .distinct()
        .sorted()
        .toArray();
  }

  /** Points from the outline of one box to that of the other. */
  List<Point> route(EObject arrow, Box source, Box target) {
    if (isKeyed(arrow, Tile.SETUP)) {
      return Wires.hanging(source, target);
    }
    if (routes == null) {
      routes = geometry.routes(states());
    }
    Optional<Address> part =
        snapshot.address(arrow instanceof Piece piece ? piece.holder() : arrow);
    String key = arrow instanceof Piece piece ? piece.key() : "";
    List<Point> points = part.isEmpty() ? null : routes.get(new Geometry.Arrow(part.get(), key));
    return points != null ? points : Wires.between(source, target);
  }

  private Map<String, Box> states() {
    Map<String, Box> states = new HashMap<>();
    boxes.forEach(
        (shown, box) -> {
          if (shown instanceof State state) {
            states.put(state.getName(), box);
          }
        });
    return states;
  }

  private Box size(EObject shown) {
    return Sizes.of(shown, root instanceof Model);
  }

  /**
   * How far to the right of its arrow a label stands clear of the line, on the outer side. GMF puts
   * it halfway along.
   */
  double labelOffset(EObject arrow, List<Point> route) {
    double rest = 0;
    for (int at = 1; at < route.size(); at++) {
      rest += route.get(at).distanceTo(route.get(at - 1)) / 2;
    }
    int at = 1;
    for (; at < route.size() - 1 && rest > route.get(at).distanceTo(route.get(at - 1)); at++) {
      rest -= route.get(at).distanceTo(route.get(at - 1));
    }
    Point from = route.get(at - 1);
    double angle = Math.atan2(route.get(at).y() - from.y(), route.get(at).x() - from.x());
    Point middle = states().values().stream().reduce(Box::with).map(Box::centre).orElse(from);
    double outward =
        (from.y() - middle.y()) * Math.cos(angle) - (from.x() - middle.x()) * Math.sin(angle);
    double width = SCALE * snapshot.tile(arrow).map(Tile::textWidth).orElse(0.0);
    return (outward > 1 ? 1 : -1)
        * (3 + 7 * Math.abs(Math.cos(angle)) + width / 2 * Math.abs(Math.sin(angle)));
  }

  private boolean isTaken(Box box) {
    return taken.stream().anyMatch(it -> it.overlaps(box.grown(GAP - 1)));
  }

  private void put(EObject shown, Box box) {
    boxes.put(shown, box);
    taken.add(box);
  }

  private static Box at(Box size, double x, double y) {
    return new Box(Math.rint(x), Math.rint(y), size.width(), size.height());
  }

  private static boolean isOfPolicy(EObject shown) {
    return isKeyed(shown, Tile.POLICY) || isKeyed(shown, Tile.RANKING);
  }

  private static boolean isKeyed(EObject shown, String key) {
    return shown instanceof Piece piece && piece.key().equals(key);
  }

  private static String name(EObject part) {
    return part instanceof Named named ? Objects.requireNonNullElse(named.getName(), "") : "";
  }
}
