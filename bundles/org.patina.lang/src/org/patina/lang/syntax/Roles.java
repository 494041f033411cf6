package org.patina.lang.syntax;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.jspecify.annotations.Nullable;
import org.patina.lang.syntax.Role.Form;

/** Reads from the grammar what each of its words means. */
final class Roles {
  private Roles() {}

  static Role of(Keyword keyword) {
    if (!isWord(keyword)) {
      return role(Form.SIGN, keyword, keyword.getValue(), keyword.getValue());
    }
    AbstractElement step = keyword.eContainer() instanceof Assignment flag ? flag : keyword;
    String rest = keyword.getValue();
    for (int i = 1; Blocks.sibling(step, i) instanceof Keyword next && isWord(next); i++) {
      rest += " " + next.getValue();
    }
    String phrase = rest;
    for (int i = -1;
        firmKeyword(Blocks.sibling(step, i)) instanceof Keyword last && isWord(last);
        i--) {
      phrase = last.getValue() + " " + phrase;
    }
    return role(Form.KEYWORD, keyword, phrase, rest);
  }

  static Role ofWord(RuleCall call) {
    Form form =
        switch (call.getRule().getName()) {
          case "NUMBER" -> Form.NUMBER;
          case "STRING" -> Form.TEXT;
          default -> Form.NAME;
        };
    return role(form, call, "", "");
  }

  static Role ofFormula(RuleCall call) {
    return role(Form.FORMULA, call, call.getRule().getName(), "");
  }

  /** Looks through the assignment around a keyword that must be written. */
  private static @Nullable AbstractElement firmKeyword(@Nullable AbstractElement step) {
    return step instanceof Assignment flag && !GrammarUtil.isOptionalCardinality(flag)
        ? flag.getTerminal()
        : step;
  }

  private static boolean isWord(Keyword keyword) {
    return keyword.getValue().chars().anyMatch(Character::isLetter);
  }

  private static Role role(Form form, AbstractElement element, String phrase, String rest) {
    EClassifier owner = owner(element);
    Assignment assignment = GrammarUtil.containingAssignment(element);
    EStructuralFeature feature =
        assignment != null && owner instanceof EClass type
            ? type.getEStructuralFeature(assignment.getFeature())
            : null;
    return new Role(form, owner, feature, phrase, rest);
  }

  private static EClassifier owner(AbstractElement element) {
    for (EObject at = element; at instanceof AbstractElement; at = at.eContainer()) {
      if (at instanceof Group group && group.getElements().get(0) instanceof Action action) {
        return action.getType().getClassifier();
      }
    }
    return GrammarUtil.containingRule(element).getType().getClassifier();
  }
}
