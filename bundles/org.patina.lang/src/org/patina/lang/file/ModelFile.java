package org.patina.lang.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.patina.lang.problem.TextFault;

/** A model's text, with what it takes to store it again just as it was found. */
public final class ModelFile {
  private final Path path;
  private final Encoding encoding;
  private byte[] bytes;
  private String text;

  private ModelFile(Path path, byte[] bytes) throws FileException {
    this.path = path;
    this.bytes = bytes;
    this.encoding = Encoding.of(bytes);
    this.text = encoding.decode(bytes);
  }

  public static ModelFile read(Path path) throws FileException {
    return new ModelFile(path, BoundedRead.bytes(path));
  }

  /** Reads from a stream that somebody else has opened. The path is where it would be written. */
  public static ModelFile read(Path path, InputStream in) throws FileException, IOException {
    return new ModelFile(path, BoundedRead.withinLimit(in.readNBytes(BoundedRead.MAX_BYTES + 1)));
  }

  /** What the file would hold with this text. */
  public byte[] bytesOf(String newText) throws FileException {
    return encoding.encode(newText);
  }

  public Path path() {
    return path;
  }

  /** The text as last read or written: no byte-order mark, line ends untouched. */
  public String text() {
    return text;
  }

  /** What the user should know about a guess that shaped the text. */
  public Optional<String> notice() {
    return encoding.charset().equals(Encoding.WINDOWS_1252)
        ? Optional.of(
            "The file is not UTF-8, so it was read as Windows-1252. If letters look wrong, save it as UTF-8.")
        : Optional.empty();
  }

  /**
   * Replaces the file atomically, in its own encoding.
   *
   * @return false if the text is the same, in which case the file is not touched
   */
  public boolean write(String newText) throws FileException {
    if (newText.equals(text)) {
      return false;
    }
    byte[] newBytes = encoding.encode(newText);
    if (newBytes.length > BoundedRead.MAX_BYTES) {
      throw new FileException(
          TextFault.FILE_TOO_LARGE,
          "The file would grow past 16 MB and could not be read again, so it was left as it is. Split it.");
    }
    AtomicWrite.replace(path, bytes, newBytes);
    bytes = newBytes;
    text = newText;
    return true;
  }
}
