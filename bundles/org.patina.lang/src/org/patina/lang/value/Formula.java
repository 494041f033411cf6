package org.patina.lang.value;

import java.util.List;
import java.util.Optional;
import org.patina.engine.Numerals;
import org.patina.engine.law.Law;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.VariableKind;

/** A compiled expression. It is immutable and holds nothing of the EMF model. */
public final class Formula {
  private final Term term;
  private final List<String> stateNames;

  Formula(Term term, List<String> stateNames) {
    this.term = term;
    this.stateNames = stateNames;
  }

  /**
   * The value, which is always finite.
   *
   * @throws ValueException if there is none in this situation
   */
  public double number(Situation situation) {
    if (isLaw()) {
      throw new IllegalStateException("A law is not a number; ask isLaw() first");
    }
    try {
      return term.numberAt(situation);
    } catch (ValueException e) {
      throw located(e, situation);
    }
  }

  /**
   * The law. That of a plain number x is {@code uniform(x, x)}.
   *
   * @throws ValueException if there is none in this situation
   */
  public Law law(Situation situation) {
    try {
      return term.lawAt(situation);
    } catch (ValueException e) {
      throw located(e, situation);
    }
  }

  public boolean isLaw() {
    return term.type() == ValueType.LAW;
  }

  /** Whether the variable appears in any branch, or in a function that is called. */
  public boolean uses(VariableKind kind) {
    return term.needs().variables().containsKey(kind);
  }

  /** Whether it uses any variable. */
  public boolean varies() {
    return !term.needs().variables().isEmpty();
  }

  /** The word in the expression that brings in a variable, if it is used. */
  public Optional<Span> placeOf(VariableKind kind) {
    return Optional.ofNullable(term.needs().variables().get(kind));
  }

  /** The facts of a situation that matter here, as in " at age 3", or nothing. */
  public String describe(Situation at) {
    StringBuilder text = new StringBuilder();
    if (uses(VariableKind.STATE) && at.state() >= 0) {
      text.append(" in state `").append(stateNames.get(at.state())).append('`');
    } else if (uses(VariableKind.FAILED) && at.failed()) {
      text.append(" after a failure");
    }
    append(text, " at age ", VariableKind.AGE, at.age());
    append(text, " at level ", VariableKind.LEVEL, at.level());
    append(text, " with recovery ", VariableKind.RECOVERY, at.recovery());
    append(text, " with limit ", VariableKind.LIMIT, at.limit());
    return text.toString();
  }

  private void append(StringBuilder text, String words, VariableKind kind, double value) {
    if (uses(kind) && !Double.isNaN(value)) {
      text.append(words).append(Numerals.brief(value));
    }
  }

  private ValueException located(ValueException cause, Situation situation) {
    Problem problem = cause.problem();
    String where = describe(situation);
    if (where.isEmpty() || problem.code().equals(Mistake.MISSING_CASE.code())) {
      return cause;
    }
    return new ValueException(problem.adding(" This happens" + where + "."));
  }
}
