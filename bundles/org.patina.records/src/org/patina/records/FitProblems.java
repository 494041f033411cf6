package org.patina.records;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Wearing;
import org.patina.fit.Estimate;
import org.patina.fit.Estimate.Verdict;
import org.patina.fit.Likelihood.Forbidden;
import org.patina.fit.Maximum;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Severity;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.model.Dataset;
import org.patina.model.Model;
import org.patina.model.Parameter;
import org.patina.model.PatinaPackage;
import org.patina.study.Trials;

/** Puts what went wrong in a fit into words, each at its place in the {@code data} block. */
final class FitProblems {
  private static final int MOST_LISTED = 10;

  /** The validator's limit on the share of a lifetime that lies below 0. */
  private static final double STRAY_SHARE = 0.01;

  private final Dataset data;
  private final Trials trials;

  FitProblems(Dataset data, Trials trials) {
    this.data = data;
    this.trials = trials;
  }

  Problem invalidGuess(double oldest) {
    return error(
        "no-start",
        "With the starting guesses, `"
            + data.getComponent().getName()
            + "` is not valid at every age up to "
            + Numerals.brief(oldest)
            + ", the oldest in the records. Change the guesses, or keep its formulas in range with"
            + " `min` or `max`.");
  }

  Problem stuck(List<String> names) {
    return error(
        "no-start",
        listed(names)
            + " cannot change alone without making the model invalid. Where chances must add up to"
            + " 1, write one of them as the rest, as in `[1 - p, p]`.");
  }

  Problem refused(Refusal refusal) {
    return error("not-supported", refusal.reason());
  }

  Problem caveat(String words) {
    return new Problem(Severity.WARNING, "approximation", words, Spans.of(data));
  }

  List<Problem> noStart(List<Forbidden> forbidden, String table) {
    if (forbidden.isEmpty()) {
      return List.of(
          error(
              "no-start",
              "The records are all but impossible under the starting guesses, and under all that"
                  + " were tried around them. Check the time unit, and give closer guesses."));
    }
    List<Problem> listed = new ArrayList<>();
    for (Forbidden one : forbidden.subList(0, Math.min(MOST_LISTED, forbidden.size()))) {
      String asset = one.asset().isEmpty() ? "" : ", asset `" + one.asset() + "`";
      String place = "Row " + one.row() + " of " + table + asset + ": ";
      listed.add(error("forbidden-observation", place + one.reason()));
    }
    if (forbidden.size() > MOST_LISTED) {
      listed.add(
          error(
              "forbidden-observation",
              String.format(
                  Locale.ROOT,
                  "The model rules out %,d observations in all, of which these were the first %d.",
                  forbidden.size(),
                  MOST_LISTED)));
    }
    return listed;
  }

  List<Problem> of(Maximum maximum) {
    if (maximum.ending() != Maximum.Ending.CONVERGED) {
      return List.of(unfinished(maximum));
    }
    List<Problem> found = new ArrayList<>();
    Set<String> told = new HashSet<>();
    for (Estimate estimate : maximum.estimates()) {
      if (!estimate.hasInterval() && !told.contains(estimate.name())) {
        found.add(doubt(estimate));
        if (estimate.verdict() == Verdict.UNIDENTIFIED) {
          told.addAll(estimate.tiedTo());
        }
      }
    }
    trials
        .at(maximum.values())
        .map(it -> it.wearing() instanceof Wearing.Life life ? life.law().cdf(0) : 0.0)
        .filter(share -> share >= STRAY_SHARE)
        .ifPresent(share -> found.add(belowZero(share)));
    found.addAll(borrowed());
    return found;
  }

  private Problem belowZero(double share) {
    return error(
        "invalid-estimate",
        "The lifetime that fits best is 0 or less with a chance of "
            + Numerals.significant(share, 3)
            + ", and a model may have no more than 1%. Use a law that stays above 0, such as"
            + " `weibull` or `lognormal`.");
  }

