package org.patina.report;

import java.util.ArrayList;
import java.util.List;
import org.patina.engine.Names;
import org.patina.engine.Numerals;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.constraint.Requirement;
import org.patina.engine.evaluation.Indicator;
import org.patina.study.Result;

/** Says what a study requires, and how a policy stands to it. */
public record RequirementWords(Figures figures) {
  private static final int FEWEST_DIGITS = 4;
  private static final int MOST_DIGITS = 12;

  /** As in "availability of at least 99%". */
  public String demand(Requirement requirement) {
    String side =
        switch (requirement.comparison()) {
          case LESS -> " below ";
          case AT_MOST -> " of at most ";
          case GREATER -> " above ";
          case AT_LEAST -> " of at least ";
        };
    return name(requirement.indicator())
        + side
        + amount(requirement.indicator(), requirement.bound(), MOST_DIGITS / 2);
  }

  /** The policy's own figure, with enough digits to tell a miss from the bound. */
  public String achieved(Compliance.Check check) {
    Indicator indicator = check.requirement().indicator();
    if (check.achieved().isEmpty()) {
      return "none";
    }
    double figure = check.achieved().getAsDouble();
    int digits = FEWEST_DIGITS;
    // Rounding must not carry the figure across the bound.
    while (digits < MOST_DIGITS
        && (check
                .requirement()
                .comparison()
                .holds(Numerals.rounded(figure, digits), check.requirement().bound())
            != check.isMet())) {
      digits++;
    }
    return amount(indicator, figure, digits);
  }

  /** As in "the required availability of at least 99% (it has 98.7%)". */
  public String missed(Compliance compliance) {
    return listed(compliance.checks().stream().filter(it -> !it.isMet()).toList());
  }

  /** How a result stands to the requirements, and what they cost. Empty if there are none. */
  public List<String> sentences(Result result) {
    Compliance compliance = result.compliance();
    List<String> sentences = new ArrayList<>();
    List<Compliance.Check> met =
        compliance.checks().stream().filter(Compliance.Check::isMet).toList();
    if (!compliance.isMet()) {
      sentences.add("It misses " + missed(compliance) + ".");
    }
    if (!met.isEmpty()) {
      sentences.add("It meets " + listed(met) + ".");
    }
    if (compliance.isMet() && compliance.unconstrained().isPresent() && !met.isEmpty()) {
      double free = compliance.unconstrained().getAsDouble();
      var objective = result.priced().objective();
      sentences.add(
          Result.isTie(free, result.value())
                  || objective.badness(free) > objective.badness(result.value())
              ? "Meeting that costs nothing extra."
              : "With nothing required, the same strategy "
                  + figures.advantage(free, result.value())
                  + ".");
    }
    return sentences;
  }

  private String listed(List<Compliance.Check> checks) {
    return Names.joined(
        checks.stream()
            .map(
                it -> "the required " + demand(it.requirement()) + " (it has " + achieved(it) + ")")
            .toList(),
        "and");
  }

  private static String name(Indicator indicator) {
    return switch (indicator) {
      case UPTIME -> "time working in a life";
      case INSPECTIONS -> "number of inspections";
      default -> indicator.key().replace('_', ' ');
    };
  }

  private String amount(Indicator indicator, double figure, int digits) {
    String number = Numerals.significant(figure, digits);
    String perUnit = " per " + figures.terms().timeUnit();
    return switch (indicator) {
      case AVAILABILITY, FAILURE_CHANCE -> Numerals.significant(100 * figure, digits) + "%";
      case FAILURE_RATE -> number + perUnit;
      case CYCLE_LENGTH, EXPECTED_LIFE, UPTIME -> number + figures.time(2).substring(1);
      case INSPECTIONS -> number;
      default -> (number + " " + figures.currency()).strip() + perUnit;
    };
  }
}
