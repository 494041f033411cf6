package org.patina.lang.diff;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.patina.lang.scoping.Builtin;
import org.patina.lang.scoping.Names;
import org.patina.lang.value.CallArguments;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Binary;
import org.patina.model.BuiltinFunction;
import org.patina.model.ByState;
import org.patina.model.Call;
import org.patina.model.Component;
import org.patina.model.Conditional;
import org.patina.model.Expression;
import org.patina.model.Function;
import org.patina.model.Negation;
import org.patina.model.Not;
import org.patina.model.Operator;
import org.patina.model.PerUnit;
import org.patina.model.Reference;
import org.patina.model.State;
import org.patina.model.Symbol;

/**
 * Writes a formula with its parameters put in, its functions written out and its sums and products
 * multiplied out. Equal text proves equal values; values may be equal without it.
 */
final class NormalForm implements Spelling.Valuing {
  private static final int LARGEST_PRODUCT = 2000;
  private static final int HIGHEST_POWER = 4;

  private final Values values;
  private final Spelling names;
  private final Map<String, Integer> unknowns;
  private final Map<Expression, Optional<Polynomial>> constants = new HashMap<>();

  /** Forms can be compared only if they share their table of unknowns. */
  NormalForm(Values values, Spelling names, Map<String, Integer> unknowns) {
    this.values = values;
    this.names = names;
    this.unknowns = unknowns;
  }

  /** A formula with a mistake in it equals no other. */
  @Override
  public String of(Expression formula) {
    try {
      if (constant(formula).isEmpty()) {
        // Throws for unknown names, wrong calls and recursion, which the walk would trip over.
        values.compile(formula);
      }
      Polynomial form = form(formula, Map.of());
      return form.isFinite() ? form.text() : unlikeAny().text();
    } catch (ValueException mistake) {
      return unlikeAny().text();
    }
  }

  /** What a table gives in each state of its component; a state without a value is absent. */
  static Map<State, Expression> branches(Expression formula, Component component) {
    Map<State, Expression> listed = new HashMap<>();
    Expression rest = formula;
    if (formula instanceof ByState table) {
      table
          .getCases()
          .forEach(it -> it.getStates().forEach(state -> listed.putIfAbsent(state, it.getValue())));
      rest = table.getFallback();
    }
    Map<State, Expression> branches = new LinkedHashMap<>();
    for (State state : component.getStates()) {
      Expression branch = listed.getOrDefault(state, rest);
      if (branch != null) {
        branches.put(state, branch);
      }
    }
    return branches;
  }

  private Optional<Polynomial> constant(Expression formula) {
    return constants.computeIfAbsent(formula, this::evaluate);
  }

  private Optional<Polynomial> evaluate(Expression formula) {
    try {
      return Optional.of(Polynomial.constant(values.number(formula)));
    } catch (ValueException noNumber) {
      try {
        return Optional.of(unknown(String.valueOf(values.truth(formula))));
      } catch (ValueException varies) {
        return Optional.empty();
      }
    }
  }

  private Polynomial form(Expression formula, Map<Symbol, Polynomial> inputs) {
    Optional<Polynomial> constant = constant(formula);
    if (constant.isPresent()) {
      return constant.get();
    } else if (formula instanceof Reference reference) {
      Symbol symbol = reference.getSymbol();
      return inputs.getOrDefault(symbol, unknown(names.target(symbol)));
    } else if (formula instanceof Binary binary) {
      return binary(
          binary.getOperator(), form(binary.getLeft(), inputs), form(binary.getRight(), inputs));
    } else if (formula instanceof Negation negation) {
      return form(negation.getOperand(), inputs).times(Polynomial.constant(-1));
    } else if (formula instanceof Not not) {
      return applied("not", Stream.of(form(not.getOperand(), inputs)), true);
    } else if (formula instanceof PerUnit per) {
      double length = values.units().length(per.getUnit()).orElse(Double.NaN);
      return form(per.getAmount(), inputs).times(Polynomial.constant(1 / length));
    } else if (formula instanceof Call call) {
      return call(call, inputs);
    } else if (formula instanceof Conditional choice) {
      Polynomial condition = form(choice.getCondition(), inputs);
      Polynomial yes = form(choice.getWhenTrue(), inputs);
      Polynomial no = form(choice.getWhenFalse(), inputs);
      return condition.equals(unknown("true"))
          ? yes
          : condition.equals(unknown("false"))
              ? no
              : applied("if", Stream.of(condition, yes, no), true);
    }
    return formula instanceof ByState table ? table(table, inputs) : unlikeAny();
  }

