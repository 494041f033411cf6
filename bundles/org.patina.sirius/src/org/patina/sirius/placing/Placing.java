package org.patina.sirius.placing;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.patina.diagram.Tile;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;
import org.patina.model.Transition;
import org.patina.sirius.bridge.Notation;
import org.patina.sirius.bridge.Unseen;
import org.patina.sirius.resource.LiveText;
import org.patina.sirius.resource.Piece;

/** Moves the figures of a Sirius diagram to where an {@link Arrangement} wants them. */
public final class Placing {
  private static final String MANAGER =
      "org.eclipse.sirius.diagram.ui.business.api.view.SiriusLayoutDataManager";

  /** Arranges a whole diagram afresh. The viewpoint calls this as a service. */
  public EObject arrange(EObject view) {
    EObject diagram = view;
    while (diagram.eContainer() != null && Notation.of(diagram).isEmpty()) {
      diagram = diagram.eContainer();
    }
    Notation.of(diagram).ifPresent(it -> place(it, node -> true, edge -> true));
    return view;
  }

  /** Places the new figures that the user has not, and keeps Sirius from arranging them again. */
  static void placeNew(EObject diagram, Set<Object> added) {
    if (!Notation.isOurs(diagram)) {
      return;
    }
    Object manager = Unseen.instance(MANAGER);
    Set<Object> homeless = new HashSet<>();
    for (String list :
        List.of("getCreatedViewForLayoutAll", "getCreatedViewForInitPositionLayout")) {
      if (Unseen.call(manager, list) instanceof Map<?, ?> all
          && all.get(diagram) instanceof Collection<?> views) {
        homeless.addAll(views);
      }
    }
    EObject element = Notation.child(diagram, "element").orElseThrow();
    boolean fresh =
        element
            .eAdapters()
            .removeIf(it -> it.getClass().getSimpleName().equals("NotYetOpenedDiagramAdapter"));
    Unseen.call(manager, "removeLayoutViews", diagram);
    diagram
        .eAllContents()
        .forEachRemaining(
            view -> {
              if (view.eAdapters().removeIf(it -> it.isAdapterForType(manager))) {
                homeless.add(view);
              }
            });
    place(
        diagram,
        node -> added.contains(node) && (fresh || homeless.contains(node) || isByProduct(node)),
        added::contains);
  }

  /** Sirius puts all that a tool brings about where the user clicked. */
  private static boolean isByProduct(EObject node) {
    return Notation.target(node).orElse(null) instanceof Piece piece
        && !piece.key().equals(Tile.PARAMETERS);
  }

  private static void place(
      EObject diagram, Predicate<EObject> moves, Predicate<EObject> reroutes) {
    EObject root = Notation.target(diagram).orElseThrow();
    var arrangement = new Arrangement(LiveText.of(root).orElseThrow(), root);
    Map<EObject, EObject> moving = new LinkedHashMap<>();
    for (EObject node : Notation.children(diagram, "children")) {
      Optional<EObject> target = Notation.target(node).filter(it -> !it.eIsProxy());
      if (target.isEmpty()) {
        arrangement.avoid(Notation.bounds(node));
      } else if (moves.test(node)) {
        moving.put(target.get(), node);
      } else {
        arrangement.keep(target.get(), Notation.bounds(node));
      }
    }
    arrangement
        .place(List.copyOf(moving.keySet()))
        .forEach(
            (target, box) ->
                Notation.move(Objects.requireNonNull(moving.get(target)), box.x(), box.y()));
    for (EObject edge : Notation.children(diagram, "edges")) {
      if (reroutes.test(edge)) {
        route(edge, arrangement);
      }
    }
  }

  private static void route(EObject edge, Arrangement arrangement) {
    Optional<Box> source = end(edge, "source", arrangement);
    Optional<Box> target = end(edge, "target", arrangement);
    Optional<EObject> arrow = Notation.target(edge);
    if (source.isPresent() && target.isPresent() && arrow.isPresent()) {
      List<Point> points = arrangement.route(arrow.get(), source.get(), target.get());
      Notation.route(edge, points, source.get(), target.get());
      // An arc is highest over the state that it skips, where other arrows arrive.
      double along = arrow.get() instanceof Transition && points.size() > 4 ? -45 : 0;
      Notation.children(edge, "children").stream()
          .findFirst()
          .ifPresent(
              label -> Notation.move(label, along, arrangement.labelOffset(arrow.get(), points)));
    }
  }

  private static Optional<Box> end(EObject edge, String which, Arrangement arrangement) {
    return Notation.child(edge, which).flatMap(Notation::target).flatMap(arrangement::box);
  }
}
