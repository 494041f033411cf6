package org.patina.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.jspecify.annotations.Nullable;
import org.patina.editing.Address;
import org.patina.editing.Addresses;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.engine.Numerals;
import org.patina.lang.problem.Problem;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.value.CalendarUnit;
import org.patina.lang.value.Formula;
import org.patina.lang.value.Situation;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Expression;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.NumberLiteral;

/** A model as it is written, with its values and its problems. */
final class Source {
  /** Finding a problem's part takes time, and nobody reads more badges than this. */
  private static final int MOST_PROBLEMS = 300;

  private static final int LONGEST_TEXT = 400;
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\u2028-\\u202E\\u2066-\\u2069\\uFFFE\\uFFFF]");

  private final Model model;
  private final Addresses addresses;
  private final Values values;
  private final Map<Address, List<Problem>> problems = new HashMap<>();

  Source(Model model, Values values, List<Problem> found) {
    this.model = model;
    this.values = values;
    addresses = new Addresses(model);
    found.stream()
        .sorted(Comparator.comparing(Problem::severity))
        .limit(MOST_PROBLEMS)
        .forEach(
            problem ->
                problems
                    .computeIfAbsent(addresses.at(problem.span().offset()), it -> new ArrayList<>())
                    .add(problem));
  }

  Model model() {
    return model;
  }

  Values values() {
    return values;
  }

  String timeUnit() {
    return values.units().name();
  }

  /** In the plural, if it is a unit of the calendar. */
  String timeUnits() {
    return timeUnit() + (CalendarUnit.named(timeUnit()).isPresent() ? "s" : "");
  }

  /** Empty if the model names none. */
  String currency() {
    return printable(Objects.requireNonNullElse(model.getCurrency(), ""));
  }

  Address address(EObject part) {
    return addresses.of(part);
  }

  Optional<Fault> fault(EObject part) {
    return fault(address(part));
  }

  Optional<Fault> fault(Address address) {
    return Optional.ofNullable(problems.get(address)).map(all -> new Fault(address, all));
  }

  String faultTip(EObject part) {
    return fault(part).map(Fault::tip).orElse("");
  }

  Caption name(Named part, String kind) {
    return Caption.of(
        part.getName(),
        new Slot(address(part), Property.NAME),
        Caption.lines(faultTip(part), kind + " " + part.getName()));
  }

  /**
   * A value as it is written, or else a faint 0.
   *
   * @param meaning how the tip names it
   */
  Caption value(EObject owner, Property property, String meaning, @Nullable Expression formula) {
    return value(owner, new Slot(address(owner), property), meaning, formula);
  }

  Caption value(EObject owner, Slot slot, String meaning, @Nullable Expression formula) {
    if (formula == null) {
      return Caption.of("0", slot, meaning + ": not given").fainter();
    }
    String text = text(formula);
    String worth =
        formula instanceof NumberLiteral && text.matches("[\\d.]+") ? "" : worth(formula);
    return Caption.of(text, slot, Caption.lines(faultTip(owner), meaning + ": " + text + worth));
  }

  /** What a formula comes to, for a new component if it depends on the age; often nothing. */
  private String worth(Expression expression) {
    try {
      Formula formula = values.compileNumber(expression);
      if (Stream.of(VariableKind.values())
          .anyMatch(it -> it != VariableKind.AGE && formula.uses(it))) {
        return "";
      }
      String value = Numerals.brief(formula.number(Situation.UNKNOWN.atAge(0)));
      return "\n= " + value + (formula.varies() ? " at age 0" : "");
    } catch (ValueException none) {
      return "";
    }
  }

  /** Empty if it is faulty, a law, or varies. */
  Optional<Double> number(Expression formula) {
    try {
      return Optional.of(values.number(formula));
    } catch (ValueException none) {
      return Optional.empty();
    }
  }

  /** On one line, without comments. */
  static String text(EObject part) {
    INode node = NodeModelUtils.findActualNodeFor(part);
    return node == null ? "" : printable(NodeModelUtils.getTokenText(node));
  }

  /** The names in a reference as they are written, since nothing need have them. */
  static List<String> names(EObject owner, EReference reference) {
    return NodeModelUtils.findNodesForFeature(owner, reference).stream()
        .map(NodeModelUtils::getTokenText)
        .toList();
  }

  /** Without what would break a line, turn it round or be no XML, and of a bearable length. */
  static String printable(String text) {
    String start = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
    return plain(start);
  }

  static String plain(String text) {
    return UNPRINTABLE.matcher(text).replaceAll(" ");
  }
}
