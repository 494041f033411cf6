package org.patina.sirius.placing;

import java.util.Collection;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.patina.model.Assembly;
import org.patina.model.Asset;
import org.patina.sirius.bridge.Notation;
import org.patina.sirius.bridge.Unseen;

/** Makes the diagram of a component or a system for a double click. */
public final class Opening {
  private static final String API = "org.eclipse.sirius.business.api.";

  /**
   * Makes and arranges the diagram, unless there is one. If Sirius made it, it would open it within
   * the same transaction and so arrange it in its own way. The viewpoint calls this as a service.
   *
   * @param view the figure that was clicked
   */
  public EObject withDiagram(Asset asset, EObject view) {
    EObject diagram = view;
    while (Notation.of(diagram).isEmpty() && diagram.eContainer() != null) {
      diagram = diagram.eContainer();
    }
    String name = asset instanceof Assembly ? "system" : "deterioration";
    Notation.child(diagram, "description").stream()
        .flatMap(it -> Notation.children(it.eContainer(), "ownedRepresentations").stream())
        .filter(it -> name.equals(it.eGet(it.eClass().getEStructuralFeature("name"))))
        .forEach(kind -> make(asset, kind));
    return asset;
  }

  private static void make(Asset asset, EObject kind) {
    Object sessions = Unseen.instance(API + "session.SessionManager");
    Object session = Objects.requireNonNull(Unseen.call(sessions, "getSession", asset));
    Object dialects = Unseen.instance(API + "dialect.DialectManager");
    if (Unseen.call(dialects, "getRepresentationDescriptors", asset, session)
            instanceof Collection<?> all
        && all.stream()
            .flatMap(it -> Notation.child((EObject) it, "description").stream())
            .noneMatch(kind::equals)
        && Unseen.call(
                dialects,
                "createRepresentation",
                asset.getName(),
                asset,
                kind,
                session,
                new NullProgressMonitor())
            instanceof EObject made) {
      EObject notation = Notation.of(made).orElseThrow();
      Set<Object> figures = new HashSet<>(Notation.children(notation, "children"));
      figures.addAll(Notation.children(notation, "edges"));
      Placing.placeNew(notation, figures);
    }
  }
}
