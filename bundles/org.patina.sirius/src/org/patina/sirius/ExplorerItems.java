package org.patina.sirius;

import java.util.Collection;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.jspecify.annotations.Nullable;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.PatinaPackage;
import org.patina.model.State;
import org.patina.model.Transition;

/** Names and icons for a model's parts in the Model Explorer, which then lists no formulas. */
public final class ExplorerItems extends ReflectiveItemProviderAdapterFactory {
  public ExplorerItems() {
    reflectiveItemProviderAdapter =
        new ReflectiveItemProvider(this) {
          @Override
          public String getText(Object object) {
            return name(object).orElseGet(() -> super.getText(object));
          }

          /** Validate Diagram asks for each class's display name, and takes null for its own. */
          @Override
          public @Nullable String getString(String key) {
            try {
              return super.getString(key);
            } catch (MissingResourceException e) {
              return null;
            }
          }

          @Override
          public Object getImage(Object object) {
            return icon(object)
                .<Object>map(
                    it ->
                        URI.createPlatformPluginURI("org.patina.sirius/icons/" + it + ".png", true))
                .orElseGet(() -> super.getImage(object));
          }

          @Override
          public Collection<?> getChildren(Object object) {
            return ((EObject) object)
                .eContents().stream().filter(it -> icon(it).isPresent()).toList();
          }

          @Override
          public boolean hasChildren(Object object) {
            return !getChildren(object).isEmpty();
          }
        };
  }

  /** As it is, the factory would answer for every other metamodel too. */
  @Override
  public boolean isFactoryForType(Object type) {
    if (type instanceof EObject object) {
      return PatinaPackage.eINSTANCE.equals(
          object instanceof EPackage ? object : object.eClass().getEPackage());
    }
    return super.isFactoryForType(type);
  }

  private static Optional<String> name(@Nullable Object part) {
    if (part instanceof Transition line) {
      return Optional.of(
          name(line.getSource()).orElse("?") + " → " + name(line.getTarget()).orElse("?"));
    }
    if (part instanceof Model model) {
      return Optional.of(Objects.requireNonNullElse(model.getTitle(), "Untitled model"));
    }
    return part instanceof Named named ? Optional.ofNullable(named.getName()) : Optional.empty();
  }

  private static Optional<String> icon(Object part) {
    if (part instanceof State state) {
      return Optional.of(state.isFailed() ? "failed" : "state");
    }
    return Optional.ofNullable(
        switch (((EObject) part).eClass().getClassifierID()) {
          case PatinaPackage.MODEL -> "model";
          case PatinaPackage.PARAMETER -> "parameter";
          case PatinaPackage.COMPONENT -> "component";
          case PatinaPackage.ASSEMBLY -> "system";
          case PatinaPackage.PART -> "part";
          case PatinaPackage.TRANSITION -> "transition";
          case PatinaPackage.INSPECTION -> "inspect";
          case PatinaPackage.REPAIR -> "repair";
          case PatinaPackage.REPLACEMENT -> "replace";
          case PatinaPackage.STUDY -> "study";
          case PatinaPackage.POLICY -> "policy";
          default -> null;
        });
  }
}
