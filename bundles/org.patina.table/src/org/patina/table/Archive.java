package org.patina.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.patina.engine.Refusal;

/**
 * The zip file around a workbook. The sizes that it declares must be within the limit, and no part
 * may unpack to more than it declares, so a false size gains nothing.
 */
final class Archive implements AutoCloseable {
  private final TableFile file;
  private final ZipFile zip;
  private final Map<String, ZipEntry> parts = new HashMap<>();

  Archive(TableFile file) {
    this.file = file;
    try {
      // Every byte is valid in this charset, and the names that matter are ASCII.
      this.zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1);
    } catch (ZipException e) {
      throw String.valueOf(e.getMessage()).contains("encrypted")
          ? new Refusal(file.name() + " is encrypted. Save a copy without a password.")
          : damaged("it is cut short, or its list of parts is broken");
    } catch (IOException e) {
      throw file.unreadable(e);
    }
    long room = Limits.BYTES;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      if (entry.getSize() < 0 || entry.getSize() > room) {
        close();
        throw new Refusal(file.name() + " unpacks to more than 2 GB. " + TableFile.SHRINK);
      }
      room -= entry.getSize();
      parts.put(key(entry.getName()), entry);
    }
  }

  boolean has(String part) {
    return parts.containsKey(key(part));
  }

  XmlPart open(String part) {
    ZipEntry entry = parts.get(key(part));
    if (entry == null) {
      throw damaged("its part " + Texts.quote(part) + " is missing");
    }
    try {
      return new XmlPart(this, part, new Checked(zip.getInputStream(entry), entry));
    } catch (IOException e) {
      throw damaged("its part " + Texts.quote(part) + " cannot be unpacked");
    }
  }

  Refusal damaged(String how) {
    return new Refusal(
        file.name()
            + " is a damaged workbook: "
            + how
            + ". Get a new copy, or open it in a spreadsheet and save it again.");
  }

  TableFile file() {
    return file;
  }

  @Override
  public void close() {
    file.release(zip);
  }

  private static String key(String part) {
    return part.replace('\\', '/').toLowerCase(Locale.ROOT);
  }

  /** The JDK checks neither an entry's size nor its checksum. */
  private final class Checked extends Metered {
    private final ZipEntry entry;
    private final CRC32 checksum = new CRC32();

    Checked(InputStream in, ZipEntry entry) {
      super(in, entry.getSize());
      this.entry = entry;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      if (isOverrun()) {
        throw damaged(
            "its part " + Texts.quote(entry.getName()) + " unpacks to more than it declares");
      }
      if (count >= 0) {
        checksum.update(into, offset, count);
      } else if (checksum.getValue() != entry.getCrc()) {
        throw damaged("its part " + Texts.quote(entry.getName()) + " does not match its checksum");
      }
      return count;
    }
  }
}