  /** Blocks are fitted one by one, so one does not see what another finds. */
  private List<Problem> borrowed() {
    List<Problem> found = new ArrayList<>();
    for (Dataset other : ((Model) data.eContainer()).getDatasets()) {
      for (Parameter parameter : other.getFitted()) {
        if (!data.getFitted().contains(parameter) && trials.uses(parameter)) {
          found.add(
              caveat(
                  "This fit takes `"
                      + parameter.getName()
                      + "` as known, at its present value, while `"
                      + other.getName()
                      + "` estimates it. Fit again once that estimate is written."));
        }
      }
    }
    return found;
  }

  private Problem unfinished(Maximum maximum) {
    if (maximum.ending() == Maximum.Ending.STALLED) {
      return error(
          "not-converged",
          "The search did not converge, so these values are not estimates. Give closer guesses, or"
              + " fit fewer parameters.");
    }
    List<String> culprits =
        maximum.estimates().stream()
            .filter(it -> it.verdict() != Verdict.NOT_CONVERGED)
            .map(Estimate::name)
            .toList();
    return error(
        "no-maximum",
        "The likelihood has no maximum: it grows without end"
            + (culprits.isEmpty() ? "" : " through " + listed(culprits))
            + ", as the law piles up on single observations. Fit fewer parameters, or add records"
            + " that differ more.");
  }

  private Problem doubt(Estimate estimate) {
    String name = "`" + estimate.name() + "`";
    String along = estimate.tiedTo().isEmpty() ? "" : ", along with " + listed(estimate.tiedTo());
    return switch (estimate.verdict()) {
      case BOUNDARY ->
          warning(
              estimate,
              "at-boundary",
              name
                  + " runs to "
                  + Numerals.brief(estimate.value())
                  + ", the end of what the model and the records allow"
                  + along
                  + ", so it has no interval."
                  + bound(estimate));
      case UNBOUNDED ->
          warning(
              estimate,
              "unbounded",
              name
                  + " runs off to infinity"
                  + along
                  + ", so its value is only where the search stopped."
                  + bound(estimate)
                  + " Give it a value and take it out of `fit`, or simplify the model.");
      default -> warning(estimate, "unidentified", unidentified(estimate) + bound(estimate));
    };
  }

  private String unidentified(Estimate estimate) {
    if (!estimate.tiedTo().isEmpty()) {
      List<String> all = new ArrayList<>(List.of(estimate.name()));
      all.addAll(estimate.tiedTo());
      return "The records cannot tell "
          + listed(all)
          + " apart: only a combination of them counts. Give one a value and take it out of `fit`.";
    }
    return trials.uses(data.getFitted().get(index(estimate)))
        ? "The records do not pin down `"
            + estimate.name()
            + "`: very different values explain them about as well. Add records that bear on it,"
            + " or take it out of `fit`."
        : "Neither the deterioration nor the readings of `"
            + data.getComponent().getName()
            + "` use `"
            + estimate.name()
            + "`, so the records say nothing of it. Take it out of `fit`.";
  }

  private static String bound(Estimate estimate) {
    if (estimate.low().isPresent() == estimate.high().isPresent()) {
      return "";
    }
    double bound = estimate.low().orElseGet(() -> estimate.high().getAsDouble());
    return " With 95% confidence it is "
        + (estimate.low().isPresent() ? "above " : "below ")
        + Numerals.significant(bound, FitWriting.digits(bound, bound - estimate.value()))
        + ".";
  }

  static String listed(List<String> names) {
    List<String> quoted = names.stream().map(name -> "`" + name + "`").toList();
    int last = quoted.size() - 1;
    return last < 1
        ? String.join("", quoted)
        : quoted.stream().limit(last).collect(Collectors.joining(", "))
            + " and "
            + quoted.get(last);
  }

  private int index(Estimate estimate) {
    return data.getFitted().stream().map(Parameter::getName).toList().indexOf(estimate.name());
  }

  private Problem warning(Estimate estimate, String code, String message) {
    Span place = Spans.of(data, PatinaPackage.Literals.DATASET__FITTED, index(estimate));
    return new Problem(Severity.WARNING, code, message, place);
  }

  private Problem error(String code, String message) {
    return new Problem(Severity.ERROR, code, message, Spans.of(data));
  }
}
