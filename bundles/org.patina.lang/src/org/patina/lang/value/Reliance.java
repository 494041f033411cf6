package org.patina.lang.value;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.patina.lang.scoping.VariableKind;
import org.patina.model.Binary;
import org.patina.model.BuiltinFunction;
import org.patina.model.Call;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Function;
import org.patina.model.Negation;
import org.patina.model.NumberLiteral;
import org.patina.model.Parameter;
import org.patina.model.PerUnit;
import org.patina.model.Reference;
import org.patina.model.Symbol;
import org.patina.model.Variable;

/** What formulas rely on, told by their form, so that it holds under any values. */
public final class Reliance {
  private Reliance() {}

  /**
   * The parameters and variables that parts use, also through functions and other parameters.
   *
   * @param replaced parameters whose own formulas do not count
   */
  public static Set<Symbol> of(List<? extends EObject> parts, Collection<Parameter> replaced) {
    Set<Symbol> symbols = new LinkedHashSet<>();
    Set<Function> functions = new LinkedHashSet<>();
    Deque<EObject> open = new ArrayDeque<>(parts);
    while (!open.isEmpty()) {
      EObject part = open.pop();
      open.addAll(part.eContents());
      if (part instanceof Reference reference
          && symbols.add(reference.getSymbol())
          && reference.getSymbol() instanceof Parameter parameter
          && !parameter.eIsProxy()
          && !replaced.contains(parameter)) {
        open.add(parameter.getValue());
      } else if (part instanceof Call call
          && call.getFunction() instanceof Function function
          && !function.eIsProxy()
          && functions.add(function)) {
        open.add(function.getBody());
      }
    }
    return symbols;
  }

  /** Whether what happens between two visits can depend on more than the time between them. */
  public static boolean isAgeing(Component component) {
    if (component.getWear() == null) {
      return component.getLifetime() != null || usesAge(component.getTransitions());
    }
    if (!(component.getWear() instanceof Call law
        && law.getFunction() instanceof BuiltinFunction)) {
      return true;
    }
    List<Expression> arguments = CallArguments.inOrder(law);
    double spread = law.getFunction().getName().equals("gamma") ? 0 : 0.5;
    return arguments.size() != 2
        || powerOfAge(arguments.get(0)) != 1
        || powerOfAge(arguments.get(1)) != spread;
  }

  public static boolean usesAge(List<? extends EObject> parts) {
    return of(parts, List.of()).stream()
        .anyMatch(it -> it instanceof Variable && it.getName().equals(VariableKind.AGE.word()));
  }

  /** The p of a formula that is a constant times age to the p, or else NaN. */
  private static double powerOfAge(Expression formula) {
    if (!usesAge(List.of(formula))) {
      return 0;
    } else if (formula instanceof Reference) {
      return 1;
    } else if (formula instanceof Negation negation) {
      return powerOfAge(negation.getOperand());
    } else if (formula instanceof PerUnit per) {
      return powerOfAge(per.getAmount());
    } else if (formula instanceof Call call
        && call.getFunction() instanceof BuiltinFunction function
        && function.getName().equals("sqrt")) {
      return powerOfAge(call.getArguments().get(0).getValue()) / 2;
    } else if (formula instanceof Binary binary) {
      double left = powerOfAge(binary.getLeft());
      double right = powerOfAge(binary.getRight());
      return switch (binary.getOperator()) {
        case TIMES -> left + right;
        case DIVIDE -> left - right;
        case PLUS, MINUS -> left == right ? left : Double.NaN;
        case POWER ->
            binary.getRight() instanceof NumberLiteral power
                    && !power.isPercent()
                    && power.getUnit() == null
                ? left * power.getValue()
                : Double.NaN;
        default -> Double.NaN;
      };
    }
    return Double.NaN;
  }
}
