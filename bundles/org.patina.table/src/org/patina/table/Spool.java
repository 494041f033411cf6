package org.patina.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Bytes that are appended and then read in any order. What outgrows the memory goes to a file. */
final class Spool implements Closeable {
  private final int memory;
  private byte[] tail = new byte[0];
  private int filled;
  private long spilled;
  private @Nullable FileChannel disk;

  Spool(int memory) {
    this.memory = memory;
  }

  long size() {
    return spilled + filled;
  }

  void append(byte[] bytes) throws IOException {
    if (filled + bytes.length > memory) {
      spill();
    }
    if (filled + bytes.length > tail.length) {
      tail =
          Arrays.copyOf(tail, Math.max(filled + bytes.length, Math.min(memory, 2 * tail.length)));
    }
    System.arraycopy(bytes, 0, tail, filled, bytes.length);
    filled += bytes.length;
  }

  /** Bytes that were appended in one piece. */
  ByteBuffer read(long position, int length) throws IOException {
    if (disk == null || position >= spilled) {
      return ByteBuffer.wrap(tail, (int) (position - spilled), length);
    }
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (disk.read(bytes, position + bytes.position()) < 0) {
        throw new IOException("a temporary file was cut short");
      }
    }
    return bytes.flip();
  }

  private void spill() throws IOException {
    if (disk == null) {
      disk =
          FileChannel.open(
              Files.createTempFile("patina", ".strings"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    }
    ByteBuffer bytes = ByteBuffer.wrap(tail, 0, filled);
    while (bytes.hasRemaining()) {
      spilled += disk.write(bytes);
    }
    filled = 0;
  }

  @Override
  public void close() throws IOException {
    if (disk != null) {
      disk.close();
    }
  }
}
