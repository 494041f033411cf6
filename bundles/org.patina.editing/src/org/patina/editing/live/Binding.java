package org.patina.editing.live;

import org.eclipse.emf.ecore.EObject;
import org.patina.model.Binary;
import org.patina.model.Conditional;
import org.patina.model.Expression;
import org.patina.model.Negation;
import org.patina.model.Not;
import org.patina.model.NumberLiteral;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.PerUnit;
import org.patina.model.Reference;

/** How tightly a formula holds together: the grammar's rules for expressions, loosest first. */
enum Binding {
  ANY,
  DISJUNCTION,
  CONJUNCTION,
  DENIAL,
  COMPARISON,
  SUM,
  PRODUCT,
  SIGNED,
  POWER,
  PRIMARY,
  PLAIN;

  /** Whether a part needs brackets in a place that asks for this much. */
  boolean brackets(EObject part) {
    return part instanceof Expression formula && of(formula).compareTo(this) < 0;
  }

  static Binding leftOf(Binary binary) {
    Binding own = of(binary);
    return own == POWER || own == COMPARISON ? own.tighter() : own;
  }

  static Binding rightOf(Binary binary) {
    Binding own = of(binary);
    return own == POWER ? SIGNED : own.tighter();
  }

  static Binding of(Expression formula) {
    if (formula instanceof Binary binary) {
      return switch (binary.getOperator()) {
        case OR -> DISJUNCTION;
        case AND -> CONJUNCTION;
        case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, UNEQUAL -> COMPARISON;
        case PLUS, MINUS -> SUM;
        case TIMES, DIVIDE -> PRODUCT;
        case POWER -> POWER;
      };
    }
    if (formula instanceof NumberLiteral number) {
      if (Spelling.isNegative(number.getValue())) {
        return SIGNED;
      }
      return Features.value(number, Literals.NUMBER_LITERAL__UNIT) == null ? PLAIN : PRIMARY;
    }
    if (formula instanceof Conditional) {
      return ANY;
    }
    if (formula instanceof Not) {
      return DENIAL;
    }
    if (formula instanceof PerUnit) {
      return PRODUCT;
    }
    if (formula instanceof Negation) {
      return SIGNED;
    }
    return formula instanceof Reference ? PLAIN : PRIMARY;
  }

  @SuppressWarnings("EnumOrdinal") // The order is the meaning.
  private Binding tighter() {
    return values()[ordinal() + 1];
  }
}
