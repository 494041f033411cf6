package org.patina.sirius.description;

import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.patina.model.PatinaPackage;

/**
 * What an expression gives.
 *
 * @param literal its text, if it is written out
 */
record Kind(Class<?> type, boolean many, Optional<String> literal) {
  static final Kind OBJECT = of(EObject.class);
  static final Kind VIEW = of(View.class);
  static final Kind TEXT = of(String.class);
  static final Kind TRUTH = of(Boolean.class);

  /** Stands for Sirius' own elements, of whose features only {@code target} is known here. */
  interface View extends EObject {}

  static Kind of(Type type) {
    if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
      return of(list.getActualTypeArguments()[0]).several(true);
    }
    if (!(type instanceof Class<?> plain)) {
      throw new Unresolved("unknown Java type " + type);
    }
    return new Kind(MethodType.methodType(plain).wrap().returnType(), false, Optional.empty());
  }

  /** As in {@code model::State}. */
  static Kind named(String name) {
    if (name.equals("EObject") || name.equals("ecore::EObject")) {
      return OBJECT;
    }
    if (name.equals("viewpoint::DSemanticDecorator")) {
      return VIEW;
    }
    String prefix = PatinaPackage.eNAME + "::";
    if (name.startsWith(prefix)
        && PatinaPackage.eINSTANCE.getEClassifier(name.substring(prefix.length()))
            instanceof EClass type) {
      return of(type.getInstanceClass());
    }
    throw new Unresolved("no class " + name);
  }

  Kind feature(String name) {
    if (type == View.class && name.equals("target")) {
      return OBJECT.several(many);
    }
    EStructuralFeature feature =
        PatinaPackage.eINSTANCE.getEClassifier(type.getSimpleName()) instanceof EClass owner
            ? owner.getEStructuralFeature(name)
            : null;
    if (feature == null) {
      throw new Unresolved("no feature " + name + " in " + this);
    }
    return of(feature.getEType().getInstanceClass()).several(many || feature.isMany());
  }

  Kind several(boolean several) {
    return new Kind(type, several, Optional.empty());
  }

  boolean is(Class<?> wanted) {
    return !many && of(wanted).type.isAssignableFrom(type);
  }

  void require(Class<?> wanted) {
    if (!is(wanted)) {
      throw new Unresolved("needs " + wanted.getSimpleName() + ", not " + this);
    }
  }

  /** What is known of a value that is of either kind. */
  Kind or(Kind other) {
    if (many == other.many && type == other.type) {
      return several(many);
    }
    if (many == other.many && isObjects() && other.isObjects()) {
      return OBJECT.several(many);
    }
    throw new Unresolved(this + " does not go with " + other);
  }

  boolean isObjects() {
    return EObject.class.isAssignableFrom(type);
  }

  @Override
  public String toString() {
    return type.getSimpleName() + (many ? "[]" : "");
  }
}
