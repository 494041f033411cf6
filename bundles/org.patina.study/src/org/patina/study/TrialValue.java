package org.patina.study;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.patina.model.Call;
import org.patina.model.Expression;
import org.patina.model.Parameter;
import org.patina.model.Reference;

/**
 * What one expression compiles to under trial values. A fit mostly changes one parameter at a time,
 * so the last result is kept until a parameter changes that the expression uses.
 */
final class TrialValue<T> {
  private final int[] uses;
  private final double[] last;
  private final Function<double[], T> compiler;
  private @Nullable T value;

  TrialValue(int[] uses, Function<double[], T> compiler) {
    this.uses = uses;
    this.compiler = compiler;
    last = new double[uses.length];
  }

  T at(double[] parameters) {
    for (int i = 0; i < uses.length; i++) {
      if (last[i] != parameters[uses[i]]) {
        last[i] = parameters[uses[i]];
        value = null;
      }
    }
    if (value == null) {
      value = compiler.apply(parameters);
    }
    return value;
  }

  /** Which of the fitted parameters an expression uses, through other ones and functions too. */
  static int[] uses(Expression expression, List<Parameter> fitted) {
    Set<EObject> seen = new HashSet<>();
    Deque<Expression> pending = new ArrayDeque<>(List.of(expression));
    while (!pending.isEmpty()) {
      for (Iterator<EObject> parts = EcoreUtil2.eAll(pending.pop()); parts.hasNext(); ) {
        EObject part = parts.next();
        if (part instanceof Reference reference
            && reference.getSymbol() instanceof Parameter parameter) {
          if (seen.add(parameter) && !fitted.contains(parameter)) {
            pending.push(parameter.getValue());
          }
        } else if (part instanceof Call call
            && call.getFunction() instanceof org.patina.model.Function function
            && seen.add(function)) {
          pending.push(function.getBody());
        }
      }
    }
    return IntStream.range(0, fitted.size()).filter(i -> seen.contains(fitted.get(i))).toArray();
  }
}
