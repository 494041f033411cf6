package org.patina.lang.validation;

import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.patina.lang.scoping.Names;
import org.patina.model.Policy;

/** Runs the checks that need no values over a part of a model, in one walk. */
final class WordCheck {
  private WordCheck() {}

  /** Leaves out the {@code @solved} policies inside the part, and those for a system. */
  static void run(EObject root, Findings findings) {
    NameCheck names = new NameCheck(findings);
    DuplicateCheck duplicates = new DuplicateCheck(findings);
    RepeatedLineCheck lines = new RepeatedLineCheck(findings);
    for (TreeIterator<EObject> parts = EcoreUtil2.eAll(root); parts.hasNext(); ) {
      EObject part = parts.next();
      if (part instanceof Policy policy
          && !policy.equals(root)
          && (policy.getSolved() != null || Names.componentAt(policy) == null)) {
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
