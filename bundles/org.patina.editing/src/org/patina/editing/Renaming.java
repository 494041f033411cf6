package org.patina.editing;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.patina.engine.Refusal;
import org.patina.lang.Language;
import org.patina.lang.edit.Stretch;
import org.patina.lang.scoping.VariableKind;
import org.patina.model.ActionCall;
import org.patina.model.Asset;
import org.patina.model.BuiltinFunction;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.Parameter;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Setting;
import org.patina.model.Solved;
import org.patina.model.Symbol;
import org.patina.model.Variable;

/** Gives something another name, wherever it is written. */
final class Renaming {
  private static final Pattern KEYWORD = Pattern.compile("[a-z]+");

  private final Plan plan;
  private final Named part;

  Renaming(Plan plan, Named part) {
    this.plan = plan;
    this.part = part;
  }

  void to(String name) {
    checkSpelling(name);
    checkFree(name);
    List<Link> links = Link.allIn(plan.model);
    plan.draft.replace(plan.words.only(part, Literals.NAMED__NAME), name);
    for (Link link : links) {
      if (link.target().equals(part)) {
        plan.draft.replace(link.in(plan.words), name);
      }
    }
    unlinkedUses().forEach(use -> plan.draft.replace(Stretch.of(plan.words.of(use).first()), name));
    Model renamed =
        plan.outcome()
            .model()
            .orElseThrow(
                () ->
                    new Refusal(
                        "`"
                            + name
                            + "` would be read as a keyword where it is used. Choose another name."));
    checkLinks(name, links, renamed);
  }

  private static void checkSpelling(String name) {
    if (name.isEmpty()) {
      throw new Refusal("A name cannot be empty. Type a word, such as `Worn` or `check_cost`.");
    }
    boolean sound =
        Language.parse("param " + name + " = 0")
            .model()
            .filter(model -> model.getParameters().get(0).getName().equals(name))
            .isPresent();
    if (!sound && KEYWORD.matcher(name).matches()) {
      throw new Refusal(
          "`" + name + "` is a reserved word. Choose another name, or start it with a capital.");
    }
    if (!sound) {
      throw new Refusal(
          Filling.quoted(name)
              + " cannot be a name. Use letters, digits and `_` without spaces, and start with a"
              + " letter, as in `Badly_worn`.");
    }
  }

  private void checkFree(String name) {
    if (part instanceof Symbol
        && Stream.of(VariableKind.values()).anyMatch(kind -> kind.word().equals(name))) {
      throw new Refusal(
          "`" + name + "` is a variable that the component supplies. Choose another name.");
    }
    for (EObject other : part.eContainer().eContents()) {
      boolean rival =
          other.eContainingFeature().equals(part.eContainingFeature())
              || (other instanceof Asset && part instanceof Asset);
      if (rival && ((Named) other).getName().equals(name)) {
        throw new Refusal("The name `" + name + "` is taken. Choose another.");
      }
    }
  }

  /** Each name must mean afterwards what it meant before. */
  private void checkLinks(String name, List<Link> before, Model renamed) {
    List<Link> after = Link.allIn(renamed);
    for (int i = 0; i < before.size(); i++) {
      EObject meant = before.get(i).target();
      boolean builtIn = meant instanceof Variable || meant instanceof BuiltinFunction;
      if (!meant.eIsProxy()
          && ((Named) meant).getName().equals(meant.equals(part) ? part.getName() : name)
          && (after.size() != before.size()
              || !after
                  .get(i)
                  .target()
                  .equals(builtIn ? meant : Plan.counterpart(meant, renamed)))) {
        throw new Refusal(
            "`"
                + name
                + "` already means something else in the "
                + plan.addresses.of(before.get(i).owner()).phrase()
                + ". Choose another name.");
      }
    }
  }

  /** Where policies name a setting, and annotations a parameter. Each starts with the name. */
  private Stream<? extends EObject> unlinkedUses() {
    if (part instanceof Setting) {
      return EcoreUtil2.getAllContentsOfType(plan.model, ActionCall.class).stream()
          .filter(call -> part.eContainer().equals(call.getAction()))
          .flatMap(call -> call.getArguments().stream())
          .filter(argument -> part.getName().equals(argument.getName()));
    }
    return EcoreUtil2.getAllContentsOfType(plan.model, Solved.class).stream()
        .flatMap(note -> Stream.concat(note.getChosen().stream(), note.getOverrides().stream()))
        .filter(value -> part instanceof Parameter && part.getName().equals(value.getName()));
  }
}
