package org.patina.sirius.hooks;

import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.patina.model.State;
import org.patina.sirius.bridge.Impostor;
import org.patina.sirius.bridge.Notation;
import org.patina.sirius.bridge.Unseen;

/**
 * Lets an arrow start or end anywhere on a state. In Sirius the name and the inner regions each
 * take the mouse for themselves, so this takes the edit policies that do so away from them.
 */
public final class WholeStates implements IExecutableExtensionFactory {
  private static final String GMF = "org.eclipse.gmf.runtime.diagram.ui";
  private static final List<String> ROLES = List.of("Snap Feedback", "GraphicalNodeEditPolicy");

  @Override
  public Object create() throws CoreException {
    return Impostor.of(
        provider(),
        (method, arguments) ->
            switch (method.getName()) {
              case "provides" -> isInsideAState(Unseen.call(arguments[0], "getEditPart"));
              case "createEditPolicies" -> {
                ROLES.forEach(role -> Unseen.call(arguments[0], "removeEditPolicy", role));
                yield null;
              }
              default -> null;
            });
  }

  /** GMF is the only one to ask, so it is there. Sirius does not pass its classes on. */
  private static Class<?> provider() throws CoreException {
    try {
      return Platform.getBundle(GMF).loadClass(GMF + ".services.editpolicy.IEditPolicyProvider");
    } catch (ClassNotFoundException e) {
      throw new CoreException(Status.error("Patina cannot use the edit policies of this GMF.", e));
    }
  }

  private static boolean isInsideAState(@Nullable Object editPart) {
    if (editPart != null && Unseen.call(editPart, "getModel") instanceof EObject view) {
      for (EObject at = view; at.eContainer() != null; at = at.eContainer()) {
        if (Notation.isOurs(at.eContainer())) {
          return !at.equals(view) && Notation.target(at).orElse(null) instanceof State;
        }
      }
    }
    return false;
  }
}
