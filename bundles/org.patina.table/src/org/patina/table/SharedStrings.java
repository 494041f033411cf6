package org.patina.table;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** The texts of a workbook, which its cells refer to by number. */
final class SharedStrings implements Closeable {
  private final Spool texts;
  private final Spool places;
  private int count;

  /** Holds at most about twice so many bytes in memory. */
  SharedStrings(int memory) {
    texts = new Spool(memory);
    places = new Spool(memory);
  }

  void add(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    places.append(
        ByteBuffer.allocate(Long.BYTES + Integer.BYTES)
            .putLong(texts.size())
            .putInt(bytes.length)
            .array());
    texts.append(bytes);
    count++;
  }

  int count() {
    return count;
  }

  String get(int index) throws IOException {
    int size = Long.BYTES + Integer.BYTES;
    ByteBuffer place = places.read((long) index * size, size);
    long position = place.getLong();
    ByteBuffer bytes = texts.read(position, place.getInt());
    return new String(
        bytes.array(),
        bytes.arrayOffset() + bytes.position(),
        bytes.remaining(),
        StandardCharsets.UTF_8);
  }

  @Override
  public void close() throws IOException {
    try (texts) {
      places.close();
    }
  }
}
