package org.patina.sirius.placing;

import java.util.Collection;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.patina.model.Component;

/** Makes a component's diagram for the overview's double click. */
public final class Opening {
  private static final String API = "org.eclipse.sirius.business.api.";

  /**
   * Makes and arranges the diagram, unless there is one. If Sirius made it, it would open it within
   * the same transaction and so arrange it in its own way. The viewpoint calls this as a service.
   *
   * @param view the figure that was clicked
   */
  public EObject withDiagram(Component component, EObject view) {
    EObject overview = view;
    while (Notation.of(overview).isEmpty() && overview.eContainer() != null) {
      overview = overview.eContainer();
    }
    Notation.child(overview, "description").stream()
        .flatMap(it -> Notation.children(it.eContainer(), "ownedRepresentations").stream())
        .filter(it -> "deterioration".equals(it.eGet(it.eClass().getEStructuralFeature("name"))))
        .forEach(kind -> make(component, kind));
    return component;
  }

  private static void make(Component component, EObject kind) {
    Object sessions = Unseen.instance(API + "session.SessionManager");
    Object session = Objects.requireNonNull(Unseen.call(sessions, "getSession", component));
    Object dialects = Unseen.instance(API + "dialect.DialectManager");
    if (Unseen.call(dialects, "getRepresentationDescriptors", component, session)
            instanceof Collection<?> all
        && all.stream()
            .flatMap(it -> Notation.child((EObject) it, "description").stream())
            .noneMatch(kind::equals)
        && Unseen.call(
                dialects,
                "createRepresentation",
                component.getName(),
                component,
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
