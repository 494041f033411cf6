package org.patina.table;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One pass over a worksheet's XML, in which empty rows and cells may be left out. */
final class WorksheetRows implements Sheet.Rows {
  /** The rows are in sheetData, which is in worksheet. */
  private static final int ROW_DEPTH = 3;

  private final Worksheet sheet;
  private final Workbook workbook;
  private final XmlPart xml;
  private final List<Cell> cells = new ArrayList<>();
  private int number;
  private int rowLength;

  WorksheetRows(Worksheet sheet, XmlPart xml) {
    this.sheet = sheet;
    this.workbook = sheet.workbook();
    this.xml = xml;
  }

  @Override
  public @Nullable Row next() {
    while (xml.next()) {
      if (xml.depth() == ROW_DEPTH && xml.is("row")) {
        String given = xml.attribute("r");
        int previous = number;
        number = given.isEmpty() ? number + 1 : xml.whole(given);
        if (number <= previous) {
          throw xml.malformed();
        }
        readCells();
        if (!cells.isEmpty()) {
          return new Row(number, cells.toArray(new Cell[0]));
        }
      }
    }
    return null;
  }

  @Override
  public double progress() {
    return xml.progress();
  }

  @Override
  public void close() {
    xml.close();
  }

  private void readCells() {
    cells.clear();
    rowLength = 0;
    int index = -1;
    while (xml.nextWithin(ROW_DEPTH)) {
      if (!xml.is("c")) {
        xml.skip();
        continue;
      }
      String address = xml.attribute("r");
      index = address.isEmpty() ? index + 1 : columnOf(address);
      if (index >= Limits.COLUMNS) {
        throw Limits.wideRow(sheet.name(), number);
      }
      Cell cell = readCell(index);
      if (!cell.isEmpty()) {
        while (cells.size() <= index) {
          cells.add(Cell.Text.EMPTY);
        }
        cells.set(index, cell);
      }
    }
  }

  private int columnOf(String address) {
    int column = 0;
    for (int i = 0; i < address.length() && column <= Limits.COLUMNS; i++) {
      char letter = address.charAt(i);
      if (letter < 'A' || letter > 'Z') {
        break;
      }
      column = 26 * column + (letter - 'A' + 1);
    }
    if (column == 0) {
      throw xml.malformed();
    }
    return column - 1;
  }

  private Cell readCell(int index) {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = null;
    String formula = null;
    while (xml.nextWithin(ROW_DEPTH + 1)) {
      if (xml.is("v")) {
        value = xml.text();
      } else if (xml.is("is")) {
        value = xml.richText();
      } else if (xml.is("f")) {
        formula = xml.text();
      } else {
        xml.skip();
      }
    }
    if (formula != null && isUncalculated(type, value)) {
      return new Cell.Faulty(
          measured("=" + formula, index),
          "is a formula with no stored value; recalculate the workbook in a spreadsheet and save it");
    }
    if (value == null || value.isEmpty()) {
      return Cell.Text.EMPTY;
    }
    String content = measured(type.equals("s") ? workbook.string(xml.whole(value)) : value, index);
    return switch (type) {
      case "", "n" -> numeric(content, style.isEmpty() ? 0 : xml.whole(style));
      case "b" -> Cell.of(content.equals("1") || content.equals("true") ? "TRUE" : "FALSE");
      case "e" -> Cell.error(content);
      case "d" ->
          DateText.of(content) instanceof DateText.Plain plain
              ? new Cell.Dated(plain.date(), Double.NaN)
              : Cell.of(content);
      default -> Cell.of(content);
    };
  }

  /** Libraries that write workbooks store no value for a formula, or 0 in its place. */
  private boolean isUncalculated(String type, @Nullable String value) {
    return value == null
        || (value.isEmpty() && !type.equals("str"))
        || (value.equals("0") && !type.equals("s") && workbook.awaitsCalculation());
  }

  private String measured(String content, int index) {
    if (content.length() > Limits.CELL_LENGTH) {
      throw Limits.longCell(sheet.name(), number, index);
    }
    rowLength += content.length();
    if (rowLength > Limits.ROW_LENGTH) {
      throw Limits.longRow(sheet.name(), number);
    }
    return content;
  }

  private Cell numeric(String content, int style) {
    double value = NumberText.stored(content.strip());
    if (Double.isNaN(value)) {
      return new Cell.Faulty(content, "is stored as a number, but is none");
    }
    return switch (workbook.formats().of(style)) {
      case NUMBER -> new Cell.Numeric(value);
      case TIME -> time(value);
      case DATE -> {
        LocalDateTime date = workbook.serials().date(value);
        yield date != null
            ? new Cell.Dated(date, value)
            : new Cell.Faulty(
                new Cell.Numeric(value).text(), "is formatted as a date, but is none");
      }
    };
  }

  /** As the text that it shows, since 36:00 may be meant as 36 hours and is stored as 1.5. */
  private static Cell time(double days) {
    long seconds = Math.round(Math.abs(days) * 86_400);
    return Cell.of(
        String.format(
            Locale.ROOT,
            "%s%d:%02d:%02d",
            days < 0 ? "-" : "",
            seconds / 3600,
            seconds / 60 % 60,
            seconds % 60));
  }
}
