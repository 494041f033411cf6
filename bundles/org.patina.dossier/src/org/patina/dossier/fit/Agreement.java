package org.patina.dossier.fit;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.special.Gamma;
import org.patina.fit.Likelihood.Cell;
import org.patina.fit.Likelihood.Tally;

/**
 * Whether observed and expected counts differ by more than chance explains.
 *
 * <p>Each count is held against a Poisson law, and each tally against Pearson's chi-square. The
 * tallies share their observations, so the risk of a false alarm is divided among all these tests.
 * Counts with a fixed total scatter less than Poisson's, and fitting draws them closer still, so
 * the check errs towards agreement.
 */
public final class Agreement {
  /** Of a false alarm: half for the cells, half for the tallies. */
  private static final double RISK = 0.05;

  /** The least expected count for which chi-square holds. Smaller ones are pooled. */
  private static final double ENOUGH = 5;

  /** What the comparison comes to. */
  public enum Verdict {
    AGREES,
    DISAGREES,
    TOO_FEW;

    /** As in {@code too_few}. */
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private record Place(Tally tally, Cell cell) {}

  private final List<Tally> tallies;
  private final int cells;

  public Agreement(List<Tally> tallies) {
    this.tallies = tallies;
    cells = tallies.stream().mapToInt(it -> it.cells().size()).sum();
  }

  public Verdict verdict() {
    if (tallies.stream().anyMatch(this::differs)) {
      return Verdict.DISAGREES;
    }
    boolean telling =
        tallies.stream()
            .anyMatch(it -> it.cells().stream().mapToDouble(Cell::expected).sum() >= 4 * ENOUGH);
    return telling ? Verdict.AGREES : Verdict.TOO_FEW;
  }

  public boolean standsOut(Cell cell) {
    return chance(cell) < RISK / 2 / cells;
  }

  /** Whether a cell stands out, or the cells stray too far taken together. */
  public boolean differs(Tally tally) {
    return tally.cells().stream().anyMatch(this::standsOut)
        || chance(tally) < RISK / 2 / tallies.size();
  }

  /** The verdict in words, with the count that strays most. */
  public String sentence() {
    return switch (verdict()) {
      case TOO_FEW -> "There are too few observations to tell whether the model suits the records.";
      case AGREES -> "Observed and expected agree: no difference is clearly beyond chance.";
      case DISAGREES -> {
        Place worst = worst(tallies.stream().filter(this::differs).toList());
        yield "Observed and expected disagree by more than chance explains, most of all in \""
            + worst.tally.title()
            + "\", at "
            + gap(worst.cell)
            + ". The intervals take the model's form as right, so they understate the doubt. Try"
            + " another form, such as one that depends on age in another way, and compare the AIC.";
      }
    };
  }

  /** The same for one tally. */
  public String sentence(Tally tally) {
    return (differs(tally)
            ? "These differ by more than chance explains."
            : "No difference is clearly beyond chance.")
        + " The most marked is at "
        + gap(worst(List.of(tally)).cell)
        + ".";
  }

  private static String gap(Cell cell) {
    return cell.name()
        + ": "
        + FitWords.observed(cell.observed())
        + " observed against "
        + FitWords.expected(cell.expected())
        + " expected";
  }

  private static Place worst(List<Tally> among) {
    return among.stream()
        .flatMap(tally -> tally.cells().stream().map(cell -> new Place(tally, cell)))
        .max(Comparator.comparingDouble(it -> deviance(it.cell)))
        .orElseThrow();
  }

  /** Ranks cells whose chances are all too small to tell apart. */
  private static double deviance(Cell cell) {
    double seen = cell.observed();
    return (seen > 0 ? seen * Math.log(seen / cell.expected()) : 0) - seen + cell.expected();
  }

  /** Twice the nearer tail of the Poisson law. */
  private static double chance(Cell cell) {
    double seen = cell.observed();
    double mean = cell.expected();
    if (!(mean > 0) || Double.isInfinite(mean)) {
      return seen == mean ? 1 : 0;
    }
    return 2
        * (seen > mean
            ? Gamma.regularizedGammaP(seen, mean)
            : Gamma.regularizedGammaQ(seen + 1, mean));
  }

  private static double chance(Tally tally) {
    double statistic = 0;
    int classes = 0;
    double seen = 0;
    double mean = 0;
    for (Cell cell : tally.cells()) {
      seen += cell.observed();
      mean += cell.expected();
      if (mean >= ENOUGH && Double.isFinite(mean)) {
        statistic += (seen - mean) * (seen - mean) / mean;
        classes++;
        seen = 0;
        mean = 0;
      }
    }
    return classes == 0 ? 1 : Gamma.regularizedGammaQ(classes / 2.0, statistic / 2);
  }
}
