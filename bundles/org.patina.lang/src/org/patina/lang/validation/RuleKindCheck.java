package org.patina.lang.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.patina.lang.scoping.Names;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Mistake;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Part;
import org.patina.model.PartRule;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Perform;
import org.patina.model.Rule;

/** Finds rules that do not suit what their study is about, whose other names mean nothing. */
final class RuleKindCheck {
  private RuleKindCheck() {}

  /** Reports a fault, and tells whether there was none. */
  static boolean passes(Rule rule, Findings findings) {
    Assembly system = Names.systemAt(rule);
    return findings.passes(
        () -> {
          if (rule instanceof PartRule ofParts) {
            check(ofParts, system);
          } else if (system != null) {
            throw Mistake.BAD_SELECTOR.raise(
                Spans.firstWord(rule),
                "Each rule for the system "
                    + Phrases.quoted(system)
                    + " starts with the parts that it is about, as in `Head, Tail in Worn: Swap`. Write it in that form.");
          }
        });
  }

  private static void check(PartRule rule, @Nullable Assembly system) {
    if (system == null) {
      throw Mistake.BAD_SELECTOR.raise(
          Spans.firstWord(rule),
          "This is read as the name of a part, but only a system has parts. Remove it, or make this a study of a system."
              + (followsTime(rule)
                  ? " Only hours, days, weeks, months and years can follow a number."
                  : ""));
    }
    checkAlike(rule, Literals.PART_RULE__PARTS, rule.getParts());
    rule.getTests().forEach(test -> checkAlike(test, Literals.PART_TEST__PARTS, test.getParts()));
  }

  /** In {@code Check after 5 km}, the unit passes for a part of the rule on the next line. */
  private static boolean followsTime(PartRule rule) {
    return EcoreUtil2.getPreviousSibling(rule) instanceof Rule before
        && before.getDecision() instanceof Perform perform
        && perform.getCalls().get(perform.getCalls().size() - 1).getAfter() != null;
  }

  private static void checkAlike(EObject owner, EReference list, List<Part> parts) {
    Component first = Names.componentOf(parts);
    for (int i = 0; first != null && i < parts.size(); i++) {
      Component own = Names.componentOf(parts.subList(i, i + 1));
      if (own != null && !own.equals(first)) {
        throw Mistake.BAD_SELECTOR.raise(
            Spans.of(owner, list, i),
            "Parts in one list share a component, but "
                + (Phrases.quoted(parts.get(i)) + " is of " + Phrases.quoted(own))
                + (" and not of " + Phrases.quoted(first))
                + (owner instanceof Rule
                    ? ". Give it a rule of its own."
                    : ". Give it a test of its own, after `and`."));
      }
    }
  }
}
