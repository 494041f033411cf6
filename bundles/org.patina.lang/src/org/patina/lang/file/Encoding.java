package org.patina.lang.file;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.TextFault;

/** How a file stores its text: a character set, with or without a byte-order mark. */
record Encoding(Charset charset, boolean marked) {
  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private static final String MARK = "\uFEFF";
  private static final String SAVE_AS_UTF_8 = "Open it in an editor and save it as UTF-8.";

  // UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
  private static final List<Charset> WITH_MARK =
      List.of(
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_8,
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  static Encoding of(byte[] bytes) {
    for (Charset charset : WITH_MARK) {
      byte[] mark = MARK.getBytes(charset);
      if (bytes.length >= mark.length
          && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
        return new Encoding(charset, true);
      }
    }
    return new Encoding(guess(bytes), false);
  }

  private static Charset guess(byte[] bytes) {
    // Keywords and digits are ASCII, which in UTF-16 leaves a zero in every other byte.
    int[] zeros = new int[2];
    for (int at = 0; at < bytes.length; at++) {
      zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most > bytes.length / 50 + 1 && most > 4 * Math.min(zeros[0], zeros[1])) {
      return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }
    // A UTF-8 file with a few broken bytes is damaged. Read as a code page, it would be garbled.
    String lenient = new String(bytes, StandardCharsets.UTF_8);
    long broken = lenient.chars().filter(c -> c == 0xFFFD).count();
    long sound = lenient.chars().filter(c -> c > 0x7F).count() - broken;
    return broken <= sound || Arrays.equals(lenient.getBytes(StandardCharsets.UTF_8), bytes)
        ? StandardCharsets.UTF_8
        : WINDOWS_1252;
  }

  /** The text, provided that writing it back would give the same bytes. */
  String decode(byte[] bytes) throws FileException {
    int start = marked ? MARK.getBytes(charset).length : 0;
    String text = new String(bytes, start, bytes.length - start, charset);
    if (isBinary(text)) {
      int zero = text.indexOf(0);
      String sign =
          zero < 0
              ? "it is full of control codes"
              : "line " + new Lines(text).line(zero) + " holds a zero byte";
      throw new FileException(
          TextFault.FILE_NOT_TEXT,
          "This is not a text file: " + sign + ". Give a .patina file saved as plain text.");
    }
    int firstLost = Arrays.mismatch(bytes, bytesOf(text));
    if (firstLost >= 0) {
      String before = new String(bytes, 0, firstLost, charset);
      throw new FileException(
          TextFault.FILE_ENCODING,
          "The file looks like "
              + name()
              + ", but line "
              + new Lines(before).line(before.length())
              + " has bytes that are not. "
              + SAVE_AS_UTF_8);
    }
    return text;
  }

  byte[] encode(String text) throws FileException {
    CharBuffer characters = CharBuffer.wrap(text);
    CharsetEncoder encoder = charset.newEncoder();
    ByteBuffer scratch = ByteBuffer.allocate(8192);
    while (characters.hasRemaining()) {
      if (encoder.encode(characters, scratch.clear(), true).isError()) {
        int character = text.codePointAt(characters.position());
        throw new FileException(
            TextFault.FILE_ENCODING,
            String.format(
                Locale.ROOT,
                "The file is in %s, which cannot hold `%s` (U+%04X), so it was left as it is. %s",
                name(),
                Character.toString(character),
                character,
                SAVE_AS_UTF_8));
      }
    }
    return bytesOf(text);
  }

  private byte[] bytesOf(String text) {
    return (marked ? MARK + text : text).getBytes(charset);
  }

  private String name() {
    return charset.equals(WINDOWS_1252) ? "Windows-1252" : charset.name();
  }

  /** A control code here and there is left to the parser, which can point at it. */
  private static boolean isBinary(String text) {
    long controls = text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count();
    return text.indexOf(0) >= 0 || controls > 4 + text.length() / 20;
  }
}
