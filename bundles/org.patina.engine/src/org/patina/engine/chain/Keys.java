package org.patina.engine.chain;

/**
 * For the records that every search uses as keys. They spell out {@code equals} and {@code
 * hashCode}, since Java takes milliseconds to generate each, and a whole small study takes no more.
 */
public final class Keys {
  private Keys() {}

  /** The hash of a time. {@link Double#hashCode} would put round ones into one bucket. */
  public static int of(double time) {
    return Long.hashCode(Long.rotateLeft(Double.doubleToLongBits(time), 32) * 0x9E3779B97F4A7C15L);
  }
}
