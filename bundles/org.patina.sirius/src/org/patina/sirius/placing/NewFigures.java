package org.patina.sirius.placing;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.patina.sirius.bridge.Notation;

/** Finds the figures that a transaction adds to our diagrams. */
public final class NewFigures {
  private NewFigures() {}

  /** The command that places them, or null if there are none. */
  public static @Nullable Object placing(List<?> notifications) {
    Map<EObject, Set<Object>> added = new LinkedHashMap<>();
    for (Object each : notifications) {
      var change = (Notification) each;
      if (change.getNotifier() instanceof EObject diagram && Notation.isOurs(diagram)) {
        if (change.getEventType() == Notification.ADD) {
          added.computeIfAbsent(diagram, it -> new HashSet<>()).add(change.getNewValue());
        } else if (change.getEventType() == Notification.ADD_MANY) {
          added
              .computeIfAbsent(diagram, it -> new HashSet<>())
              .addAll((Collection<?>) change.getNewValue());
        }
      }
    }
    return added.isEmpty() ? null : new Place(added);
  }

  /** Undo takes the new figures away whole, so there is nothing to undo here. */
  private static final class Place extends AbstractCommand {
    private final Map<EObject, Set<Object>> added;

    Place(Map<EObject, Set<Object>> added) {
      this.added = added;
    }

    @Override
    protected boolean prepare() {
      return true;
    }

    @Override
    public void execute() {
      added.forEach(Placing::placeNew);
    }

    @Override
    public void undo() {}

    @Override
    public void redo() {}
  }
}
