package org.patina.editing;

import java.util.Optional;
import java.util.function.Consumer;
import org.patina.engine.Refusal;
import org.patina.lang.edit.Stretch;

/**
 * What a slot stands for in one text.
 *
 * @param text what is there now; empty if nothing is
 * @param place where the value is written, if it is
 * @param write drafts the edits that put other text there
 */
record Spot(String text, Optional<Stretch> place, Consumer<String> write) {
  Spot(String text, Consumer<String> write) {
    this(text, Optional.empty(), write);
  }

  /** The same value, written in another way. */
  Spot writtenBy(Consumer<String> other) {
    return new Spot(text, place, other);
  }

  /** A value that cannot be left out. */
  static Spot required(Plan plan, Stretch value) {
    return new Spot(
        plan.words.text(value),
        Optional.of(value),
        typed -> {
          if (typed.isEmpty()) {
            throw new Refusal("This cannot be empty. Type a value, or delete the whole part.");
          }
          plan.draft.replace(value, typed);
        });
  }

  /** A value that empty text removes. */
  static Spot optional(Plan plan, Stretch value, Runnable remove) {
    return new Spot(
        plan.words.text(value),
        Optional.of(value),
        typed -> {
          if (typed.isEmpty()) {
            remove.run();
          } else {
            plan.draft.replace(value, typed);
          }
        });
  }

  static Spot absent(Consumer<String> add) {
    return new Spot("", add);
  }

  static Spot ticked(Runnable untick) {
    return new Spot(Gestures.TICKED, typed -> untick.run());
  }

  static Spot unticked(Runnable tick) {
    return new Spot("", typed -> tick.run());
  }

  /** The value after a line's keywords. */
  static Spot line(Plan plan, Block block, Line kind) {
    return block
        .value(kind)
        .map(value -> optional(plan, value, () -> block.remove(block.lines(kind))))
        .orElseGet(() -> absent(typed -> block.add(kind, kind.with(typed))));
  }

  /** A line that is all keywords. */
  static Spot flag(Block block, Line kind) {
    return block.lines(kind).isEmpty()
        ? unticked(() -> block.add(kind, kind.keywords))
        : ticked(() -> block.remove(block.lines(kind)));
  }

  /** For a property that this kind of part does not have. */
  static Refusal missing(Slot slot) {
    return new Refusal("The " + slot.owner().phrase() + " has no such value.");
  }
}
