package org.patina.lang.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Indicators;
import org.patina.lang.value.Mistake;
import org.patina.model.Assembly;
import org.patina.model.Operator;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Requirement;
import org.patina.model.Study;

/** Checks the {@code require} lines of a study. */
final class RequirementCheck {
  private record Limit(Requirement line, double value) {
    boolean isLower() {
      return line.getOperator() == Operator.AT_LEAST || line.getOperator() == Operator.GREATER;
    }

    boolean isStrict() {
      return line.getOperator() == Operator.LESS || line.getOperator() == Operator.GREATER;
    }

    boolean excludes(Limit other) {
      double room = isLower() ? other.value - value : value - other.value;
      return line.getIndicator().equals(other.line.getIndicator())
          && isLower() != other.isLower()
          && (room < 0 || (room == 0 && (isStrict() || other.isStrict())));
    }
  }

  private final Study study;
  private final Quantities quantities;
  private final Findings findings;

  RequirementCheck(Study study, Quantities quantities, Findings findings) {
    this.study = study;
    this.quantities = quantities;
    this.findings = findings;
  }

  void run() {
    List<Limit> limits = new ArrayList<>();
    for (Requirement line : study.getRequirements()) {
      findings.attempt(() -> limit(line)).flatMap(limit -> limit).ifPresent(limits::add);
    }
    for (int i = 0; i < limits.size(); i++) {
      Limit limit = limits.get(i);
      String indicator = "`" + limit.line.getIndicator() + "`";
      if (limits.subList(0, i).stream().anyMatch(limit::excludes)) {
        findings.add(
            Mistake.SUSPECT_REQUIREMENT,
            limit.line.getBound(),
            "No value of "
                + indicator
                + " meets both this bound and an earlier one. Change or remove one of them.");
      } else if (isBackwards(limit, limits)) {
        findings.add(
            Mistake.SUSPECT_REQUIREMENT
                .at(
                    Spans.of(limit.line, Literals.REQUIREMENT__OPERATOR),
                    "This asks for "
                        + (limit.isLower() ? "a high " : "a low ")
                        + indicator
                        + ", which rules out the better policies. Did you mean `"
                        + (limit.isLower() ? "<=" : ">=")
                        + "`?")
                .offering(limit.isLower() ? "<=" : ">="));
      }
    }
  }

  /** A rule may well demand a least number of inspections or a short life, but not failures. */
  private static boolean isBackwards(Limit limit, List<Limit> all) {
    String indicator = limit.line.getIndicator();
    return (limit.isLower() ? indicator.startsWith("failure_") : indicator.equals("availability"))
        && all.stream()
            .noneMatch(
                it -> it.line.getIndicator().equals(indicator) && it.isLower() != limit.isLower());
  }

  private Optional<Limit> limit(Requirement line) {
    String indicator = line.getIndicator();
    Span word = Spans.of(line, Literals.REQUIREMENT__INDICATOR);
    List<String> offered = Indicators.of(study);
    if (!Indicators.ALL.contains(indicator)) {
      findings.add(
          Phrases.offering(
              Mistake.UNKNOWN_INDICATOR.at(word, "There is no indicator `" + indicator + "`. "),
              indicator,
              offered));
    } else if (!offered.contains(indicator)) {
      findings.add(
          Mistake.BAD_OBJECTIVE.at(
              word,
              (study.getAsset() instanceof Assembly ? "A system" : "A study with a horizon")
                  + " has no `"
                  + indicator
                  + "`. Choose from "
                  + Phrases.listed(offered)
                  + "."));
    }
    if (line.getOperator() == Operator.EQUAL || line.getOperator() == Operator.UNEQUAL) {
      findings.add(
          Mistake.BAD_REQUIREMENT,
          line,
          Literals.REQUIREMENT__OPERATOR,
          "A requirement is a bound. Use `<=` or `>=`.");
    }
    Bound bound =
        indicator.equals("availability") || indicator.equals("failure_chance")
            ? Bound.CHANCE
            : indicator.endsWith("_cost") ? Bound.ANY : Bound.NOT_NEGATIVE;
    return quantities
        .fixed(line.getBound(), "A bound on `" + indicator + "`", bound)
        .map(value -> new Limit(line, value));
  }
}
