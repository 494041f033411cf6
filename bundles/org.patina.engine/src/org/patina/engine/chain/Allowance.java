package org.patina.engine.chain;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Lets optional work be given up once it proves large. It counts the links of the chains that a
 * thread solves, so unlike a time limit it stops the same work on every machine.
 */
public final class Allowance {
  /** A node is about as much work as so many links. */
  private static final int NODE_IN_LINKS = 30;

  private static final ThreadLocal<long[]> LEFT =
      ThreadLocal.withInitial(() -> new long[] {Long.MAX_VALUE});

  /** A cancellation, because no search takes that for a mere lack of an answer. */
  private static final class Spent extends CancellationException {
    private static final long serialVersionUID = 1L;
  }

  private Allowance() {}

  /** The result of some work, unless it takes more than so many links. */
  public static <T> Optional<T> within(long links, Supplier<T> work) {
    long[] left = LEFT.get();
    long outer = left[0];
    left[0] = links;
    try {
      return Optional.of(work.get());
    } catch (Spent tooMuch) {
      return Optional.empty();
    } finally {
      left[0] = outer;
    }
  }

  public static void spend(Spread[] rows) {
    long[] left = LEFT.get();
    for (Spread row : rows) {
      left[0] -= NODE_IN_LINKS + row.size();
    }
    if (left[0] < 0) {
      throw new Spent();
    }
  }
}
