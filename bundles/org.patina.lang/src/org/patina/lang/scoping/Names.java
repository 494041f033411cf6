package org.patina.lang.scoping;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Dataset;
import org.patina.model.Function;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.Part;
import org.patina.model.PartRule;
import org.patina.model.PartTest;
import org.patina.model.PatinaPackage;
import org.patina.model.Repair;
import org.patina.model.Study;

/** The names of one model, in tables that are built once, so that linking takes linear time. */
public final class Names {
  // A record's own equals and hashCode are generated on first use, which slows the start.
  private record Key(EObject owner, EClass kind) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && owner.equals(key.owner) && kind.equals(key.kind);
    }

    @Override
    public int hashCode() {
      return 31 * owner.hashCode() + kind.hashCode();
    }
  }

  private final Map<Key, Map<String, Named>> tables = new HashMap<>();

  /** The component whose states and actions are meant at this place, if there is one. */
  public static @Nullable Component componentAt(EObject place) {
    for (EObject at = place; at != null; at = at.eContainer()) {
      if (at instanceof PartRule rule) {
        return componentOf(rule.getParts());
      }
      if (at instanceof PartTest test) {
        return componentOf(test.getParts());
      }
      EObject subject =
          at instanceof Study study
              ? study.getAsset()
              : at instanceof Dataset dataset ? dataset.getComponent() : at;
      if (subject instanceof Component component && !component.eIsProxy()) {
        return component;
      }
    }
    return null;
  }

  /** The component whose {@code used} line ties a study to the calendar. Parts must agree on it. */
  public static @Nullable Component clockAt(EObject place) {
    Assembly system = systemAt(place);
    return system == null ? componentAt(place) : componentOf(system.getParts());
  }

  /** The component of the first of these parts that has one. */
  public static @Nullable Component componentOf(List<Part> parts) {
    for (Part part : parts) {
      Component component = part.eIsProxy() ? null : part.getComponent();
      if (component != null && !component.eIsProxy()) {
        return component;
      }
    }
    return null;
  }

  /** The system that the study around this place is about, if it is about one. */
  public static @Nullable Assembly systemAt(EObject place) {
    Study study = EcoreUtil2.getContainerOfType(place, Study.class);
    return study != null && study.getAsset() instanceof Assembly system && !system.eIsProxy()
        ? system
        : null;
  }

  /** What can be named at a place, innermost table first. Of two equal names the first counts. */
  public List<Map<String, Named>> visible(EObject place, EClass kind) {
    if (!(EcoreUtil.getRootContainer(place) instanceof Model model)) {
      return List.of();
    }
    return switch (kind.getClassifierID()) {
      case PatinaPackage.SYMBOL -> symbols(place, model);
      case PatinaPackage.PARAMETER -> List.of(parameters(model));
      case PatinaPackage.CALLABLE ->
          List.of(table(model, kind, () -> model.getFunctions().stream()), Library.FUNCTIONS);
      case PatinaPackage.COMPONENT ->
          List.of(table(model, kind, () -> model.getComponents().stream()));
      case PatinaPackage.ASSET ->
          List.of(
              table(
                  model,
                  kind,
                  () ->
                      Stream.concat(
                          model.getComponents().stream(), model.getAssemblies().stream())));
      case PatinaPackage.PART -> parts(systemAt(place));
      default -> members(componentAt(place), kind);
    };
  }

  private List<Map<String, Named>> parts(@Nullable Assembly system) {
    return system == null
        ? List.of()
        : List.of(table(system, PatinaPackage.Literals.PART, () -> system.getParts().stream()));
  }

  private List<Map<String, Named>> members(@Nullable Component component, EClass kind) {
    if (component == null) {
      return List.of();
    }
    return List.of(
        table(
            component,
            kind,
            () -> EcoreUtil2.eAllOfType(component, Named.class).stream().filter(kind::isInstance)));
  }

  private List<Map<String, Named>> symbols(EObject place, Model model) {
    Map<String, Named> local = Map.of();
    for (EObject at = place; at != null; at = at.eContainer()) {
      if (at instanceof Function function) {
        local = table(at, PatinaPackage.Literals.INPUT, () -> function.getInputs().stream());
      } else if (at instanceof Repair repair) {
        local = table(at, PatinaPackage.Literals.SETTING, () -> repair.getSettings().stream());
      }
    }
    return List.of(local, parameters(model), Library.VARIABLES);
  }

  private Map<String, Named> parameters(Model model) {
    return table(model, PatinaPackage.Literals.PARAMETER, () -> model.getParameters().stream());
  }

  private Map<String, Named> table(
      EObject owner, EClass kind, Supplier<Stream<? extends Named>> members) {
    return tables.computeIfAbsent(
        new Key(owner, kind),
        key -> {
          Map<String, Named> table = new LinkedHashMap<>();
          members
              .get()
              .filter(member -> member.getName() != null)
              .forEach(member -> table.putIfAbsent(member.getName(), member));
          return table;
        });
  }
}
