package org.patina.lang.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Builtin;
import org.patina.lang.scoping.Names;
import org.patina.lang.scoping.Spans;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.Term.Needs;
import org.patina.model.Binary;
import org.patina.model.BooleanLiteral;
import org.patina.model.BuiltinFunction;
import org.patina.model.ByState;
import org.patina.model.Call;
import org.patina.model.Callable;
import org.patina.model.Component;
import org.patina.model.Conditional;
import org.patina.model.Expression;
import org.patina.model.Function;
import org.patina.model.Negation;
import org.patina.model.Not;
import org.patina.model.NumberLiteral;
import org.patina.model.Parameter;
import org.patina.model.PatinaPackage;
import org.patina.model.PerUnit;
import org.patina.model.Reference;
import org.patina.model.Setting;
import org.patina.model.StateCase;
import org.patina.model.Symbol;
import org.patina.model.Variable;

/** Checks the types of one expression and turns it into a {@link Term}. Calls are written out. */
final class Translator {
  private static final int MOST_OPERATIONS = 20_000;
  private static final int DEEPEST = 600;

  /**
   * The call whose function is being written out.
   *
   * @param outermost the function's name in the expression that the compiler was given
   */
  private record Frame(Map<Symbol, Term> inputs, @Nullable Span outermost) {}

  private final Parameters parameters;
  private final Map<String, Double> settings;
  private final Expression root;
  private int depth;
  private int writtenOut;

  private Translator(Parameters parameters, Map<String, Double> settings, Expression root) {
    this.parameters = parameters;
    this.settings = settings;
    this.root = root;
  }

  static Term compile(Expression root, Parameters parameters, Map<String, Double> settings) {
    return new Translator(parameters, settings, root).term(root, new Frame(Map.of(), null));
  }

  /** The same, for an expression of one type that may use no variable. */
  static Term constant(
      Expression root, ValueType type, Parameters parameters, Map<String, Double> settings) {
    Term term = compile(root, parameters, settings);
    for (VariableKind kind : VariableKind.values()) {
      Span place = term.needs().variables().get(kind);
      if (place != null) {
        throw Mistake.MISPLACED_VARIABLE.raise(
            place,
            "`"
                + kind.word()
                + "` has no meaning here, where one fixed value is needed. Use numbers and parameters only.");
      }
    }
    return type.require(term, root);
  }

  private Term term(Expression expression, Frame frame) {
    if (++depth > DEEPEST || (frame.outermost != null && ++writtenOut > MOST_OPERATIONS)) {
      throw tooLarge();
    }
    Term term = translate(expression, frame).folded();
    depth--;
    if (term.needs().depth() > DEEPEST || term.needs().operations() > MOST_OPERATIONS) {
      throw tooLarge();
    }
    return term;
  }

  private ValueException tooLarge() {
    return Mistake.FORMULA_TOO_LARGE.raise(
        Spans.of(root),
        "With its functions written out, this formula has more than "
            + MOST_OPERATIONS
            + " operations or is more than "
            + DEEPEST
            + " deep. Move the parts that do not vary into parameters.");
  }

  private Term translate(Expression expression, Frame frame) {
    if (expression instanceof NumberLiteral literal) {
      return Term.constant(ValueType.NUMBER, literal(literal));
    } else if (expression instanceof BooleanLiteral literal) {
      return Term.constant(ValueType.TRUTH, literal.isValue() ? 1 : 0);
    } else if (expression instanceof Reference reference) {
      return reference(reference, frame);
    } else if (expression instanceof Call call) {
      return call(call, frame);
    } else if (expression instanceof Binary binary) {
      return Operators.apply(binary, term(binary.getLeft(), frame), term(binary.getRight(), frame));
    } else if (expression instanceof Negation negation) {
      // 0 - x, because -x would make a minus zero.
      return unary(ValueType.NUMBER, negation.getOperand(), frame, x -> 0 - x);
    } else if (expression instanceof Not not) {
      return unary(ValueType.TRUTH, not.getOperand(), frame, x -> 1 - x);
    } else if (expression instanceof PerUnit per) {
      double length = parameters.units().require(per, PatinaPackage.Literals.PER_UNIT__UNIT);
      Span place = Spans.of(per);
      return unary(
          ValueType.NUMBER, per.getAmount(), frame, x -> Operators.finite(x / length, place));
    } else if (expression instanceof Conditional conditional) {
      return conditional(conditional, frame);
    }
    return byState((ByState) expression, frame);
  }

