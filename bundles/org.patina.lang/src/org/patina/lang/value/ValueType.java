package org.patina.lang.value;

import org.eclipse.emf.ecore.EObject;
import org.patina.lang.scoping.Spans;

/** The kinds of value. */
enum ValueType {
  NUMBER("a number"),
  TRUTH("`true` or `false`"),
  LAW("a probability law"),
  /** An input of a function that is checked apart from its calls. */
  ANY("a value");

  private final String phrase;

  ValueType(String phrase) {
    this.phrase = phrase;
  }

  /** Returns the term if it is of this type. */
  Term require(Term term, EObject place) {
    if (term.type() == this || term.type() == ANY) {
      return term;
    }
    String fix =
        switch (this) {
          case TRUTH -> "Write `true`, `false` or a comparison such as `x > 0`.";
          case LAW -> "Write a law such as `weibull(shape = 2, scale = 1000)`.";
          default ->
              term.type() == TRUTH
                  ? "Choose between numbers with `if ... then ... else ...`."
                  : "Take a number from a law with `cdf(law, x)` or `hazard(law, t)`.";
        };
    throw Mistake.WRONG_TYPE.raise(
        Spans.of(place),
        "This is " + term.type().phrase + ", where " + phrase + " is needed. " + fix);
  }
}
