package org.patina.editing.live;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.patina.editing.live.Features.Target;
import org.patina.model.BuiltinFunction;
import org.patina.model.Named;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Variable;

/** Detached objects that carry a name which the text uses and does not declare. */
final class StandIns {
  /** Tells the stand-in for an unknown name from a part that was removed. */
  private static final class Unknown extends AdapterImpl {}

  private static final Map<EClass, EClass> USUAL_KINDS =
      Map.of(
          Literals.SYMBOL, Literals.PARAMETER,
          Literals.CALLABLE, Literals.FUNCTION,
          Literals.ASSET, Literals.COMPONENT,
          Literals.ACTION, Literals.REPLACEMENT,
          Literals.FINDING, Literals.STATE);

  private StandIns() {}

  static EObject create(Target target, EReference link) {
    if (isBuiltIn(target.object())) {
      return EcoreUtil.copy(target.object());
    }
    EClass kind = link.getEReferenceType();
    var standIn = (Named) EcoreUtil.create(USUAL_KINDS.getOrDefault(kind, kind));
    standIn.setName(target.name());
    standIn.eAdapters().add(new Unknown());
    return standIn;
  }

  static Optional<EObject> among(List<EObject> objects, Target target) {
    return objects.stream().filter(object -> fits(object, target)).findFirst();
  }

  /** Whether an object can stand in for a target that the text does not declare. */
  static boolean fits(EObject object, Target target) {
    return object.eContainer() == null
        && object.eResource() == null
        && (isBuiltIn(target.object()) ? isBuiltIn(object) : isUnknown(object))
        && Features.name(object).equals(target.name());
  }

  static boolean isBuiltIn(EObject object) {
    return !object.eIsProxy() && (object instanceof Variable || object instanceof BuiltinFunction);
  }

  static boolean isUnknown(EObject object) {
    return object.eAdapters().stream().anyMatch(Unknown.class::isInstance);
  }
}
