package org.patina.table;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** A stream of a known size that counts what has been read. */
class Metered extends FilterInputStream {
  private final long size;
  private long count;

  Metered(InputStream in, long size) {
    super(in);
    this.size = size;
  }

  final double progress() {
    return count >= size ? 1 : (double) count / (double) size;
  }

  final boolean isOverrun() {
    return count > size;
  }

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int read = in.read(into, offset, length);
    count += Math.max(read, 0);
    return read;
  }
}
