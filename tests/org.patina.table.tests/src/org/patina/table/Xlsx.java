package org.patina.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds small workbooks part by part. */
final class Xlsx {
  private final Map<String, String> parts = new LinkedHashMap<>();
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder links = new StringBuilder();

  /** A row of inline texts with no addresses. */
  static String row(String... texts) {
    return "<row><c t='inlineStr'><is><t>"
        + String.join("</t></is></c><c t='inlineStr'><is><t>", texts)
        + "</t></is></c></row>";
  }

  Xlsx sheet(String title, String state, String rows) {
    sheets.append("<sheet name='%s' state='%s' r:id='%s'/>".formatted(title, state, title));
    return part("worksheet", title, "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
  }

  Xlsx sheet(String rows) {
    return sheet("Data", "visible", rows);
  }

  Xlsx part(String type, String name, String xml) {
    links.append(
        "<Relationship Id='%s' Type='r/%s' Target='../xl/%s.xml'/>".formatted(name, type, name));
    parts.put("xl/" + name + ".xml", xml);
    return this;
  }

  byte[] bytes() {
    parts.put(
        "_rels/.rels",
        "<Relationships><Relationship Id='a' Type='r/officeDocument' Target='/xl/Book.xml'/></Relationships>");
    parts.put(
        "xl/book.xml",
        "<x:workbook xmlns:x='x' xmlns:r='r'><x:sheets>" + sheets + "</x:sheets></x:workbook>");
    parts.put("xl/_rels/book.xml.rels", "<Relationships>" + links + "</Relationships>");
    return zip(parts);
  }

  /** With a false number in the zip directory's record of the first part. */
  byte[] bytesWith(int offset, int value) {
    ByteBuffer zip = ByteBuffer.wrap(bytes()).order(ByteOrder.LITTLE_ENDIAN);
    return zip.putInt(zip.getInt(zip.limit() - 6) + offset, value).array();
  }

  static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
