package org.patina.editing.live;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.patina.engine.Refusal;
import org.patina.lang.Document;
import org.patina.model.Model;

/**
 * A text, and which object of a live model stood for each of its parts. It never changes, so it
 * holds again once later changes to the model are undone.
 */
public final class Revision {
  private final Document document;
  private final Map<EObject, EObject> liveOf;
  private final Map<EObject, EObject> writtenOf = new HashMap<>();

  Revision(Document document, Map<EObject, EObject> liveOf) {
    this.document = document;
    this.liveOf = liveOf;
    liveOf.forEach((written, live) -> writtenOf.put(live, written));
  }

  public String text() {
    return document.text();
  }

  public Document document() {
    return document;
  }

  /** The part of the document's model that a live object stands for. */
  public Optional<EObject> written(EObject live) {
    return Optional.ofNullable(writtenOf.get(live));
  }

  /** The live object for a part of the document's model. */
  public Optional<EObject> live(EObject written) {
    return Optional.ofNullable(liveOf.get(written));
  }

  /**
   * The text with what has been changed in the model since. All else keeps its comments and layout.
   *
   * @throws Refusal with the part, the cause and the fix, if no text would be read as this model
   */
  public String withEditsOf(Model live) {
    if (written(live).isEmpty()) {
      throw new IllegalArgumentException("This is a revision of another model.");
    }
    var changes = new Changes(this, live);
    if (changes.spare(live)) {
      return text();
    }
    return DeepStack.call(
        () -> {
          String text = new Rewriting(this, changes).of(live);
          new Proof(this).check(live, text);
          return text;
        });
  }
}
