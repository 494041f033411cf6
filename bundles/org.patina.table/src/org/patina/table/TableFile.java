package org.patina.table;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.regex.Pattern;
import org.patina.engine.Refusal;

/** The file that holds a table. Its content tells what kind it is, since endings often lie. */
final class TableFile {
  static final String SAVE_AS = "Open it in a spreadsheet and save it as xlsx or CSV.";
  static final String SHRINK = "Leave out the columns and rows that are not needed.";
  private static final Pattern MARKUP =
      Pattern.compile("(?i)\\s*<(?:\\?xml|!doctype|html|table|head|meta|body|style)\\b");

  private final Path path;
  private final String name;
  private final BasicFileAttributes opened;

  TableFile(Path path) {
    this.path = path;
    Path last = path.getFileName();
    this.name = Texts.oneLine((last == null ? path : last).toString());
    this.opened = attributes();
    if (!opened.isRegularFile()) {
      throw new Refusal(
          name
              + " is "
              + (opened.isDirectory() ? "a folder" : "not an ordinary file")
              + ". Name a CSV or xlsx file.");
    }
    if (opened.size() > Limits.BYTES) {
      throw new Refusal(name + " is larger than 2 GB. " + SHRINK);
    }
  }

  String name() {
    return name;
  }

  Path path() {
    return path;
  }

  boolean isZip() {
    byte[] head = bytesAt(0);
    if (TextDecoder.startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new Refusal(
          name
              + (isEncrypted(head)
                  ? " is encrypted. Open it in a spreadsheet and save a copy without a password."
                  : " is in the old Excel format (xls). " + SAVE_AS));
    }
    if (TextDecoder.startsWith(head, 0x1F, 0x8B)) {
      throw new Refusal(name + " is compressed. Unpack it first.");
    }
    return TextDecoder.startsWith(head, 'P', 'K', 3, 4)
        || TextDecoder.startsWith(head, 'P', 'K', 5, 6);
  }

  /** An encrypted xlsx has the same container as an xls, but other names in its directory. */
  private boolean isEncrypted(byte[] head) {
    if (head.length < 512) {
      return false;
    }
    ByteBuffer header = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
    long directory =
        (Integer.toUnsignedLong(header.getInt(48)) + 1) << (header.get(30) == 12 ? 12 : 9);
    String names = new String(bytesAt(directory), StandardCharsets.UTF_16LE);
    return names.contains("Encrypt") || names.contains("DataSpaces");
  }

  /** The beginning of the text. Refuses a file that is no text, or a page that poses as a table. */
  String start() {
    CharBuffer buffer = CharBuffer.allocate(1 << 18);
    try (Metered bytes = bytes();
        Reader text = TextDecoder.open(bytes)) {
      int count = 0;
      while (count >= 0 && buffer.hasRemaining()) {
        count = text.read(buffer);
      }
    } catch (IOException e) {
      throw unreadable(e);
    }
    String start = buffer.flip().toString();
    // Fixed-width exports pad with NUL, so that alone proves nothing.
    long controls =
        start.chars().filter(c -> (c > 0 && c < '\t') || (c > '\r' && c < 0x1A)).count();
    if (start.startsWith("%PDF-") || controls > start.length() / 50 + 1) {
      throw new Refusal(name + " is neither text nor a workbook. Save the table as xlsx or CSV.");
    }
    if (MARKUP.matcher(start).lookingAt()) {
      throw new Refusal(name + " holds a web page or XML. " + SAVE_AS);
    }
    return start;
  }

  /** Every pass must see the same rows. */
  void requireUnchanged() {
    BasicFileAttributes now = attributes();
    if (now.size() != opened.size() || !now.lastModifiedTime().equals(opened.lastModifiedTime())) {
      throw new Refusal(name + " changed while it was being read. Try again.");
    }
  }

  Metered bytes() {
    try {
      // A channel's stream would fail when its thread is interrupted.
      return new Metered(new FileInputStream(path.toFile()), opened.size());
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  void release(Closeable resource) {
    try {
      resource.close();
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  Refusal unreadable(Exception cause) {
    if (cause instanceof NoSuchFileException) {
      return new Refusal(
          "There is no file "
              + Texts.oneLine(path.normalize().toString())
              + ". Check its name and folder.");
    }
    String reason =
        cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new Refusal(name + " cannot be read: " + reason + ".");
  }

  private BasicFileAttributes attributes() {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private byte[] bytesAt(long position) {
    try (Metered in = bytes()) {
      return position < opened.size() && in.skip(position) == position
          ? in.readNBytes(4096)
          : new byte[0];
    } catch (IOException e) {
      throw unreadable(e);
    }
  }
}
