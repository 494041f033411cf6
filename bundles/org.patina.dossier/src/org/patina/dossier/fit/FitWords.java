package org.patina.dossier.fit;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.patina.engine.Numerals;
import org.patina.fit.Estimate;
import org.patina.fit.Likelihood.Tally;
import org.patina.lang.value.Values;
import org.patina.records.FitResult;
import org.patina.report.Figures;
import org.patina.study.PatinaModel;

/** A fit's figures, for people. */
public final class FitWords {
  private static final int DIGITS = 4;

  private FitWords() {}

  public static String title(FitResult fit) {
    return "Data " + fit.name() + " of " + fit.component();
  }

  public static String timeUnit(PatinaModel model) {
    return Values.of(model.document().model().orElseThrow(), Map.of()).units().name();
  }

  /** Whether the search found a best value for it, and did not merely stop there. */
  public static boolean hasValue(Estimate estimate) {
    return estimate.hasInterval() || estimate.verdict() == Estimate.Verdict.BOUNDARY;
  }

  /** Where the search merely stopped, the value is in brackets. */
  public static String value(Estimate estimate) {
    String number = number(estimate.value(), estimate);
    return hasValue(estimate) ? number : "(" + number + ")";
  }

  /** As in "0.1114 to 0.1468", or why there is no interval. */
  public static String interval(Estimate estimate) {
    if (estimate.hasInterval()) {
      return number(estimate.low().orElseThrow(), estimate)
          + " to "
          + number(estimate.high().orElseThrow(), estimate);
    }
    String none = "none: " + estimate.remark();
    if (estimate.low().isPresent()) {
      return none + "; above " + number(estimate.low().getAsDouble(), estimate);
    }
    return estimate.high().isPresent()
        ? none + "; below " + number(estimate.high().getAsDouble(), estimate)
        : none;
  }

  /** A value of this parameter, with digits enough to tell the ends of its interval apart. */
  public static String number(double value, Estimate estimate) {
    double width = width(estimate);
    int digits = DIGITS;
    while (width > 0
        && digits < 15
        && Math.abs(estimate.value()) > width * Math.pow(10, digits - 2)) {
      digits++;
    }
    return Figures.number(value, digits);
  }

  /** Of the interval, or from the value to a one-sided bound; 0 if there is neither. */
  public static double width(Estimate estimate) {
    return estimate.high().orElse(estimate.value()) - estimate.low().orElse(estimate.value());
  }

  /** What a reader must know to read the table of estimates. */
  public static String key(FitResult fit, String timeUnit) {
    return "The time unit is "
        + timeUnit
        + "."
        + (fit.estimates().stream().allMatch(FitWords::hasValue)
            ? ""
            : " A value in brackets is only where the search stopped.");
  }

  /** The log-likelihood and the AIC, if the search reached the highest point. */
  public static Optional<String> quality(FitResult fit) {
    if (!fit.converged() || fit.logLikelihood().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%sThe log-likelihood is %,.2f, and the AIC %,.2f. Of two models of the same records, the one with the lower AIC is the better.",
            fit.estimates().isEmpty()
                ? "With no `fit` line, the model's own values are judged. "
                : "",
            fit.logLikelihood().getAsDouble(),
            fit.aic().orElseThrow()));
  }

  /** Those that have something in them. */
  public static List<Tally> tallies(FitResult fit) {
    return fit.tallies().stream().filter(it -> !it.cells().isEmpty()).toList();
  }

  /** A rounded reading may count in part towards several classes. */
  public static String observed(double count) {
    boolean whole = Math.abs(count - Math.rint(count)) < 1e-6;
    return String.format(Locale.ROOT, whole ? "%,.0f" : "%,.1f", count);
  }

  public static String expected(double count) {
    return count > 0 && count < 0.05
        ? Numerals.significant(count, 1)
        : String.format(Locale.ROOT, "%,.1f", count);
  }
}
