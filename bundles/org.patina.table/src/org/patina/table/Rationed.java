package org.patina.table;

import java.io.IOException;
import java.io.Reader;

/** Stops a parser that reads on and on for one item, before that item fills the memory. */
final class Rationed extends Reader {
  /** A parser reads ahead by less than this. */
  private static final int READ_AHEAD = 1 << 16;

  private final Reader in;
  private long used;

  Rationed(Reader in) {
    this.in = in;
  }

  /** The next item begins. */
  void renew() {
    used = 0;
  }

  boolean isSpent() {
    return used > Limits.ROW_LENGTH + READ_AHEAD;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = in.read(into, offset, length);
    used += Math.max(count, 0);
    if (isSpent()) {
      throw new IOException("an item is too long");
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