  private double literal(NumberLiteral literal) {
    double value = literal.isPercent() ? literal.getValue() / 100 : literal.getValue();
    if (literal.getUnit() != null) {
      value *= parameters.units().require(literal, PatinaPackage.Literals.NUMBER_LITERAL__UNIT);
    }
    return Double.isFinite(value) ? value : Operators.finite(value, Spans.of(literal));
  }

  private Term unary(ValueType type, Expression operand, Frame frame, DoubleUnaryOperator change) {
    Term term = type.require(term(operand, frame), operand);
    return Term.of(type, Needs.all(List.of(term)), at -> change.applyAsDouble(term.numberAt(at)));
  }

  private Term reference(Reference reference, Frame frame) {
    Symbol symbol = reference.getSymbol();
    if (symbol.eIsProxy()) {
      throw unknown(reference, PatinaPackage.Literals.REFERENCE__SYMBOL, 0);
    } else if (symbol instanceof Parameter parameter) {
      return Term.constant(ValueType.NUMBER, parameters.valueAt(reference, parameter));
    } else if (symbol instanceof Variable variable) {
      return variable(VariableKind.of(variable), Spans.of(reference), frame);
    }
    Double setting = symbol instanceof Setting ? settings.get(symbol.getName()) : null;
    if (setting != null) {
      return Term.constant(ValueType.NUMBER, setting);
    }
    Term argument = frame.inputs.get(symbol);
    if (argument != null) {
      return argument;
    }
    ValueException open =
        Mistake.MISPLACED_VARIABLE.raise(
            Spans.of(reference),
            "`" + symbol.getName() + "` has no value here. Use numbers and parameters only.");
    return Term.of(
        symbol instanceof Setting ? ValueType.NUMBER : ValueType.ANY,
        Needs.OPEN,
        at -> {
          throw open;
        });
  }

  private static Term variable(VariableKind kind, Span place, Frame frame) {
    Needs needs = Needs.variable(kind, frame.outermost == null ? place : frame.outermost);
    return switch (kind) {
      case AGE -> Term.of(ValueType.NUMBER, needs, at -> known(at.age(), kind, place));
      case LEVEL -> Term.of(ValueType.NUMBER, needs, at -> known(at.level(), kind, place));
      case RECOVERY -> Term.of(ValueType.NUMBER, needs, at -> known(at.recovery(), kind, place));
      case LIMIT -> Term.of(ValueType.NUMBER, needs, at -> known(at.limit(), kind, place));
      case FAILED -> Term.of(ValueType.TRUTH, needs, at -> at.failed() ? 1 : 0);
      case STATE ->
          Term.of(
              ValueType.NUMBER,
              needs,
              at -> known(at.state() < 0 ? Double.NaN : at.state(), kind, place));
    };
  }

  private static double known(double value, VariableKind kind, Span place) {
    if (!Double.isFinite(value)) {
      throw Mistake.MISPLACED_VARIABLE.raise(
          place,
          "`"
              + kind.word()
              + "` is not known at the moment when this value is needed. Write the value without it.");
    }
    return value;
  }

