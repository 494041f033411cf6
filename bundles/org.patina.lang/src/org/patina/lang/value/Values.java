package org.patina.lang.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.patina.engine.law.Law;
import org.patina.lang.scoping.Names;
import org.patina.lang.scoping.Spans;
import org.patina.model.Argument;
import org.patina.model.Choice;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Function;
import org.patina.model.Model;
import org.patina.model.Parameter;
import org.patina.model.PatinaPackage;
import org.patina.model.StrategyCall;
import org.patina.model.Study;

/**
 * The values of a model's expressions under one set of parameter values.
 *
 * <p>Every method that evaluates throws {@link ValueException} where the model is at fault.
 */
public final class Values {
  private static final int MOST_COMBINATIONS = 1000;

  private final Parameters parameters;
  private final List<Parameter> chosen;
  private final Map<String, Double> settings;

  private Values(Parameters parameters, List<Parameter> chosen, Map<String, Double> settings) {
    this.parameters = parameters;
    this.chosen = chosen;
    this.settings = settings;
  }

  /** The file's values, but for the parameters named in {@code overrides}. */
  public static Values of(Model model, Map<String, Double> overrides) {
    return new Values(new Parameters(model, overrides, Map.of(), null), List.of(), Map.of());
  }

  /**
   * One for each combination of the study's {@code choose} values, the last line varying fastest.
   * The study's own values win over {@code set}, which wins over the file.
   */
  public static List<Values> forStudy(Study study, Map<String, Double> set) {
    Map<Parameter, Expression> with = new HashMap<>();
    study.getOverrides().forEach(line -> with.putIfAbsent(line.getParameter(), line.getValue()));
    List<Map<Parameter, Expression>> combinations = List.of(with);
    for (Choice choice : study.getChoices()) {
      combinations = extended(combinations, choice);
    }
    Model model = (Model) study.eContainer();
    Parameters outer = new Parameters(model, set, Map.of(), null);
    List<Parameter> chosen =
        study.getChoices().stream().map(Choice::getParameter).filter(p -> !p.eIsProxy()).toList();
    return combinations.stream()
        .map(own -> own.isEmpty() ? outer : new Parameters(model, set, own, outer))
        .map(parameters -> new Values(parameters, chosen, Map.of()))
        .toList();
  }

  private static List<Map<Parameter, Expression>> extended(
      List<Map<Parameter, Expression>> combinations, Choice choice) {
    if ((long) combinations.size() * choice.getValues().size() > MOST_COMBINATIONS) {
      throw Mistake.TOO_MANY_CHOICES.raise(
          Spans.of(choice, PatinaPackage.Literals.CHOICE__PARAMETER),
          "The `choose` lines of this study make more than "
              + MOST_COMBINATIONS
              + " combinations. List fewer values.");
    }
    List<Map<Parameter, Expression>> longer = new ArrayList<>();
    for (Map<Parameter, Expression> earlier : combinations) {
      for (Expression value : choice.getValues()) {
        Map<Parameter, Expression> combination = new HashMap<>(earlier);
        combination.put(choice.getParameter(), value);
        longer.add(combination);
      }
    }
    return longer;
  }

  /** The value taken from each {@code choose} line, in the order of the lines. */
  public Map<String, Double> chosen() {
    Map<String, Double> values = new LinkedHashMap<>();
    chosen.forEach(parameter -> values.put(parameter.getName(), value(parameter)));
    return Collections.unmodifiableMap(values);
  }

  /** The same values, with these for a repair's settings. */
  public Values withSettings(Map<String, Double> values) {
    return new Values(parameters, chosen, Map.copyOf(values));
  }

  public Units units() {
    return parameters.units();
  }

  /** The numbers by which a {@link Situation} names the states of a component. */
  public StateIndex states(Component component) {
    return parameters.states(component);
  }

  public double value(Parameter parameter) {
    return parameters.value(parameter);
  }

  /** The value of an expression that uses no variable. */
  public double number(Expression expression) {
    return constant(expression, ValueType.NUMBER).numberAt(Situation.UNKNOWN);
  }

  /** The value of a condition that uses no variable. */
  public boolean truth(Expression expression) {
    return constant(expression, ValueType.TRUTH).holdsAt(Situation.UNKNOWN);
  }

  /** The value of a law that uses no variable. */
  public Law law(Expression expression) {
    return constant(expression, ValueType.LAW).lawAt(Situation.UNKNOWN);
  }

  /** Compiles a number or a law. A setting that has no value fails only when it is read. */
  public Formula compile(Expression expression) {
    Term term = Translator.compile(expression, parameters, settings);
    return formula(
        term.type() == ValueType.LAW ? term : ValueType.NUMBER.require(term, expression),
        expression);
  }

  /** Compiles an expression that must be a number. */
  public Formula compileNumber(Expression expression) {
    Term term = Translator.compile(expression, parameters, settings);
    return formula(ValueType.NUMBER.require(term, expression), expression);
  }

  /** Throws what would be wrong with a function in every call. */
  public void check(Function function) {
    parameters.requireSound(function);
  }

  /** The options in the order written; a switch is 0 or 1. */
  public Map<String, Double> options(StrategyCall call) {
    Map<String, Double> options = new LinkedHashMap<>();
    for (Argument option : call.getOptions()) {
      Expression value = option.getValue();
      boolean isSwitch = Translator.compile(value, parameters, settings).type() == ValueType.TRUTH;
      options.put(
          option.getName(),
          constant(value, isSwitch ? ValueType.TRUTH : ValueType.NUMBER)
              .numberAt(Situation.UNKNOWN));
    }
    return Collections.unmodifiableMap(options);
  }

  private Term constant(Expression expression, ValueType type) {
    return Translator.constant(expression, type, parameters, settings);
  }

  private Formula formula(Term term, Expression expression) {
    Component component = Names.componentAt(expression);
    return new Formula(term, component == null ? List.of() : states(component).names());
  }
}
