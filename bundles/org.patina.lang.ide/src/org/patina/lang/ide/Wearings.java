package org.patina.lang.ide;

import java.util.Optional;
import org.patina.editing.Gesture.Wearing;
import org.patina.lang.syntax.Lexeme;
import org.patina.lang.syntax.Role;
import org.patina.model.PatinaPackage.Literals;

/** Tells how a component wears out, and which lines suit that. */
final class Wearings {
  private Wearings() {}

  /** For the component that is meant at a word; empty if it does not say yet. */
  static Optional<Wearing> at(Symbols symbols, int index) {
    Optional<Symbols.Declared> component = symbols.component(index);
    return component.isEmpty()
        ? Optional.empty()
        : symbols
            .wordsOf(component)
            .map(Lexeme::role)
            .filter(role -> role.isIn(Literals.STATE) || role.isIn(Literals.COMPONENT))
            .flatMap(role -> neededBy(role).stream())
            .findFirst();
  }

  /** The only kind of component that takes a keyword, if there is just one. */
  static Optional<Wearing> neededBy(Role keyword) {
    return switch (keyword.phrase()) {
      case "state", "failed state", "signals", "when chance of", "when expected", "on signal" ->
          Optional.of(Wearing.STATES);
      case "to", "from" -> Optional.of(Wearing.STATES).filter(it -> keyword.isIn(Literals.ACTION));
      case "wear", "starts at", "fails at", "levels", "level", "to level", "below", "above" ->
          Optional.of(Wearing.WEAR);
      case "lifetime" -> Optional.of(Wearing.LIFETIME);
      default -> Optional.empty();
    };
  }
}
