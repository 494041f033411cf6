package org.patina.lang.validation;

import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.patina.model.Policy;
import org.patina.model.Rule;
import org.patina.model.Study;

/** Runs the checks that need no values over a part of a model, in one walk. */
final class WordCheck {
  private WordCheck() {}

  /** Leaves out the {@code @solved} policies inside the part, and those for an unknown asset. */
  static void run(EObject root, Findings findings) {
    NameCheck names = new NameCheck(findings);
    DuplicateCheck duplicates = new DuplicateCheck(findings);
    RepeatedLineCheck lines = new RepeatedLineCheck(findings);
    for (TreeIterator<EObject> parts = EcoreUtil2.eAll(root); parts.hasNext(); ) {
      EObject part = parts.next();
      if (part instanceof Policy policy
          && !policy.equals(root)
          && (policy.getSolved() != null || ((Study) policy.eContainer()).getAsset().eIsProxy())) {
        parts.prune();
      } else if (part instanceof Rule rule && !RuleKindCheck.passes(rule, findings)) {
        parts.prune();
      } else {
        names.visit(part);
        duplicates.visit(part);
        lines.visit(part);
      }
    }
    names.report();
  }
}
