package org.patina.sirius.description;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/**
 * What Sirius 7.4 gives an expression, and what it wants back. An attribute that is not listed here
 * is refused: look it up in Sirius' source, and add it.
 *
 * @param result {@link EObject} also stands for a list of them
 */
record Scope(Map<String, Kind> variables, Class<?> result) {
  private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d)}");

  /** The tags that declare a variable of a diagram's tool. */
  private static final Pattern DECLARATION =
      Pattern.compile("variable|\\w+Variable|element|source|target|view|\\w+View");

  /** A table's tool sees a variable only if it declares it, and Sirius has a value for it. */
  private static final Map<String, String> OF_TABLE_TOOLS =
      Map.of(
          "delete", "root element container",
          "ownedCreateLine", "root element container",
          "directEdit", "root element table line lineSemantic column columnSemantic");

  static Scope of(Xml at, String attribute) {
    if (at.tag().equals("decorationDescriptions")) {
      return switch (attribute) {
        case "preconditionExpression" ->
            with(Kind.OBJECT, Boolean.class, "element view container containerView diagram");
        // It is asked twice: of the object for a figure, and then of the view for a text.
        case "tooltipExpression" -> with(Kind.OBJECT, String.class, "");
        default -> throw unknown(at, attribute);
      };
    }
    boolean table = at.outward().anyMatch(it -> it.type().endsWith("TableDescription"));
    return switch (attribute) {
      case "titleExpression", "headerLabelExpression" -> with(shown(at), String.class, "");
      case "labelExpression" ->
          with(
              shown(at), String.class, table ? "root lineSemantic columnSemantic" : "view diagram");
      case "tooltipExpression" -> with(shown(at), String.class, "view");
      case "preconditionExpression", "canEdit" -> with(shown(at), Boolean.class, "");
      case "predicateExpression" -> with(shown(at), Boolean.class, table ? "" : "view container");
      case "semanticCandidatesExpression" ->
          with(
              shown(at.outward().skip(1).findFirst().orElseThrow()),
              EObject.class,
              table ? "" : "containerView diagram");
      case "semanticElements" -> with(shown(at), EObject.class, "view");
      case "sourceFinderExpression", "targetFinderExpression" ->
          with(shown(at), EObject.class, "diagram");
      case "lineFinderExpression", "columnFinderExpression" -> with(shown(at), EObject.class, "");
      case "sizeComputationExpression",
          "borderSizeComputationExpression",
          "widthComputationExpression",
          "heightComputationExpression" ->
          with(shown(at), Integer.class, "");
      case "red", "green", "blue" -> with(Kind.OBJECT, Integer.class, "");
      case "message" -> with(validated(at), String.class, "");
      case "auditExpression" -> with(validated(at), Boolean.class, "");
      case "precondition" -> with(Kind.OBJECT, Boolean.class, "");
      case "inputLabelExpression" -> with(Kind.OBJECT, String.class, "view diagram");
      case "elementsToSelect" ->
          with(Kind.OBJECT, EObject.class, at.type().equals("DirectEditLabel") ? "view" : "");
      case "browseExpression" -> ofTool(at);
      default -> throw unknown(at, attribute);
    };
  }

  private static Unresolved unknown(Xml at, String attribute) {
    return new Unresolved("no scope is known for " + attribute + " of " + at.type());
  }

  private static Scope with(Kind self, Class<?> result, String names) {
    Map<String, Kind> variables = new HashMap<>(Map.of("self", self));
    Stream.of(names.split(" ")).forEach(name -> variables.put(name, kind(name)));
    return new Scope(variables, result);
  }

  private static Kind kind(String role) {
    return role.matches("view|diagram|table|line|column|\\w+View|\\w*[vV]iewVariable")
        ? Kind.VIEW
        : Kind.OBJECT;
  }

  /** That of the nearest mapping or representation. An edge without a class shows its source. */
  private static Kind shown(Xml at) {
    for (Xml holder : at.outward().toList()) {
      if (!holder.get("domainClass").isEmpty()) {
        return Kind.named(holder.get("domainClass"));
      }
      if (holder.tag().equals("edgeMappings")) {
        return holder.referred("sourceMapping").stream()
            .map(Scope::shown)
            .reduce(Kind::or)
            .orElseThrow();
      }
    }
    throw new Unresolved("no domain class");
  }

  private static Kind validated(Xml at) {
    if (at.outward().noneMatch(it -> it.type().equals("ViewValidationRule"))) {
      throw unknown(at, "a rule");
    }
    return Kind.VIEW;
  }

  private static Scope ofTool(Xml operation) {
    Xml tool =
        operation.outward().filter(it -> !it.tag().contains("Operation")).findFirst().orElseThrow();
    Optional<String> offered = Optional.ofNullable(OF_TABLE_TOOLS.get(tool.tag()));
    Map<String, Kind> variables = new HashMap<>(Map.of("self", Kind.OBJECT));
    for (Xml child : tool.children()) {
      String name = child.get("name");
      if (child.tag().equals("mask")) {
        ARGUMENT
            .matcher(child.get("mask"))
            .results()
            .forEach(it -> variables.put("arg" + it.group(1), Kind.TEXT));
      } else if (child.tag().equals("variables")) {
        if (List.of(offered.orElse("").split(" ")).contains(name)) {
          variables.put(name, kind(name));
        }
      } else if (DECLARATION.matcher(child.tag()).matches()) {
        variables.put(name, kind(child.tag()).several(tool.type().equals("OperationAction")));
      }
    }
    return new Scope(variables, EObject.class);
  }
}
