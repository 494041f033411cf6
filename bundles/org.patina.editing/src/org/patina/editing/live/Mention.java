package org.patina.editing.live;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.model.Argument;
import org.patina.model.Assembly;
import org.patina.model.Expression;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.Rule;
import org.patina.model.Transition;

/** How messages name the parts of a live model. */
final class Mention {
  private Mention() {}

  /** The rest of the sentence gives the cause, and a second one the fix. */
  static Refusal refusal(EObject part, String rest) {
    String subject = of(part);
    return new Refusal(
        Character.toUpperCase(subject.charAt(0)) + subject.substring(1) + " " + rest);
  }

  /** As in "the state `Worn` of the component `Pump`". */
  static String of(EObject part) {
    EObject holder = part.eContainer();
    if (holder == null || holder instanceof Model) {
      return alone(part);
    }
    if (part instanceof Expression || part instanceof Argument) {
      return holder instanceof Expression || holder instanceof Argument
          ? of(holder)
          : (part instanceof Argument ? "an argument" : "a formula") + " of " + of(holder);
    }
    return alone(part) + " of " + of(holder);
  }

  /** As in "running cost". */
  static String words(ENamedElement element) {
    return element.getName().replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  private static String alone(EObject part) {
    String noun = part instanceof Assembly ? "system" : words(part.eClass());
    if (part instanceof Transition line) {
      return "the transition `" + end(line.getSource()) + " -> " + end(line.getTarget()) + "`";
    }
    if (part instanceof Named && !Features.name(part).isEmpty()) {
      return "the " + noun + " `" + Features.name(part) + "`";
    }
    if (part.eContainer() != null
        && part.eContainer().eGet(part.eContainingFeature()) instanceof List<?> list) {
      return (part instanceof Rule ? "rule" : noun) + " " + (list.indexOf(part) + 1);
    }
    return "the " + noun;
  }

  private static String end(@Nullable EObject state) {
    return state == null ? "?" : Features.name(state);
  }
}
