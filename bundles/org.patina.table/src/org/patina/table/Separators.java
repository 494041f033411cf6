package org.patina.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Finds what separates the cells of a text file. */
final class Separators {
  private static final Pattern DECLARATION =
      Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*[\\r\\n]");

  /** The comma is last and so loses a tie, since it also stands inside numbers. */
  private static final List<Character> USUAL = List.of('\t', ';', '|', ',');

  private Separators() {}

  /** The ways to cut a file that starts with this text, the likeliest first. */
  static List<CsvSheet> ranked(TableFile file, String start) {
    Matcher declaration = DECLARATION.matcher(start);
    if (declaration.lookingAt()) {
      return List.of(new CsvSheet(file, declaration.group(1).charAt(0), true));
    }
    Map<Character, Integer> scores = new HashMap<>();
    USUAL.forEach(separator -> scores.put(separator, evenRows(start, separator)));
    List<CsvSheet> sheets = new ArrayList<>();
    USUAL.stream()
        .filter(separator -> scores.getOrDefault(separator, 0) > 0)
        .sorted(Comparator.comparingInt(separator -> -scores.getOrDefault(separator, 0)))
        .forEach(separator -> sheets.add(new CsvSheet(file, separator, false)));
    sheets.add(new CsvSheet(file, CsvSheet.NO_SEPARATOR, false));
    return sheets;
  }

  /** How many rows at the top this separator cuts into the same number of cells, two or more. */
  private static int evenRows(String start, char separator) {
    List<CSVRecord> rows = top(start, separator);
    Map<Integer, Integer> widths = new HashMap<>();
    rows.stream()
        .filter(row -> row.size() > 1)
        .forEach(row -> widths.merge(row.size(), 1, Integer::sum));
    boolean oneColumnOfDecimals =
        separator == ','
            && !rows.isEmpty()
            && rows.get(0).size() == 1
            && rows.stream()
                .allMatch(
                    row ->
                        row.size() == 1
                            || (row.size() == 2
                                && NumberText.isNumber(row.get(0) + "," + row.get(1))));
    return oneColumnOfDecimals ? 0 : widths.values().stream().max(Integer::compare).orElse(0);
  }

  private static List<CSVRecord> top(String start, char separator) {
    List<CSVRecord> rows = new ArrayList<>();
    // Leniently, as the text may end anywhere, and a stray quote gets its message later.
    var format =
        CsvSheet.format(separator)
            .builder()
            .setIgnoreEmptyLines(true)
            .setLenientEof(true)
            .setTrailingData(true)
            .get();
    try (CSVParser parser = CSVParser.parse(start, format)) {
      parser.stream().limit(2 * Limits.TOP_ROWS).forEach(rows::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rows;
  }
}
