package org.patina.engine.chain;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** Lets a long search say what it is doing, to whoever listens on its thread. */
public final class Activity {
  private static final ThreadLocal<Consumer<String>> LISTENER =
      ThreadLocal.withInitial(() -> doing -> {});

  private Activity() {}

  /** Does some work, and passes on all that it tells. */
  public static <T> T follow(Consumer<String> listener, Supplier<T> work) {
    Consumer<String> outer = LISTENER.get();
    LISTENER.set(listener);
    try {
      return work.get();
    } finally {
      LISTENER.set(outer);
    }
  }

  /** Does a part of the work, and puts its name before all that it tells. */
  public static <T> T within(String part, Supplier<T> work) {
    Consumer<String> outer = LISTENER.get();
    outer.accept(part);
    return follow(doing -> outer.accept(part + ", " + doing), work);
  }

  /** Takes a few words in lower case: they share a terminal's line with the study's name. */
  public static void tell(String doing) {
    LISTENER.get().accept(doing);
  }
}
