package org.patina.lang.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.Grammar;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.patina.lang.syntax.Part.Shape;

/** Turns the Xtext grammar into parts, so that the parser and its messages share one grammar. */
final class GrammarParts {
  private static final Map<String, String> WORD_CLASSES =
      Map.of(
          "Name",
          "a name",
          "OpeningName",
          "a name",
          "Word",
          "a name",
          "SymbolName",
          "a name",
          "NUMBER",
          "a number",
          "STRING",
          "a text in double quotes");
  private static final Set<String> CHAINS = Set.of("Disjunction", "Conjunction", "Sum", "Product");
  private static final Set<String> FORMULAS =
      Set.of("Conjunction", "Denial", "Sum", "Product", "Signed", "Plain");

  private final Map<AbstractRule, List<Part>> bodies = new HashMap<>();
  private final Map<AbstractRule, BitSet> wordClasses = new HashMap<>();
  private final List<Part> all = new ArrayList<>();

  private GrammarParts() {}

  /** The part that stands for a whole file. */
  static Part of(Grammar grammar) {
    var parts = new GrammarParts();
    Part file = parts.part(grammar.getRules().get(0).getAlternatives());
    parts.all.forEach(Part::settle);
    return file;
  }

  private Part part(AbstractElement element) {
    Part once = once(element);
    if (GrammarUtil.isOneOrMoreCardinality(element)) {
      return add(Shape.SEQUENCE, "", List.of(once, add(Shape.REPEAT, "", List.of(once))));
    }
    if (GrammarUtil.isAnyCardinality(element)) {
      String rule = GrammarUtil.containingRule(element).getName();
      Shape shape =
          Blocks.isFacts(element)
              ? Shape.FACTS
              : CHAINS.contains(rule) ? Shape.CHAIN : Shape.REPEAT;
      return add(shape, rule, List.of(once));
    }
    return GrammarUtil.isOptionalCardinality(element) ? add(Shape.OPTION, "", List.of(once)) : once;
  }

  private Part once(AbstractElement element) {
    if (element instanceof Keyword keyword) {
      return new Part(Shape.KEYWORD, keyword.getValue(), kinds(keyword)).playing(Roles.of(keyword));
    } else if (element instanceof Assignment assignment) {
      return part(assignment.getTerminal());
    } else if (element instanceof CrossReference reference) {
      return part(reference.getTerminal());
    } else if (element instanceof EnumLiteralDeclaration literal) {
      return part(literal.getLiteral());
    } else if (element instanceof Alternatives choice) {
      return add(Shape.CHOICE, "", choice.getElements().stream().map(this::part).toList());
    } else if (element instanceof Group group) {
      return sequence(
          group.getElements().stream().filter(step -> !(step instanceof Action)).toList());
    } else if (element instanceof RuleCall call) {
      return call(call);
    }
    throw new IllegalStateException("The grammar uses " + element.eClass().getName());
  }

  private Part sequence(List<AbstractElement> steps) {
    Part head = part(steps.get(0));
    return steps.size() == 1
        ? head
        : add(Shape.SEQUENCE, "", List.of(head, sequence(steps.subList(1, steps.size()))));
  }

  private Part call(RuleCall call) {
    AbstractRule rule = call.getRule();
    String wordClass = WORD_CLASSES.get(rule.getName());
    if (wordClass != null) {
      return new Part(
              Shape.WORD, wordClass, wordClasses.computeIfAbsent(rule, unused -> kinds(call)))
          .playing(Roles.ofWord(call));
    }
    List<Part> body = bodies.get(rule);
    if (body == null) {
      body = new ArrayList<>();
      bodies.put(rule, body);
      body.add(part(rule.getAlternatives()));
    }
    return add(
            shapeOfCall(GrammarUtil.containingRule(call).getName(), rule.getName()),
            rule.getName(),
            body)
        .playing(Roles.ofFormula(call));
  }

  private static Shape shapeOfCall(String caller, String called) {
    boolean prefixed = caller.equals(called) || (caller.equals("Power") && called.equals("Signed"));
    if (prefixed || called.equals("Expression")) {
      return Shape.NESTED_FORMULA;
    }
    return FORMULAS.contains(called) ? Shape.FORMULA : Shape.RULE;
  }

  /** The kinds of token that fit an element one token long. */
  private static BitSet kinds(AbstractElement element) {
    var kinds = new BitSet();
    if (element instanceof Keyword keyword) {
      kinds.set(TokenKind.of(keyword.getValue()));
    } else if (element instanceof RuleCall call
        && call.getRule() instanceof TerminalRule terminal) {
      kinds.set(TokenKind.ofTerminal(terminal.getName()));
    } else if (element instanceof RuleCall call) {
      kinds.or(kinds(call.getRule().getAlternatives()));
    } else {
      ((Alternatives) element).getElements().forEach(choice -> kinds.or(kinds(choice)));
    }
    return kinds;
  }

  private Part add(Shape shape, String name, List<Part> parts) {
    var part = new Part(shape, name, parts);
    all.add(part);
    return part;
  }
}
