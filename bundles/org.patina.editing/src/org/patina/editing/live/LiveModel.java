package org.patina.editing.live;

import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.patina.engine.Refusal;
import org.patina.lang.Document;
import org.patina.model.Model;

/**
 * The way from a text to a model that outlasts each reading of it. That model holds no proxies and
 * refers to nothing in another resource: built-in and unknown names lead to detached stand-ins, and
 * a name that a list repeats is held once.
 */
public final class LiveModel {
  private LiveModel() {}

  /**
   * Makes a model equal to that of a text, and keeps the objects of all parts that are still there.
   *
   * @param before what the model last followed, even if it has been edited since
   * @throws Refusal if the text has syntax errors; the model is then left alone
   */
  public static Revision follow(Model live, Optional<Revision> before, Document text) {
    Model written =
        text.model()
            .orElseThrow(() -> new Refusal("The text has a syntax error. Correct it there first."));
    Map<EObject, EObject> kept = DeepStack.call(() -> new Pairing(before).of(live, written));
    return new Revision(text, new Update(kept).to(written));
  }
}
