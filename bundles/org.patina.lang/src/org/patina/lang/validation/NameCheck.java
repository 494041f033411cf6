package org.patina.lang.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.problem.Suggestions;
import org.patina.lang.scoping.Names;
import org.patina.lang.scoping.Spans;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.Mistake;
import org.patina.model.Component;
import org.patina.model.Named;
import org.patina.model.Parameter;
import org.patina.model.PatinaPackage;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Reference;
import org.patina.model.Setting;
import org.patina.model.StateCase;
import org.patina.model.Transition;

/** Finds names that are not declared, and declarations that take the name of a variable. */
final class NameCheck {
  /** Each suggestion reads every name, so an unlimited number would take quadratic time. */
  private static final int MOST_SUGGESTIONS = 50;

  private static final Set<String> VARIABLES =
      Stream.of(VariableKind.values()).map(VariableKind::word).collect(Collectors.toSet());

  private static final String DECLARE = "Declare it, or correct the name.";

  private record Unknown(String name, EClass kind, @Nullable Component component) {}

  private record Use(EObject owner, EClass kind, Span span) {}

  private final Findings findings;
  private final Names names = new Names();
  private final Map<Unknown, List<Use>> unknown = new LinkedHashMap<>();

  NameCheck(Findings findings) {
    this.findings = findings;
  }

  void visit(EObject part) {
    if (hidesVariable(part)) {
      findings.add(
          Mistake.RESERVED_NAME,
          part,
          Phrases.quoted((Named) part)
              + " is a reserved word: it is a variable that the component supplies. Choose another name.");
    } else if (part instanceof Reference reference && hidesVariable(reference.getSymbol())) {
      findings.spoil(Spans.of(part));
    }
    for (EReference reference : part.eClass().getEAllReferences()) {
      if (!reference.isContainment()) {
        visit(part, reference);
      }
    }
  }

  private static boolean hidesVariable(EObject part) {
    return (part instanceof Parameter || part instanceof Setting)
        && VARIABLES.contains(((Named) part).getName());
  }

  private void visit(EObject owner, EReference reference) {
    Object value = owner.eGet(reference);
    List<?> targets = value instanceof List<?> list ? list : Collections.singletonList(value);
    List<INode> nodes = null;
    for (int i = 0; i < targets.size(); i++) {
      if (targets.get(i) instanceof EObject target && target.eIsProxy()) {
        nodes = nodes == null ? NodeModelUtils.findNodesForFeature(owner, reference) : nodes;
        record(owner, reference.getEReferenceType(), nodes.get(i));
      }
    }
  }

  private void record(EObject owner, EClass kind, INode node) {
    Span span = Spans.of(node);
    boolean member = Literals.FINDING.isSuperTypeOf(kind) || Literals.ACTION.isSuperTypeOf(kind);
    Component component = member ? Names.componentAt(owner) : null;
    // Then the fault is the place, or the unknown component, and has a message of its own.
    boolean misplaced =
        member
            && (component == null
                || (owner instanceof StateCase && component.getStates().isEmpty()));
    if (owner instanceof Transition && component != null && hasOtherKind(component)) {
      findings.add(
          Mistake.MISPLACED_LINE,
          owner,
          Literals.TRANSITION__SOURCE,
          "A transition belongs to a component with states. Remove the line.");
    } else if (!misplaced) {
      findings.spoil(span);
      unknown
          .computeIfAbsent(
              new Unknown(
                  NodeModelUtils.getTokenText(node),
                  kind.equals(Literals.PARAMETER) ? Literals.SYMBOL : kind,
                  component),
              key -> new ArrayList<>())
          .add(new Use(owner, kind, span));
    }
  }

  private static boolean hasOtherKind(Component component) {
    return component.getStates().isEmpty() && !Kind.declaredBy(component).isEmpty();
  }

  /** Reports each unknown name once, since a misspelt declaration is one mistake. */
  void report() {
    int count = 0;
    for (Map.Entry<Unknown, List<Use>> entry : unknown.entrySet()) {
      Unknown name = entry.getKey();
      List<Use> uses = entry.getValue();
      Use first = Collections.min(uses, Comparator.comparingInt(use -> use.span.offset()));
      Problem problem =
          Mistake.UNKNOWN_NAME.at(
              first.span,
              (name.component == null ? "There is" : Phrases.quoted(name.component) + " has")
                  + " no "
                  + noun(first.kind)
                  + " `"
                  + name.name
                  + (uses.size() > 1 ? "`, which is used in " + uses.size() + " places. " : "`. "));
      findings.add(
          count++ < MOST_SUGGESTIONS ? advised(problem, name, first) : problem.adding(DECLARE));
    }
  }

  private Problem advised(Problem problem, Unknown name, Use use) {
    EObject place = use.owner;
    if (name.kind.equals(Literals.STATE)
        && name.component != null
        && hasOtherKind(name.component)) {
      return problem.adding(
          "A component with "
              + Kind.declaredBy(name.component).get(0).phrase()
              + " has no states to name.");
    }
    if (name.kind.equals(Literals.SYMBOL) && known(place, Literals.CALLABLE).contains(name.name)) {
      return problem.adding("It is a function: call it as `" + name.name + "(...)`.");
    }
    if (name.kind.equals(Literals.CALLABLE) && known(place, Literals.SYMBOL).contains(name.name)) {
      return problem
          .adding("To multiply by it, write `" + name.name + " * (...)`.")
          .offering(name.name + " * ");
    }
    return Suggestions.closest(name.name, known(place, use.kind))
        .map(closest -> problem.adding("Did you mean `" + closest + "`?").offering(closest))
        .orElse(problem.adding(DECLARE));
  }

  private List<String> known(EObject place, EClass kind) {
    return names.visible(place, kind).stream().flatMap(table -> table.keySet().stream()).toList();
  }

  private static String noun(EClass kind) {
    return switch (kind.getClassifierID()) {
      case PatinaPackage.SYMBOL -> "parameter or variable";
      case PatinaPackage.CALLABLE -> "function or law";
      case PatinaPackage.ASSET -> "component or system";
      case PatinaPackage.FINDING -> "state or signal";
      default -> kind.getName().toLowerCase(Locale.ROOT);
    };
  }
}
