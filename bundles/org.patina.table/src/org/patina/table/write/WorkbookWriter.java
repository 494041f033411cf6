package org.patina.table.write;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Streams an xlsx file: {@link #sheet}, then each row's cells and {@link #endRow}, and at last
 * {@link #finish}. It writes no formulas, and the same cells always give the same bytes.
 */
public final class WorkbookWriter {
  private static final int EXCEL_ROWS = 1_048_576;
  private static final int LONGEST_TEXT = 32_767;
  private static final int CHUNK = 1 << 16;
  private static final long DAY_ZERO = LocalDate.of(1899, 12, 30).toEpochDay();

  private final ZipOutputStream zip;
  private final int mostRows;
  private final StringBuilder xml = new StringBuilder();
  private final List<Parts.Written> written = new ArrayList<>();
  private String title = "";
  private List<Field> fields = List.of();
  private boolean filtered;
  private int part;
  private int rows;
  private int column;
  private int lines;

  public WorkbookWriter(OutputStream out) {
    this(out, EXCEL_ROWS);
  }

  /** With another limit than Excel's on the rows of a sheet, its header among them. */
  public WorkbookWriter(OutputStream out, int mostRows) {
    zip = new ZipOutputStream(new BufferedOutputStream(out, CHUNK));
    zip.setLevel(Deflater.BEST_SPEED);
    this.mostRows = mostRows;
  }

  /**
   * Starts a sheet with a frozen header. Rows that it cannot hold go on to "Title 2", and so on.
   *
   * @param name of letters and spaces
   * @param filter whether the headings have buttons to sort and filter
   */
  public void sheet(String name, List<Field> columns, boolean filter) throws IOException {
    endSheet();
    title = name;
    fields = List.copyOf(columns);
    filtered = filter;
    part = 0;
    startSheet();
  }

  public WorkbookWriter text(String text) throws IOException {
    if (text.isEmpty()) {
      return empty();
    }
    Field field = next();
    boolean prose = field.look() == Field.Look.PROSE;
    lines = prose ? Math.max(lines, 1 + text.length() / field.width()) : lines;
    boolean quoted = "=+-@".indexOf(text.charAt(0)) >= 0;
    words(text, quoted ? Parts.QUOTED : style(prose ? Field.Look.PROSE : Field.Look.TEXT));
    return this;
  }

  public WorkbookWriter number(double value) throws IOException {
    return number(value, next().look());
  }

  public WorkbookWriter date(LocalDate date) throws IOException {
    long day = date.toEpochDay() - DAY_ZERO;
    // Spreadsheets disagree about days before March 1900, and have none after 9999.
    return day < 61 || date.getYear() > 9999 ? text(date.toString()) : number((double) day);
  }

  public WorkbookWriter empty() throws IOException {
    next();
    xml.append("<c/>");
    return this;
  }

  public void endRow() throws IOException {
    if (lines > 1) {
      // Not every spreadsheet makes a row as high as its text. None takes more than 409 points.
      int tag = xml.indexOf(">", xml.lastIndexOf("<row "));
      xml.insert(tag, " ht=\"" + Math.min(409, 15 * lines) + "\" customHeight=\"1\"");
    }
    xml.append("</row>");
    lines = 0;
    column = 0;
    if (xml.length() > CHUNK) {
      flush();
    }
  }

  /** Completes the file, and leaves the stream open. */
  public void finish() throws IOException {
    endSheet();
    entry("xl/workbook.xml", Parts.workbook(written));
    entry("xl/styles.xml", Parts.styles());
    entry("xl/_rels/workbook.xml.rels", Parts.workbookLinks(written.size()));
    entry("_rels/.rels", Parts.packageLinks());
    entry("[Content_Types].xml", Parts.contentTypes(written.size()));
    zip.finish();
    zip.flush();
  }

  private WorkbookWriter number(double value, Field.Look look) {
    xml.append("<c s=\"").append(style(look)).append("\"><v>");
    Digits.append(xml, value).append("</v></c>");
    return this;
  }

  @SuppressWarnings("EnumOrdinal") // The styles are written in this order.
  private static int style(Field.Look look) {
    return look.ordinal() + 1;
  }

  private Field next() throws IOException {
    if (column == 0) {
      if (rows == mostRows) {
        endSheet();
        startSheet();
      }
      xml.append("<row r=\"").append(++rows).append("\">");
    }
    return fields.get(column++);
  }

  private void startSheet() throws IOException {
    part++;
    rows = 1;
    entry("xl/" + Parts.sheetPath(written.size() + 1), Parts.sheetStart(fields));
    // The filter's buttons sit at the foot of the header, so it has a line to spare.
    xml.append(filtered ? "<row r=\"1\" ht=\"48\" customHeight=\"1\">" : "<row r=\"1\">");
    for (Field field : fields) {
      words(
          field.heading(), field.look().isLeftAligned() ? Parts.LEFT_HEADING : Parts.RIGHT_HEADING);
    }
    endRow();
  }

  private void endSheet() throws IOException {
    if (rows > 0) {
      var sheet =
          new Parts.Written(part > 1 ? title + " " + part : title, fields.size(), rows, filtered);
      written.add(sheet);
      xml.append(Parts.sheetEnd(sheet));
      flush();
    }
  }

  private void words(String text, int style) {
    xml.append("<c s=\"").append(style).append("\" t=\"inlineStr\"><is>");
    xml.append(text.strip().length() < text.length() ? "<t xml:space=\"preserve\">" : "<t>");
    for (int at = 0; at < Math.min(text.length(), LONGEST_TEXT); at++) {
      char c = text.charAt(at);
      if (c == '&' || c == '<' || c == '>') {
        xml.append(c == '&' ? "&amp;" : c == '<' ? "&lt;" : "&gt;");
      } else if ((c < ' ' && c != '\n' && c != '\t')
          || c >= 0xFFFE
          || (c == '_' && text.startsWith("x", at + 1))) {
        // What XML cannot hold is spelt _xHHHH_, and so is an underscore that might start that.
        xml.append(String.format(Locale.ROOT, "_x%04X_", (int) c));
      } else {
        xml.append(c);
      }
    }
    xml.append("</t></is></c>");
  }

  private void entry(String name, String start) throws IOException {
    var entry = new ZipEntry(name);
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    zip.putNextEntry(entry);
    xml.append(start);
    flush();
  }

  private void flush() throws IOException {
    zip.write(xml.toString().getBytes(StandardCharsets.UTF_8));
    xml.setLength(0);
  }
}