  private Polynomial binary(Operator operator, Polynomial left, Polynomial right) {
    double number = right.value().orElse(Double.NaN);
    if (operator == Operator.POWER
        && number >= 1
        && number <= HIGHEST_POWER
        && number == Math.rint(number)) {
      return Stream.generate(() -> left).limit((long) number).reduce(this::product).orElseThrow();
    }
    return switch (operator) {
      case PLUS -> left.plus(right);
      case MINUS -> left.plus(right.times(Polynomial.constant(-1)));
      case TIMES -> product(left, right);
      case DIVIDE ->
          product(
              left,
              Double.isNaN(number)
                  ? applied("1/", Stream.of(right), true)
                  : Polynomial.constant(1 / number));
      case GREATER -> binary(Operator.LESS, right, left);
      case AT_LEAST -> binary(Operator.AT_MOST, right, left);
      case EQUAL, UNEQUAL, AND, OR -> applied(operator.name(), Stream.of(left, right), false);
      default -> applied(operator.name(), Stream.of(left, right), true);
    };
  }

  private Polynomial product(Polynomial left, Polynomial right) {
    return (long) left.size() * right.size() > LARGEST_PRODUCT
        ? applied("*", Stream.of(left, right), false)
        : left.times(right);
  }

  private Polynomial call(Call call, Map<Symbol, Polynomial> inputs) {
    List<Polynomial> arguments =
        CallArguments.inOrder(call).stream().map(it -> form(it, inputs)).toList();
    if (call.getFunction() instanceof Function function) {
      Map<Symbol, Polynomial> given = new HashMap<>();
      for (int i = 0; i < arguments.size(); i++) {
        given.put(function.getInputs().get(i), arguments.get(i));
      }
      return form(function.getBody(), given);
    }
    Builtin builtin = Builtin.of((BuiltinFunction) call.getFunction());
    return applied(
        builtin.word(), arguments.stream(), builtin != Builtin.MIN && builtin != Builtin.MAX);
  }

  private Polynomial table(ByState table, Map<Symbol, Polynomial> inputs) {
    Component component = Objects.requireNonNull(Names.componentAt(table));
    Map<Expression, Polynomial> forms = new HashMap<>();
    Map<String, String> byName = new TreeMap<>();
    branches(table, component)
        .forEach(
            (state, branch) ->
                byName.put(
                    names.target(state),
                    finite(forms.computeIfAbsent(branch, it -> form(it, inputs))).text()));
    boolean uniform =
        byName.size() == component.getStates().size() && Set.copyOf(byName.values()).size() == 1;
    return uniform ? forms.values().iterator().next() : unknown("by" + byName);
  }

  private Polynomial applied(String operation, Stream<Polynomial> operands, boolean orderCounts) {
    Stream<String> texts = operands.map(it -> finite(it).text());
    return unknown(operation + (orderCounts ? texts : texts.sorted()).toList());
  }

  private Polynomial finite(Polynomial form) {
    return form.isFinite() ? form : unlikeAny();
  }

  private Polynomial unlikeAny() {
    return unknown("?" + unknowns.size());
  }

  private Polynomial unknown(String text) {
    return Polynomial.unknown(unknowns.computeIfAbsent(text, it -> unknowns.size()));
  }
}
