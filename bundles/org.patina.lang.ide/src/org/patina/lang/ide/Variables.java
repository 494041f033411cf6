package org.patina.lang.ide;

import static org.patina.lang.scoping.VariableKind.AGE;
import static org.patina.lang.scoping.VariableKind.FAILED;
import static org.patina.lang.scoping.VariableKind.LEVEL;
import static org.patina.lang.scoping.VariableKind.LIMIT;
import static org.patina.lang.scoping.VariableKind.RECOVERY;
import static org.patina.lang.scoping.VariableKind.STATE;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EcorePackage;
import org.patina.editing.Gesture;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.syntax.Lexeme;
import org.patina.lang.syntax.Role;
import org.patina.model.PatinaPackage.Literals;

/** Tells from the words before a formula which variables have a meaning in it. */
final class Variables {
  private static final List<EClassifier> WITHIN_FORMULAS =
      List.of(
          Literals.EXPRESSION,
          Literals.STATE_CASE,
          Literals.OPERATOR,
          EcorePackage.Literals.ESTRING);

  private Variables() {}

  static Optional<VariableKind> named(String word) {
    return Stream.of(VariableKind.values()).filter(kind -> kind.word().equals(word)).findFirst();
  }

  /** For a formula that goes on after this word. */
  static Set<VariableKind> after(Symbols symbols, int index) {
    List<Lexeme> words = symbols.sketch().words();
    int head = index;
    while (head > 0 && !governs(words.get(head).role())) {
      head--;
    }
    Set<VariableKind> kinds = EnumSet.noneOf(VariableKind.class);
    kinds.addAll(of(words.get(head).role()));
    Optional<Gesture.Wearing> wearing = Wearings.at(symbols, index);
    if (!wearing.equals(Optional.of(Gesture.Wearing.STATES))) {
      kinds.remove(STATE);
    }
    if (!wearing.equals(Optional.of(Gesture.Wearing.WEAR))) {
      kinds.removeAll(Set.of(LEVEL, RECOVERY, LIMIT));
    }
    return kinds;
  }

  private static boolean governs(Role role) {
    return !role.phrase().isEmpty()
        && !role.isIn(Literals.ARGUMENT)
        && WITHIN_FORMULAS.stream().noneMatch(role::isIn);
  }

  private static Set<VariableKind> of(Role head) {
    if (head.isIn(Literals.TRANSITION_KIND)) {
      return Set.of(AGE);
    } else if (head.isIn(Literals.REPAIR_OUTCOME)) {
      return Set.of(STATE, FAILED);
    }
    return switch (head.phrase()) {
      case "wear" -> Set.of(AGE);
      case "running cost" -> Set.of(AGE, STATE, LEVEL);
      case "at the end cost" -> Set.of(AGE, STATE, LEVEL, FAILED);
      case "delay", "to level" -> Set.of(AGE, STATE, LEVEL, FAILED, LIMIT);
      case "cost", "takes" ->
          head.isIn(Literals.FAILURE)
              ? Set.of(AGE, STATE, LEVEL)
              : head.isIn(Literals.REPAIR)
                  ? Set.of(VariableKind.values())
                  : Set.of(AGE, STATE, LEVEL, FAILED, LIMIT);
      default -> Set.of();
    };
  }
}
