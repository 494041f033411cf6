package org.patina.lang.diff;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.patina.model.Choice;
import org.patina.model.Expression;
import org.patina.model.Function;
import org.patina.model.Interest;
import org.patina.model.Named;
import org.patina.model.Parameter;
import org.patina.model.ParameterOverride;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Rule;
import org.patina.model.StateCase;
import org.patina.model.Usage;

/** Finds the lines whose value follows a parameter or a function. */
final class Feeds {
  private Feeds() {}

  /** Directly, or through other parameters and functions. */
  static List<String> of(Named source, Version version) {
    Set<String> items = new LinkedHashSet<>();
    Set<EObject> seen = new HashSet<>(Set.of(source));
    Deque<EObject> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      for (Version.Use use : version.uses(pending.remove())) {
        if (use.owner() instanceof Expression mention) {
          items.add(place(mention).inFull());
          EObject formula = whole(mention);
          EObject next =
              formula.eContainer() instanceof ParameterOverride line
                  ? line.getParameter()
                  : formula.eContainer() instanceof Choice line
                      ? line.getParameter()
                      : formula.eContainer();
          boolean range =
              Set.of(Literals.PARAMETER__LOW, Literals.PARAMETER__HIGH)
                  .contains(formula.eContainingFeature());
          if ((next instanceof Parameter || next instanceof Function) && !range && seen.add(next)) {
            pending.add(next);
          }
        }
      }
    }
    return List.copyOf(items);
  }

  /** The line that holds a piece of a formula, and the states to which that piece applies. */
  static Label place(Expression piece) {
    Rule rule = EcoreUtil2.getContainerOfType(piece, Rule.class);
    if (rule != null) {
      return Label.of(rule);
    }
    EObject formula = whole(piece);
    EObject owner = formula.eContainer();
    Label label =
        owner instanceof Usage || owner instanceof Interest
            ? Label.of(owner)
            : Label.of(owner, formula.eContainingFeature());
    StateCase entry = EcoreUtil2.getContainerOfType(piece, StateCase.class);
    return entry == null
        ? label
        : label.and(" in " + Written.value(entry, Literals.STATE_CASE__STATES));
  }

  private static EObject whole(Expression piece) {
    EObject whole = piece;
    for (EObject at = piece; at != null; at = at.eContainer()) {
      whole = at instanceof Expression ? at : whole;
    }
    return whole;
  }
}
