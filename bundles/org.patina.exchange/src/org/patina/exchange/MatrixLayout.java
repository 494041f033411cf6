package org.patina.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patina.engine.Refusal;
import org.patina.table.Column;
import org.patina.table.Row;

/**
 * Where a matrix lies among a table's titles, labels and notes.
 *
 * @param body its rows, without totals
 * @param labelColumn -1 if the rows have no labels
 * @param columns where its columns are
 * @param heads their labels; empty if they have none
 * @param corner the text above the rows' labels
 */
record MatrixLayout(
    List<Row> body, int labelColumn, List<Integer> columns, List<String> heads, String corner) {
  private static final int MOST_TITLE_ROWS = 30;
  private static final Pattern NUMBER =
      Pattern.compile("[-+−–(]?\\h*[.,]?\\d[\\d.,'\\h]*+([eE][-+−]?\\d+)?\\h*%?\\)?");
  private static final Pattern BLANK = Pattern.compile("[-–—−.·*]?");
  private static final Pattern TOTAL =
      Pattern.compile("(?iu)(row |column |grand )?(totals?|sums?|summe|totaal|σ):?");

  static boolean isNumber(String cell) {
    return NUMBER.matcher(cell).matches();
  }

  static boolean isBlank(String cell) {
    return BLANK.matcher(cell).matches();
  }

  private static boolean isText(String cell) {
    return !isBlank(cell) && !isNumber(cell);
  }

  static boolean isTotal(String label) {
    return TOTAL.matcher(label).matches();
  }

  private static boolean isLabel(String cell) {
    return isText(cell) || cell.matches("\\d{1,4}([.,]0+)?");
  }

  /** "From New" and "to New" are one state. */
  static String bare(String label) {
    return label.replaceFirst("(?i)^(from|to)[:\\h]+(?=\\S)", "");
  }

  static String key(String label) {
    return Labels.key(bare(label));
  }

  private static List<Integer> filled(Row row, int from) {
    return IntStream.range(from, row.width())
        .filter(at -> !row.text(at).isEmpty())
        .boxed()
        .toList();
  }

  private static int start(Row row) {
    return filled(row, 0).stream().findFirst().orElse(0);
  }

  private static boolean hasNumbers(Row row) {
    return filled(row, 0).stream().anyMatch(at -> isNumber(row.text(at)));
  }

  static MatrixLayout of(List<Row> rows) {
    int titles = Math.min(MOST_TITLE_ROWS, rows.size() - 1);
    for (int at = 0; at < titles; at++) {
      for (int left : filled(rows.get(at + 1), 0).stream().limit(2).toList()) {
        Optional<MatrixLayout> both =
            matching(rows.get(at), rows.subList(at + 1, rows.size()), left);
        if (both.isPresent()) {
          return both.get();
        }
      }
    }
    for (int at = 0; at <= titles; at++) {
      Row row = rows.get(at);
      List<Integer> cells = filled(row, 0);
      boolean figures = cells.stream().skip(1).anyMatch(it -> isNumber(row.text(it)));
      if (figures && rows.size() > 1) {
        List<Row> body = rows.subList(at, rows.size());
        int left = isText(row.text(start(row))) ? start(row) : -1;
        return at > 0 && filled(rows.get(at - 1), left + 1).size() > 1
            ? headed(rows.get(at - 1), body, left, 0)
            : headless(body, left);
      }
    }
    throw MatrixGrid.unrecognised("no rows of numbers were found");
  }

  /** A header that repeats the labels of the rows below it, which may be numbers too. */
  private static Optional<MatrixLayout> matching(Row header, List<Row> below, int left) {
    List<String> heads =
        filled(header, left + 1).stream().map(header::text).filter(it -> !isTotal(it)).toList();
    List<String> labels =
        below.stream().limit(heads.size() + 1L).map(row -> key(row.text(left))).toList();
    List<String> all = filled(header, left).stream().map(at -> key(header.text(at))).toList();
    // R writes no corner, so each label stands one column to the left of its numbers.
    if (all.size() > 1 && all.equals(labels) && below.get(0).width() == header.width() + 1) {
      return Optional.of(headed(header, below, left, 1));
    }
    long shared =
        heads.stream()
            .map(MatrixLayout::key)
            .distinct()
            .filter(Set.copyOf(labels)::contains)
            .count();
    boolean fits =
        heads.size() > 1
            && shared >= heads.size() - 1
            && !isNumber(header.text(left))
            && IntStream.range(0, left)
                .mapToObj(header::text)
                .noneMatch(it -> !it.isEmpty() && labels.contains(key(it)))
            && (heads.stream().allMatch(MatrixLayout::isLabel)
                || !mayBeBare(header, below.get(0), left))
            && filled(below.get(0), left + 1).stream()
                    .limit(heads.size())
                    .filter(at -> isText(below.get(0).text(at)))
                    .count()
                < 2
            && (shared > 1 || heads.stream().allMatch(MatrixLayout::isText));
    return fits ? Optional.of(headed(header, below, left, 0)) : Optional.empty();
  }

  /** A symmetric matrix with an empty diagonal repeats its first row down its side too. */
  private static boolean mayBeBare(Row first, Row second, int left) {
    return second.text(left + 1).isEmpty()
        && filled(first, left).stream().noneMatch(at -> isText(first.text(at)));
  }

  private static MatrixLayout headed(Row header, List<Row> below, int left, int shift) {
    List<Integer> places = new ArrayList<>(filled(header, left + 1 - shift));
    Set<String> heads = places.stream().map(at -> key(header.text(at))).collect(Collectors.toSet());
    List<Row> body = body(below, left, row -> left >= 0 && heads.contains(key(row.text(left))));
    Set<String> labels =
        body.stream().map(row -> left < 0 ? "" : key(row.text(left))).collect(Collectors.toSet());
    int last = places.get(places.size() - 1) + shift;
    for (Row row : body) {
      for (int at : filled(row, left + 1)) {
        if (isNumber(row.text(at))
            && header.text(at - shift < 0 ? header.width() : at - shift).isEmpty()) {
          throw new Refusal(
              "Row "
                  + row.number()
                  + " has a number in column "
                  + new Column(at, "", List.of()).letters()
                  + ", which has no label"
                  + (at > last
                      ? ". Label the column, or remove it."
                      : " in row " + header.number() + ". Add one."));
        }
      }
    }
    // The rows' labels need not stand first.
    int labelled =
        left >= 0
            ? left
            : places.stream()
                .filter(
                    at -> isText(body.get(0).text(at)) && heads.contains(key(body.get(0).text(at))))
                .findFirst()
                .orElse(-1);
    // Totals and remarks beside the matrix.
    places.removeIf(
        at ->
            !labels.contains(key(header.text(at)))
                && (isTotal(header.text(at))
                    || (body.stream().anyMatch(row -> isText(row.text(at + shift)))
                        && body.stream().noneMatch(row -> isNumber(row.text(at + shift))))));
    return new MatrixLayout(
        body,
        labelled,
        places.stream().map(at -> at + shift).toList(),
        places.stream().map(header::text).toList(),
        labelled < 0 || shift > 0 ? "" : header.text(labelled));
  }

  private static MatrixLayout headless(List<Row> rows, int left) {
    List<Row> full = body(rows, left, row -> false);
    int end = full.stream().mapToInt(Row::width).max().orElse(0);
    if (left >= 0) {
      // The last state's row may hold only its label.
      int size = Math.max(full.size(), Math.min(rows.size(), end - left - 1));
      return new MatrixLayout(
          rows.subList(0, size),
          left,
          span(left + 1, Math.max(end, left + 1 + size)),
          List.of(),
          "");
    }
    int first = full.stream().mapToInt(MatrixLayout::start).min().orElse(0);
    Row top = full.get(0);
    if (end - first == full.size() + 1
        && isCounting(full.stream().map(row -> row.text(first)).toList())) {
      return new MatrixLayout(full, first, span(first + 1, end), List.of(), "");
    }
    if (end - first == full.size() - 1
        && isCounting(span(first, end).stream().map(top::text).toList())) {
      return headed(top, full.subList(1, full.size()), -1, 0);
    }
    return new MatrixLayout(full, -1, span(first, end), List.of(), "");
  }

  private static List<Integer> span(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }

  /** Whether these are whole numbers that rise or fall by one. */
  private static boolean isCounting(List<String> cells) {
    if (cells.size() < 2 || !cells.stream().allMatch(it -> it.matches("\\d{1,4}"))) {
      return false;
    }
    int[] numbers = cells.stream().mapToInt(Integer::parseInt).toArray();
    int step = numbers[1] - numbers[0];
    return Math.abs(step) == 1
        && IntStream.range(0, numbers.length).allMatch(at -> numbers[at] == numbers[0] + at * step);
  }

  /** Without totals, and without the notes below. */
  private static List<Row> body(List<Row> rows, int left, Predicate<Row> isState) {
    List<Row> body = new ArrayList<>(rows);
    body.removeIf(row -> left >= 0 && isBlank(row.text(left)) && !hasNumbers(row));
    body.removeIf(row -> !isState.test(row) && isTotal(row.text(left < 0 ? start(row) : left)));
    while (body.size() > 1
        && !hasNumbers(body.get(body.size() - 1))
        && !isState.test(body.get(body.size() - 1))) {
      body.remove(body.size() - 1);
    }
    return body;
  }
}
