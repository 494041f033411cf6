package org.patina.editing.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.jspecify.annotations.Nullable;
import org.patina.editing.live.Piece.Role;
import org.patina.lang.edit.Stretch;
import org.patina.lang.edit.Words;

/** The text that a revision has for a live part, cut into pieces as {@link Phrase} would. */
final class OldWording {
  /**
   * A piece as it stands in the text.
   *
   * @param key as for {@link Piece}
   * @param child the written part, if it is one
   */
  record Old(Role role, Object key, Stretch stretch, @Nullable EObject child) {}

  final EObject live;
  final EObject part;
  private final Words words;
  private final Map<Integer, Old> byFirstWord = new HashMap<>();

  OldWording(Rewriting rewriting, EObject live) {
    this.live = live;
    part = rewriting.revision.written(live).orElseThrow();
    words = rewriting.words;
    for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
      if (feature instanceof EReference reference
          && (reference.isContainment() || reference.isMany())) {
        addObjects(reference, rewriting.changes.formerEntries(live, reference));
      } else if (!feature.getEType().equals(EcorePackage.Literals.EBOOLEAN)) {
        for (Stretch value : words.of(part, feature)) {
          byFirstWord.putIfAbsent(value.first(), new Old(Role.VALUE, feature, value, null));
        }
      }
    }
  }

  private void addObjects(EReference feature, List<EObject> former) {
    List<EObject> objects = Features.objects(part, feature);
    List<Stretch> names = feature.isContainment() ? List.of() : words.of(part, feature);
    for (int i = 0; i < objects.size(); i++) {
      EObject child = feature.isContainment() ? objects.get(i) : null;
      Stretch stretch = child == null ? names.get(i) : words.of(child);
      byFirstWord.put(
          stretch.first(),
          feature.isMany()
              ? new Old(Role.ENTRY, former.get(i), stretch, child)
              : new Old(Role.VALUE, feature, stretch, child));
    }
  }

  List<Old> in(Stretch stretch) {
    List<Old> pieces = new ArrayList<>();
    int word = stretch.first();
    while (word <= stretch.last()) {
      Old piece = byFirstWord.get(word);
      if (piece == null) {
        piece = new Old(Role.KEYWORD, Piece.keyOf(words.text(word)), Stretch.of(word), null);
      }
      pieces.add(piece);
      word = piece.stretch.last() + 1;
    }
    return pieces;
  }
}
