package org.patina.workbench.properties;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.swt.widgets.Display;
import org.patina.editing.Address;
import org.patina.editing.Change;
import org.patina.editing.Gesture;
import org.patina.editing.Gestures;
import org.patina.editing.Slot;
import org.patina.workbench.OpenModel;
import org.patina.workbench.Reading;

/** Carries what is done in the form to one model. */
final class Commits {
  private static final int PATIENCE_MILLIS = 5000;

  private final OpenModel model;

  /** Where parts went when their names changed here, and back again for Undo. */
  private final Map<Address, Address> moves = new ConcurrentHashMap<>();

  private int waiting;

  Commits(OpenModel model) {
    this.model = model;
  }

  OpenModel model() {
    return model;
  }

  /** A part's present address. For the model's thread. */
  Address follow(Address part, Reading reading) {
    Predicate<Address> exists = it -> reading.addresses().flatMap(all -> all.find(it)).isPresent();
    // Another part may have taken the old name.
    moves.entrySet().removeIf(move -> exists.test(move.getKey()) && exists.test(move.getValue()));
    Set<Address> seen = new HashSet<>();
    for (Address at = part; at != null && seen.add(at); at = moves.get(at)) {
      if (exists.test(at)) {
        return at;
      }
    }
    return part;
  }

  /** Whether two addresses are those of one part, before and after a new name. */
  boolean isSamePart(Address one, Address other) {
    return one.equals(other) || other.equals(moves.get(one)) || one.equals(moves.get(other));
  }

  /** Selects nothing: the user may have left the field by selecting something else. */
  void fill(Slot slot, String text, Runnable done, Consumer<String> refused) {
    change(
        reading -> {
          Address owner = follow(slot.owner(), reading);
          Change change =
              Gestures.apply(
                  reading.document(),
                  new Gesture.Fill(new Slot(owner, slot.property(), slot.detail()), text));
          Address moved = change.subject().orElse(owner);
          if (!moved.equals(owner)) {
            moves.put(owner, moved);
            moves.put(moved, owner);
          }
          return new Change(change.label(), change.edits(), Optional.empty());
        },
        done,
        refused);
  }

  void perform(Gesture gesture, Runnable done, Consumer<String> refused) {
    change(reading -> Gestures.apply(reading.document(), gesture), done, refused);
  }

  /** Lets the display run until all that was asked for is in the document. */
  void await(Display display) {
    long end = System.nanoTime() + PATIENCE_MILLIS * 1_000_000L;
    if (waiting > 0) {
      // Wakes the display, should the model's thread be busy for too long.
      display.timerExec(PATIENCE_MILLIS, display::wake);
    }
    while (waiting > 0 && !model.isClosed() && System.nanoTime() - end < 0) {
      if (!display.readAndDispatch()) {
        display.sleep();
      }
    }
  }

  private void change(Function<Reading, Change> plan, Runnable done, Consumer<String> refused) {
    waiting++;
    model.change(
        plan,
        change -> {
          waiting--;
          done.run();
        },
        reason -> {
          waiting--;
          refused.accept(reason);
        });
  }
}
