package org.patina.lang.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.lang.scoping.Names;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.syntax.Lexeme;
import org.patina.lang.syntax.Role;
import org.patina.lang.syntax.Sketch;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Situation;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Argument;
import org.patina.model.Assembly;
import org.patina.model.ByState;
import org.patina.model.Callable;
import org.patina.model.Component;
import org.patina.model.Expression;
import org.patina.model.Model;
import org.patina.model.NumberLiteral;
import org.patina.model.Parameter;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Reference;
import org.patina.model.State;
import org.patina.model.StateCase;
import org.patina.model.Study;

/** Works out the formula at a word, under the file's values and those of each study that differ. */
final class Evaluations {
  static final int LONGEST_LINE = 160;
  private static final int LONGEST_FORMULA = 50;
  private static final int MOST_LISTED = 12;

  private final Model model;
  private final Values file;

  private Evaluations(Model model) {
    this.model = model;
    file = Values.of(model, Map.of());
  }

  /** For the part of a formula that a word stands for, and then for the whole formula. */
  static List<String> at(Model model, Sketch sketch, int index) {
    Lexeme word = sketch.words().get(index);
    EObject part = partAt(model, word);
    if (part instanceof Parameter parameter && word.role().fills(Literals.NAMED__NAME)) {
      return new Evaluations(model).parameter(parameter, parameter);
    } else if (word.role().form() == Role.Form.KEYWORD && !(part instanceof Expression)) {
      // A keyword stands for the formula after it.
      int next = index + word.role().rest().split(" ", -1).length;
      part =
          next < sketch.words().size()
                  && partAt(model, sketch.words().get(next)) instanceof Expression it
              ? whole(it)
              : null;
    }
    if (!(part instanceof Expression expression)) {
      return List.of();
    }
    var evaluations = new Evaluations(model);
    return Stream.of(expression, whole(expression))
        .distinct()
        .flatMap(it -> evaluations.formula(it).stream())
        .toList();
  }

  /** On one line, between backticks. */
  static String code(String text, int longest) {
    String line = text.replaceAll("\\s+", " ").replace('`', '\'');
    return "`" + (line.length() > longest ? line.substring(0, longest) + "..." : line) + "`";
  }

  private static @Nullable EObject partAt(Model model, Lexeme word) {
    return NodeModelUtils.findActualSemanticObjectFor(
        NodeModelUtils.findLeafNodeAtOffset(
            NodeModelUtils.getNode(model).getRootNode(), word.start()));
  }

  private static Expression whole(Expression part) {
    Expression whole = part;
    for (EObject at = part;
        at instanceof Expression || at instanceof StateCase || at instanceof Argument;
        at = at.eContainer()) {
      whole = at instanceof Expression outer ? outer : whole;
    }
    return whole;
  }

  private List<String> parameter(Parameter parameter, EObject place) {
    return lines(
        code(parameter.getName(), LONGEST_FORMULA),
        place,
        values -> " = " + Numerals.significant(values.value(parameter), 10));
  }

  private List<String> formula(Expression formula) {
    boolean bare =
        formula instanceof NumberLiteral number && number.getUnit() == null && !number.isPercent();
    // Inside a function, the value depends on the call.
    if (EcoreUtil2.getContainerOfType(formula, Callable.class) != null
        || (bare && new Dimension(model, file, formula).after(1).isEmpty())
        || (formula instanceof Reference name && !(name.getSymbol() instanceof Parameter))) {
      return List.of();
    }
    String written = NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(formula));
    return lines(
        formula instanceof ByState ? "The value" : code(written, LONGEST_FORMULA),
        formula,
        values -> value(formula, values));
  }

  private List<String> lines(String subject, EObject place, Function<Values, String> value) {
    Study own = EcoreUtil2.getContainerOfType(place, Study.class);
    Component component = Names.componentAt(place);
    String usual = attempt(() -> value.apply(file));
    var lines = new ArrayList<String>();
    if (own == null && !usual.isEmpty()) {
      lines.add(subject + usual);
    }
    for (Study study : own == null ? model.getStudies() : List.of(own)) {
      boolean differs = !(study.getOverrides().isEmpty() && study.getChoices().isEmpty());
      if (own != null || (differs && (component == null || uses(study, component)))) {
        String there =
            attempt(
                () ->
                    listed(
                        Values.forStudy(study, Map.of()).stream().map(value).distinct(),
                        "\n    or"));
        if (!there.isEmpty() && (own != null || !there.equals(usual))) {
          lines.add(
              (there.equals(usual) ? "" : "In the study `" + study.getName() + "`: ")
                  + subject
                  + there);
        }
      }
    }
    return lines.stream().flatMap(String::lines).toList();
  }

  private static boolean uses(Study study, Component component) {
    return study.getAsset() instanceof Assembly system
        ? system.getParts().stream().anyMatch(part -> component.equals(part.getComponent()))
        : component.equals(study.getAsset());
  }

  /** A value that has a problem says nothing here, since the problem says it. */
  private static String attempt(Supplier<String> value) {
    try {
      return value.get();
    } catch (ValueException reported) {
      return "";
    }
  }

  private String value(Expression expression, Values values) {
    Formula formula = values.compile(expression);
    var dimension = new Dimension(model, values, expression);
    List<String> needs =
        Stream.of(VariableKind.AGE, VariableKind.LEVEL, VariableKind.RECOVERY, VariableKind.LIMIT)
            .filter(formula::uses)
            .map(kind -> "`" + kind.word() + "`")
            .toList();
    Component component = Names.componentAt(expression);
    if (!needs.isEmpty()) {
      return " depends on " + String.join(" and ", needs) + ".";
    } else if (formula.uses(VariableKind.STATE) && component != null) {
      List<State> states = component.getStates();
      return " is"
          + listed(
              IntStream.range(0, states.size())
                  .mapToObj(
                      i ->
                          attempt(
                              () ->
                                  "\n    in `"
                                      + states.get(i).getName()
                                      + "`: "
                                      + figure(
                                          formula,
                                          Situation.UNKNOWN.inState(i, states.get(i).isFailed()),
                                          dimension)))
                  .filter(line -> !line.isEmpty()),
              "");
    } else if (formula.uses(VariableKind.FAILED)) {
      return " is\n    when working: "
          + figure(formula, Situation.UNKNOWN, dimension)
          + "\n    when failed: "
          + figure(formula, Situation.UNKNOWN.inState(-1, true), dimension);
    }
    return formula.varies()
        ? ""
        : (formula.isLaw() ? " is " : " = ") + figure(formula, Situation.UNKNOWN, dimension);
  }

  private static String figure(Formula formula, Situation situation, Dimension dimension) {
    double value = formula.isLaw() ? Means.of(formula.law(situation)) : formula.number(situation);
    return (formula.isLaw() ? "a law with a mean of " : "")
        + Numerals.significant(value, formula.isLaw() ? 6 : 8)
        + dimension.after(value);
  }

  private static String listed(Stream<String> entries, String separator) {
    List<String> some = entries.limit(MOST_LISTED + 1).toList();
    return String.join(separator, some.subList(0, Math.min(some.size(), MOST_LISTED)))
        + (some.size() > MOST_LISTED ? "\n    and more" : "");
  }
}
