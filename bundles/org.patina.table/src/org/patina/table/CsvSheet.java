package org.patina.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;

/**
 * A text file, cut at one separator. A row is a record, however many lines it takes.
 *
 * @param declared whether the first line is Excel's {@code sep=}, which it does not count as a row
 */
record CsvSheet(TableFile file, char separator, boolean declared) implements Sheet {
  /** For a single column: a character that text does not hold. */
  static final char NO_SEPARATOR = '\uFFFF';

  /** Quotes are read strictly, since a stray one would swallow the rows after it unseen. */
  static CSVFormat format(char separator) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(true)
        .get();
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public Rows rows() {
    Metered bytes = file.bytes();
    try {
      BufferedReader text = new BufferedReader(TextDecoder.open(bytes));
      if (declared) {
        text.readLine();
      }
      Rationed rationed = new Rationed(text);
      return new Records(bytes, rationed, format(separator).parse(rationed).iterator());
    } catch (IOException e) {
      file.release(bytes);
      throw file.unreadable(e);
    }
  }

  private final class Records implements Rows {
    private final Metered bytes;
    private final Rationed text;
    private final Iterator<CSVRecord> records;
    private int number;

    Records(Metered bytes, Rationed text, Iterator<CSVRecord> records) {
      this.bytes = bytes;
      this.text = text;
      this.records = records;
    }

    @Override
    public @Nullable Row next() {
      try {
        while (records.hasNext()) {
          number++;
          text.renew();
          Row row = row(records.next().values());
          if (row.width() > 0) {
            return row;
          }
        }
        return null;
      } catch (UncheckedIOException e) {
        if (text.isSpent()) {
          throw Limits.longRow(name(), number + 1);
        }
        if (e.getCause() instanceof CSVException) {
          throw new Refusal(
              name()
                  + ", row "
                  + (number + 1)
                  + ": a cell starts with a quote (\") but does not end with one. Close the quote, and double any quote inside the cell.");
        }
        throw file.unreadable(e);
      }
    }

    private Row row(String[] values) {
      if (values.length > Limits.COLUMNS) {
        throw Limits.wideRow(name(), number);
      }
      Cell[] cells = new Cell[values.length];
      for (int i = 0; i < cells.length; i++) {
        if (values[i].length() > Limits.CELL_LENGTH) {
          throw Limits.longCell(name(), number, i);
        }
        cells[i] = Cell.ofField(values[i]);
      }
      return new Row(number, cells);
    }

    @Override
    public double progress() {
      return bytes.progress();
    }

    @Override
    public void close() {
      file.release(bytes);
    }
  }
}
