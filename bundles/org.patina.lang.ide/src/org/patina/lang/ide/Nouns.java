package org.patina.lang.ide;

import java.util.Locale;
import org.eclipse.emf.ecore.EClassifier;
import org.patina.model.PatinaPackage.Literals;

/** What the user calls each kind of part. */
final class Nouns {
  private Nouns() {}

  static String of(EClassifier kind) {
    if (kind.equals(Literals.ASSEMBLY)) {
      return "system";
    }
    return kind.equals(Literals.DATASET) ? "data" : kind.getName().toLowerCase(Locale.ROOT);
  }
}
