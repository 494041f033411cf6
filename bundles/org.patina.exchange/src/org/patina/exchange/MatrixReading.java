package org.patina.exchange;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.exchange.ImportOptions.Content;

/**
 * One way to read a matrix.
 *
 * @param byRows whether a row holds what leaves a state
 */
record MatrixReading(MatrixGrid grid, ImportOptions.Content content, boolean byRows) {
  /** However few digits a table has, a sum that is further off than this is a mistake. */
  private static final double MOST_ROUNDING = 0.021;

  /**
   * Takes what the user says, then what the sums show, then what the corner says.
   *
   * @throws Refusal if they leave it open, or if the numbers contradict them
   */
  static MatrixReading of(MatrixGrid grid, ImportOptions options) {
    boolean staying = IntStream.range(0, grid.size()).anyMatch(at -> hasStay(grid, at));
    Content said = options.content() != null ? options.content() : inCorner(grid);
    if (!staying && grid.unframed) {
      throw unframed();
    }
    if (said == null && !staying) {
      throw new Refusal(
          "The matrix has no diagonal, so its numbers could be rates or probabilities per step. Add --as rates, --as probabilities or --as percentages.");
    }
    List<MatrixReading> ways = new ArrayList<>();
    for (Content content : contents(grid, said)) {
      for (boolean byRows : List.of(true, false)) {
        if (options.origin() == null || byRows == (options.origin() == ImportOptions.Origin.ROWS)) {
          ways.add(new MatrixReading(grid, content, byRows));
        }
      }
    }
    List<MatrixReading> sound = ways.stream().filter(way -> way.faults(staying).isEmpty()).toList();
    if (sound.isEmpty() && grid.unframed) {
      throw unframed();
    }
    if (sound.isEmpty()) {
      MatrixReading nearest =
          Collections.min(ways, Comparator.comparingInt(way -> way.faults(staying).size()));
      throw new Refusal(
          nearest.faults(staying).get(0)
              + (said == null && nearest.content != Content.RATES
                  ? " Correct it, or add --as counts if the cells count transitions."
                  : " Correct it, or say with --as what the cells hold."));
    }
    return sound.size() == 1 || sound.get(1).content != sound.get(0).content
        ? sound.get(0)
        : oriented(sound.get(0));
  }

  private static Refusal unframed() {
    return new Refusal(
        "The matrix has no labels and no diagonal that adds up, so its first column is uncertain. Label its rows and columns.");
  }

  /** A 1 for a state that is never left says nothing of the other rows. */
  private static boolean hasStay(MatrixGrid grid, int state) {
    double stay = grid.cells[state][state];
    return stay < 0 || (stay > 0 && stay != 1 && stay != 100);
  }

  private static @Nullable Content inCorner(MatrixGrid grid) {
    String corner = grid.corner.toLowerCase(Locale.ROOT);
    return corner.contains("rates per ")
        ? Content.RATES
        : corner.contains("probabilities over ") ? Content.PROBABILITIES : null;
  }

  private static List<Content> contents(MatrixGrid grid, @Nullable Content said) {
    if (said != null) {
      return List.of(
          said == Content.PERCENTAGES && grid.hasPercentSigns ? Content.PROBABILITIES : said);
    }
    if (IntStream.range(0, grid.size()).anyMatch(at -> grid.cells[at][at] < 0)) {
      return List.of(Content.RATES);
    }
    return grid.hasPercentSigns
        ? List.of(Content.PROBABILITIES)
        : List.of(Content.PROBABILITIES, Content.PERCENTAGES);
  }

  /** Both ways add up. Wear runs from the first state to the last, so that may still tell. */
  private static MatrixReading oriented(MatrixReading byRows) {
    MatrixGrid grid = byRows.grid;
    String corner = grid.corner.toLowerCase(Locale.ROOT);
    if (corner.matches("(?s)\\W*to\\W+from\\b.*")) {
      return new MatrixReading(grid, byRows.content, false);
    }
    int last = grid.size() - 1;
    boolean endsLast = byRows.leaving(last) == 0 && byRows.leaving(0) > 0;
    if (corner.matches("(?s)\\W*from\\b.*") || endsLast) {
      return byRows;
    }
    throw new Refusal(
        "The sums do not show which way the matrix runs. Add --from rows if a row holds what leaves a state, or else --from columns.");
  }

  double cell(int from, int to) {
    return byRows ? grid.cells[from][to] : grid.cells[to][from];
  }

  double leaving(int from) {
    return IntStream.range(0, grid.size())
        .filter(to -> to != from)
        .mapToDouble(to -> cell(from, to))
        .sum();
  }

  /** What a state's chances add up to. */
  double whole() {
    return content == Content.PERCENTAGES ? 100 : 1;
  }

  private List<String> faults(boolean staying) {
    return IntStream.range(0, grid.size())
        .mapToObj(
            from ->
                fault(from, staying).map(it -> "In " + grid.place(from, byRows) + ", " + it + "."))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> fault(int from, boolean staying) {
    double stay = cell(from, from);
    double leaving = leaving(from);
    for (int to = 0; to < grid.size(); to++) {
      if (cell(from, to) < 0 && (to != from || content != Content.RATES)) {
        return Optional.of(
            "the entry for " + ModelText.cited(grid.labels.get(to)) + " is negative");
      }
    }
    if (!Double.isFinite(leaving + stay)) {
      return Optional.of("the numbers are too large to calculate with");
    }
    if (content == Content.COUNTS || (leaving == 0 && stay == 0)) {
      return Optional.empty();
    }
    if (content == Content.RATES) {
      // Some write the rate of leaving without its sign, and small rates with as many digits as
      // large.
      boolean fits =
          Math.abs(Math.abs(stay) - leaving)
              <= Math.max(0.01 * leaving, Math.min(rounding(), 0.25 * leaving));
      return fits || (stay == 0 && !staying)
          ? Optional.empty()
          : Optional.of(
              "the rates add up to "
                  + Numerals.brief(leaving)
                  + ", but the diagonal is "
                  + Numerals.brief(stay));
    }
    return Math.abs(stay + leaving - whole()) <= slack()
            || (!staying && stay == 0 && leaving < whole())
        ? Optional.empty()
        : Optional.of(
            "the probabilities add up to "
                + Numerals.brief(stay + leaving)
                + ", not "
                + Numerals.brief(whole()));
  }

  private double rounding() {
    return 0.5000001 * grid.size() * Math.pow(10, -grid.decimals);
  }

  /** How far rounding may have moved a sum of chances. */
  double slack() {
    return Math.min(MOST_ROUNDING * whole(), Math.max(0.001000001 * whole(), rounding()));
  }
}
