package org.patina.lang.syntax;

import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.jspecify.annotations.Nullable;

/**
 * What a word means at one place in the grammar.
 *
 * @param owner the kind of part that it is written in
 * @param feature that to which it gives a value
 * @param phrase for a keyword, the whole run that it is in, as in {@code running cost}; or the sign
 * @param rest the same, from this keyword on
 */
public record Role(
    Form form,
    EClassifier owner,
    @Nullable EStructuralFeature feature,
    String phrase,
    String rest) {
  static final Role UNREAD = bare(Form.UNREAD);

  /** The sorts of word. */
  public enum Form {
    KEYWORD,
    SIGN,
    /** A name that is declared or referred to, or a free word such as a unit. */
    NAME,
    NUMBER,
    TEXT,
    /** Only among what may come next: any formula. */
    FORMULA,
    /** A word that fits nowhere. */
    UNREAD
  }

  static Role bare(Form form) {
    return new Role(form, EcorePackage.Literals.EOBJECT, null, "", "");
  }

  /** Whether it is written in a part of this kind, or of a narrower one. */
  public boolean isIn(EClassifier kind) {
    return kind.getInstanceClass().isAssignableFrom(owner.getInstanceClass());
  }

  public boolean fills(EStructuralFeature wanted) {
    return wanted.equals(feature);
  }
}
