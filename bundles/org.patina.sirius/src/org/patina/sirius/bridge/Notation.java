package org.patina.sirius.bridge;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Point;
import org.patina.sirius.resource.LiveText;

/** Reads and writes GMF's notation model and Sirius' diagram model, through EMF alone. */
public final class Notation {
  private Notation() {}

  /** Whether this is the notation of one of our diagrams, not of another viewpoint's. */
  public static boolean isOurs(EObject view) {
    return view.eClass().getName().equals("Diagram")
        && LiveText.of(target(view).orElse(null)).isPresent()
        && child(view, "element")
            .flatMap(it -> child(it, "description"))
            .map(it -> EcoreUtil.getURI(it).toString())
            .filter(it -> it.contains("org.patina.sirius/"))
            .isPresent();
  }

  /** The object of the model that a view shows. */
  public static Optional<EObject> target(EObject view) {
    return child(view, "element").flatMap(it -> child(it, "target"));
  }

  /** The notation of a Sirius diagram. */
  public static Optional<EObject> of(EObject diagram) {
    return children(diagram, "ownedAnnotationEntries").stream()
        .flatMap(entry -> child(entry, "data").stream())
        .filter(Notation::isOurs)
        .findFirst();
  }

  public static Optional<EObject> child(EObject owner, String feature) {
    return get(owner, feature) instanceof EObject value ? Optional.of(value) : Optional.empty();
  }

  public static List<EObject> children(EObject owner, String feature) {
    return get(owner, feature) instanceof List<?> all
        ? all.stream().map(EObject.class::cast).toList()
        : List.of();
  }

  /** A width or height that is left to the figure is -1. */
  public static Box bounds(EObject node) {
    return new Box(
        number(node, "x"), number(node, "y"), number(node, "width"), number(node, "height"));
  }

  public static void move(EObject node, double x, double y) {
    constrain(node, "x", x);
    constrain(node, "y", y);
  }

  static void constrain(EObject node, String feature, double value) {
    child(node, "layoutConstraint").ifPresent(it -> set(it, feature, (int) Math.round(value)));
  }

  /** Lays an edge along points, of which the first and last are on the outlines of its ends. */
  public static void route(EObject edge, List<Point> points, Box source, Box target) {
    Point start = points.get(0);
    Point end = points.get(points.size() - 1);
    anchor(edge, "sourceAnchor", start, source);
    anchor(edge, "targetAnchor", end, target);
    String relative =
        points.stream()
            .map(
                it ->
                    Stream.of(
                            it.x() - start.x(),
                            it.y() - start.y(),
                            it.x() - end.x(),
                            it.y() - end.y())
                        .map(Math::round)
                        .toList()
                        .toString())
            .collect(Collectors.joining("$"));
    EObject bends = create(edge, "RelativeBendpoints");
    var type =
        (org.eclipse.emf.ecore.EDataType) bends.eClass().getEStructuralFeature("points").getEType();
    set(bends, "points", EcoreUtil.createFromString(type, relative));
    set(edge, "bendpoints", bends);
  }

  private static void anchor(EObject edge, String end, Point point, Box box) {
    EObject anchor = create(edge, "IdentityAnchor");
    set(
        anchor,
        "id",
        "("
            + share(point.x() - box.x(), box.width())
            + ","
            + share(point.y() - box.y(), box.height())
            + ")");
    set(edge, end, anchor);
  }

  private static double share(double part, double whole) {
    return Math.max(0, Math.min(1, Math.round(1e4 * part / whole) / 1e4));
  }

  private static EObject create(EObject sibling, String type) {
    return EcoreUtil.create((EClass) sibling.eClass().getEPackage().getEClassifier(type));
  }

  private static double number(EObject node, String feature) {
    return child(node, "layoutConstraint").map(it -> get(it, feature)).orElse(null)
            instanceof Integer value
        ? value
        : -1;
  }

  private static @Nullable Object get(EObject owner, String name) {
    EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
    return feature == null ? null : owner.eGet(feature);
  }

  private static void set(EObject owner, String name, Object value) {
    EStructuralFeature feature = owner.eClass().getEStructuralFeature(name);
    if (feature != null) {
      owner.eSet(feature, value);
    }
  }
}
