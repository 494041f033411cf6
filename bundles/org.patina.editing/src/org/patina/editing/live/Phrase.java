package org.patina.editing.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.patina.editing.live.Piece.Role;
import org.patina.engine.Refusal;

/** Collects the pieces of a live part, or of one of its lines. It refuses what is incomplete. */
final class Phrase {
  private static final Set<String> TIGHT = Set.of(",", ":", "(", ")", "]", "%");
  private static final Set<String> OPENERS = Set.of("(", "[");

  final EObject owner;
  private final Changes changes;
  private final List<Piece> pieces = new ArrayList<>();
  private boolean tight;

  Phrase(EObject owner, Changes changes) {
    this.owner = owner;
    this.changes = changes;
  }

  List<Piece> pieces() {
    return pieces;
  }

  /** Whether there is something to write for a feature. */
  boolean has(EStructuralFeature feature) {
    if (feature instanceof EAttribute attribute) {
      Object value = Features.value(owner, attribute);
      return value instanceof Boolean flag ? flag : value != null;
    }
    return !Features.objects(owner, (EReference) feature).isEmpty();
  }

  List<EStructuralFeature> inWrittenOrder(List<EStructuralFeature> usual) {
    return changes.inWrittenOrder(owner, usual);
  }

  /** Keywords and signs, parted by spaces. */
  Phrase words(String keywords) {
    for (String word : keywords.split(" ", -1)) {
      if (!word.isEmpty()) {
        tight |= TIGHT.contains(word);
        add(Role.KEYWORD, Piece.keyOf(word), word, null, Binding.ANY);
        tight = OPENERS.contains(word);
      }
    }
    return this;
  }

  /** No space before the next piece. */
  Phrase closeUp() {
    tight = true;
    return this;
  }

  Phrase flag(EAttribute flag, String keywords) {
    return has(flag) ? words(keywords) : this;
  }

  Phrase optional(String keywords, EStructuralFeature feature, Binding place) {
    return has(feature) ? words(keywords).value(feature, place) : this;
  }

  Phrase value(EStructuralFeature feature) {
    return value(feature, Binding.ANY);
  }

  Phrase value(EStructuralFeature feature, Binding place) {
    Object value = owner.eGet(feature);
    if (feature instanceof EAttribute attribute) {
      if (value == null || ("".equals(value) && !Spelling.isQuoted(attribute))) {
        throw missing(feature);
      }
      return add(Role.VALUE, feature, Spelling.of(owner, attribute, value), null, place);
    }
    if (value == null) {
      throw missing(feature);
    }
    return object(Role.VALUE, feature, (EReference) feature, (EObject) value, place);
  }

  /** A list that needs at least one entry. */
  Phrase list(EReference feature) {
    return list(feature, changes.entries(owner, feature), ",");
  }

  Phrase list(EReference feature, List<EObject> entries, String separator) {
    if (entries.isEmpty()) {
      throw Mention.refusal(
          owner, "has no " + Mention.words(feature) + ". Add at least one, or delete it.");
    }
    for (int i = 0; i < entries.size(); i++) {
      words(i == 0 ? "" : separator).entry(feature, entries.get(i));
    }
    return this;
  }

  Phrase listIfAny(String opener, EReference feature, String closer) {
    return has(feature) ? words(opener).list(feature).words(closer) : this;
  }

  Phrase entry(EReference feature, EObject entry) {
    return object(Role.ENTRY, entry, feature, entry, Binding.ANY);
  }

  private Phrase object(Role role, Object key, EReference feature, EObject object, Binding place) {
    if (feature.isContainment()) {
      return add(role, key, "", object, place);
    }
    if (!changes.isInModel(object) && !StandIns.isBuiltIn(object) && !StandIns.isUnknown(object)) {
      throw Mention.refusal(
          owner,
          "refers to `"
              + Features.name(object)
              + "`, which is not in the model. Have it refer to something else, or delete it.");
    }
    if (Features.name(object).isEmpty()) {
      throw Mention.refusal(object, "has no name. Give it one, or delete it.");
    }
    return add(role, key, Features.name(object), null, place);
  }

  private Refusal missing(EStructuralFeature feature) {
    return Mention.refusal(
        owner, "has no " + Mention.words(feature) + ". Give it one, or delete it.");
  }

  private Phrase add(Role role, Object key, String text, @Nullable EObject child, Binding place) {
    pieces.add(new Piece(role, key, text, child, place, tight));
    tight = false;
    return this;
  }
}