  private Term call(Call call, Frame frame) {
    Callable callable = call.getFunction();
    if (callable.eIsProxy()) {
      throw unknown(call, PatinaPackage.Literals.CALL__FUNCTION, 0);
    }
    List<Expression> written = CallArguments.inOrder(call);
    List<Term> arguments = new ArrayList<>();
    for (Expression argument : written) {
      arguments.add(term(argument, frame));
    }
    if (!(callable instanceof Function function)) {
      return Builtins.apply(Builtin.of((BuiltinFunction) callable), call, written, arguments);
    }
    parameters.requireSound(function);
    Map<Symbol, Term> inputs = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      inputs.put(function.getInputs().get(i), arguments.get(i));
    }
    Span outermost = frame.outermost;
    if (outermost == null) {
      outermost = Spans.of(call, PatinaPackage.Literals.CALL__FUNCTION);
      writtenOut = 0;
    }
    return term(function.getBody(), new Frame(inputs, outermost));
  }

  private Term conditional(Conditional conditional, Frame frame) {
    Expression question = conditional.getCondition();
    Term condition = ValueType.TRUTH.require(term(question, frame), question);
    Term yes = term(conditional.getWhenTrue(), frame);
    Term no = term(conditional.getWhenFalse(), frame);
    return Term.choice(
        common(yes.type(), no, conditional.getWhenFalse()),
        Needs.all(List.of(condition)).thenOneOf(List.of(yes, no)),
        at -> condition.holdsAt(at) ? yes : no);
  }

  /** The type of a choice between branches. Beside a law, a number is a sure value. */
  private static ValueType common(ValueType earlier, Term branch, Expression place) {
    ValueType next = branch.type();
    if (earlier == ValueType.ANY || next == ValueType.ANY) {
      return ValueType.ANY;
    }
    if (earlier != next && earlier != ValueType.TRUTH && next != ValueType.TRUTH) {
      return ValueType.LAW;
    }
    return earlier.require(branch, place).type();
  }

  private Term byState(ByState table, Frame frame) {
    Span place = new Span(Spans.firstWord(table).offset(), "by".length());
    Component component = Names.componentAt(table);
    if (component == null || component.getStates().isEmpty()) {
      throw Mistake.MISPLACED_VARIABLE.raise(
          place,
          "`by state` has a meaning only inside a component that has states. Write it there, or use a plain value.");
    }
    StateIndex states = parameters.states(component);
    Map<Integer, Term> byNumber = new HashMap<>();
    List<Term> branches = new ArrayList<>();
    ValueType type = null;
    for (StateCase entry : table.getCases()) {
      Term branch = term(entry.getValue(), frame);
      type = type == null ? branch.type() : common(type, branch, entry.getValue());
      branches.add(branch);
      for (int i = 0; i < entry.getStates().size(); i++) {
        if (entry.getStates().get(i).eIsProxy()) {
          throw unknown(entry, PatinaPackage.Literals.STATE_CASE__STATES, i);
        }
        byNumber.putIfAbsent(states.of(entry.getStates().get(i)), branch);
      }
    }
    Term fallback = table.getFallback() == null ? null : term(table.getFallback(), frame);
    if (fallback != null) {
      type = type == null ? fallback.type() : common(type, fallback, table.getFallback());
      branches.add(fallback);
    }
    Term state = variable(VariableKind.STATE, place, frame);
    List<String> names = states.names();
    return Term.choice(
        Objects.requireNonNull(type),
        state.needs().thenOneOf(branches),
        at -> {
          Term branch = byNumber.getOrDefault((int) state.numberAt(at), fallback);
          if (branch == null) {
            throw Mistake.MISSING_CASE.raise(
                place,
                "This `by state` has no value for `"
                    + names.get(at.state())
                    + "`, where one is needed. Add that state, or `else: ...`.");
          }
          return branch;
        });
  }

  private static ValueException unknown(EObject owner, EStructuralFeature feature, int index) {
    return Mistake.UNKNOWN_NAME.raise(
        Spans.of(owner, feature, index), "This name is not declared. Declare it, or correct it.");
  }
}
