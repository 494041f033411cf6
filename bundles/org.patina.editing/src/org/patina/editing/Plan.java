package org.patina.editing;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.edit.Draft;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.edit.Words;
import org.patina.model.Component;
import org.patina.model.Model;
import org.patina.model.State;

/** One reading of a model, and the edits that a gesture has so far made of it. */
final class Plan {
  final Document document;
  final Model model;
  final Draft draft;
  final Words words;
  final Addresses addresses;

  Plan(Document document) {
    this.document = document;
    model =
        document
            .model()
            .orElseThrow(() -> new Refusal("The text has a syntax error. Correct it there first."));
    draft = new Draft(document);
    words = draft.words();
    addresses = new Addresses(model);
  }

  <T extends EObject> T find(Address address, Class<T> type) {
    return addresses
        .find(address)
        .filter(type::isInstance)
        .map(type::cast)
        .orElseThrow(() -> new Refusal("The " + address.phrase() + " is no longer in the model."));
  }

  Component component(String name) {
    return find(Address.component(name), Component.class);
  }

  State state(String component, String name) {
    return find(Address.state(component, name), State.class);
  }

  Block block(EObject holder) {
    return new Block(draft, holder);
  }

  /** The text with the edits made. */
  Document outcome() {
    return Language.parse(TextEdit.apply(document.text(), draft.edits()));
  }

  /** What stands in another reading where a part stands in its own; null if nothing does. */
  static @Nullable EObject counterpart(EObject part, Model other) {
    EObject holder = part.eContainer();
    if (holder == null) {
      return other;
    }
    EObject there = counterpart(holder, other);
    if (there == null || !there.eClass().equals(holder.eClass())) {
      return null;
    }
    Object value = there.eGet(part.eContainingFeature());
    if (value instanceof List<?> list) {
      int index = ((List<?>) holder.eGet(part.eContainingFeature())).indexOf(part);
      return index < list.size() ? (EObject) list.get(index) : null;
    }
    return (EObject) value;
  }

  /** The edits, once it is sure that the text will parse. */
  Change change(String label, Optional<Address> subject) {
    if (!draft.edits().isEmpty() && outcome().model().isEmpty()) {
      throw new Refusal(
          "After this, a name that is also a keyword would be read as part of the line before it."
              + " Give that part another name first.");
    }
    return new Change(label, draft.edits(), subject);
  }
}
