package org.patina.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Standard output or error, on which a reader that has left, like {@code head}, is no fault. */
final class StandardStream extends FilterOutputStream {
  private StandardStream(FileDescriptor stream) {
    super(new FileOutputStream(stream));
  }

  /** UTF-8 whatever the locale, so that the same model always gives the same bytes. */
  static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new OutputStreamWriter(new StandardStream(stream), StandardCharsets.UTF_8));
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      if (!"Broken pipe".equals(e.getMessage())) {
        throw e;
      }
    }
  }
}
