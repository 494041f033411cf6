package org.patina.sirius.services;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.patina.editing.Address;
import org.patina.editing.Change;
import org.patina.editing.Gesture;
import org.patina.editing.Gestures;
import org.patina.engine.Refusal;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.edit.TextEdit;
import org.patina.sirius.resource.LiveText;
import org.patina.sirius.resource.Piece;
import org.patina.sirius.resource.Snapshot;

/** Gestures on one text, of which the model sees all or none. */
final class Edit {
  private final Snapshot snapshot;
  private Document text;

  private Edit(LiveText live) {
    text = live.editable();
    snapshot = live.snapshot();
  }

  /** Does an edit, or tells the user why not. Returns the object, as a Sirius operation expects. */
  static EObject on(EObject object, Consumer<Edit> steps) {
    return on(object, List.of(), steps);
  }

  /** The same for an edit that deletes these parts. */
  static EObject on(EObject object, List<EObject> deleted, Consumer<Edit> steps) {
    LiveText.of(object)
        .ifPresent(
            live -> {
              try {
                var edit = new Edit(live);
                steps.accept(edit);
                live.become(edit.text);
              } catch (Refusal refusal) {
                live.refuse(refusal.reason(), deleted);
              }
            });
    return object;
  }

  /** The model before the first gesture. */
  Snapshot snapshot() {
    return snapshot;
  }

  /** That of a part, or of the part that a piece belongs to. */
  Address address(EObject object) {
    return object instanceof Piece piece
        ? address(piece.holder())
        : snapshot
            .address(object)
            .orElseThrow(() -> new Refusal("This is no longer in the model. Refresh the diagram."));
  }

  /** The name of the component that an object is, or is in. */
  String component(EObject object) {
    Address address = address(object);
    return switch (address.kind()) {
      case COMPONENT -> address.name();
      case STATE, TRANSITION, ACTION -> address.owner();
      default -> throw new Refusal("This needs a component. Use the tool on one.");
    };
  }

  /** The name of the component or system that an object is, or is in. */
  String asset(EObject object) {
    Address address = address(object);
    return switch (address.kind()) {
      case SYSTEM -> address.name();
      case PART -> address.owner();
      default -> component(object);
    };
  }

  /** Returns what was added or changed, by its address afterwards. */
  Optional<Address> apply(Gesture gesture) {
    Change change = Gestures.apply(text, gesture);
    replace(TextEdit.apply(text.text(), change.edits()));
    return change.subject();
  }

  void replace(String newText) {
    if (!newText.equals(text.text())) {
      text = Language.parse(newText);
      if (text.model().isEmpty()) {
        throw new Refusal("The model would grow past what can be read again. Split the file.");
      }
    }
  }
}
