package org.patina.lang.format;

import static org.patina.lang.syntax.Blocks.isFacts;
import static org.patina.lang.syntax.Blocks.sibling;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.patina.lang.format.Mark.Role;

/**
 * Reads the marks off a parse tree. Blocks and facts are told by the shape of the grammar, so a new
 * kind of line needs no rule here.
 */
final class Marks {
  private Marks() {}

  static List<Mark> of(ICompositeNode root) {
    var marks = new ArrayList<Mark>();
    var factStarts = new HashMap<EObject, Boolean>();
    // A leaf would find its own text by climbing to the root, which is slow in a long formula.
    String text = root.getText();
    boolean startsFact = false;
    for (INode node : root.getAsTreeIterable()) {
      if (node.getGrammarElement() instanceof AbstractElement element) {
        startsFact |= factStarts.computeIfAbsent(element, unused -> startsFact(element));
      }
      if (node instanceof ILeafNode leaf) {
        int start = leaf.getTotalOffset();
        if (!leaf.isHidden()) {
          marks.add(new Mark(start, leaf.getTotalEndOffset(), role(leaf), startsFact));
          startsFact = false;
        } else if (text.startsWith("/", start)) {
          marks.add(new Mark(start, leaf.getTotalEndOffset(), Role.COMMENT, false));
        }
      }
    }
    return marks;
  }

  private static Role role(ILeafNode leaf) {
    if (leaf.getGrammarElement() instanceof EnumLiteralDeclaration literal) {
      return GrammarUtil.containingRule(literal)
              .getType()
              .getClassifier()
              .getName()
              .equals("Operator")
          ? Role.JOINT
          : Role.WORD;
    }
    if (!(leaf.getGrammarElement() instanceof Keyword keyword)) {
      return Role.WORD;
    }
    return switch (keyword.getValue()) {
      case "{" -> isFacts(sibling(keyword, 1)) ? Role.BLOCK_OPEN : Role.LIST_OPEN;
      case "}" -> isFacts(sibling(keyword, -1)) ? Role.BLOCK_CLOSE : Role.LIST_CLOSE;
      case "(" -> isGrouping(keyword) ? Role.BRACKET_OPEN : Role.ARGUMENTS_OPEN;
      case "[" -> Role.BRACKET_OPEN;
      case ")", "]" -> Role.BRACKET_CLOSE;
      case ",", ":" -> Role.SEPARATOR;
      case "%" -> Role.PERCENT;
      case "-" -> Role.SIGN;
      case "=", "then", "else" -> Role.JOINT;
      case "if", "and" ->
          GrammarUtil.containingRule(keyword).getName().equals("PartRule") ? Role.JOINT : Role.WORD;
      default -> Role.WORD;
    };
  }

  private static boolean isGrouping(Keyword bracket) {
    return sibling(bracket, -1) == null
        && bracket.eContainer().eContainer() instanceof Alternatives;
  }

  private static boolean startsFact(AbstractElement element) {
    if (element instanceof Keyword keyword
        && keyword.getValue().equals("policy")
        && sibling(keyword, -1) != null) {
      return true; // on a line of its own after @solved(...)
    }
    AbstractElement part = element;
    while (!isFacts(part)) {
      if (!(part.eContainer() instanceof AbstractElement parent) || sibling(part, -1) != null) {
        return false;
      }
      part = parent;
    }
    return true;
  }
}
