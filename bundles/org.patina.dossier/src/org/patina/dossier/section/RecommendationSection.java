package org.patina.dossier.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patina.dossier.page.Block;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.evaluation.Indicator;
import org.patina.report.Figures;
import org.patina.report.RequirementWords;
import org.patina.report.Verdict;
import org.patina.study.Result;
import org.patina.study.StudyResult;
import org.patina.study.Terms;

/** What to do, what it costs, and what it saves. */
public final class RecommendationSection {
  private static final String RUN_TO_FAILURE = "run_to_failure";

  private final Subject subject;
  private final Figures figures;
  private final Result best;
  private final List<Block.Headline> headlines = new ArrayList<>();
  private final List<String> sentences = new ArrayList<>();
  private final List<Block> warnings = new ArrayList<>();

  private RecommendationSection(Subject subject) {
    this.subject = subject;
    figures = subject.figures();
    best = subject.result();
  }

  public static List<Block> of(Subject subject) {
    return new RecommendationSection(subject).blocks();
  }

  /** A line for a table of studies: the policy, and what it achieves. */
  public static List<String> gist(Subject subject) {
    Result best = subject.result();
    return List.of(
        Titles.capital(Titles.of(best))
            + (best.bound() ? " (a bound)" : "")
            + ": "
            + Titles.summary(best, subject.figures()),
        subject.figures().value(best.value()));
  }

  private List<Block> blocks() {
    StudyResult study = subject.study();
    cost();
    requirements();
    study.baseline().filter(it -> !it.equals(best)).ifPresent(it -> against(Titles.of(it), it));
    if (subject.isOfSystem()) {
      grouping();
    } else {
      runningToFailure();
    }
    nextBest();
    if (figures.terms().goal() != Terms.Goal.AVAILABILITY) {
      Optional.ofNullable(best.indicators().get(Indicator.AVAILABILITY))
          .filter(it -> it < 1)
          .ifPresent(
              it ->
                  headlines.add(
                      new Block.Headline(
                          "Availability", Figures.availability(it), "of the time working")));
    }
    if (best.bound()) {
      warnings.add(new Block.Warning(new Verdict(study, figures).boundSentence(best)));
    }
    if (study.hasErrors()) {
      warnings.add(
          new Block.Warning("Part of this study has no answer, so there may be a better policy."));
    }
    study.problems().stream()
        .filter(it -> !BasisSection.isApproximation(it))
        .forEach(it -> warnings.add(new Block.Warning(it.message())));
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Sentences(advice()));
    blocks.add(new Block.Headlines(List.copyOf(headlines)));
    blocks.add(new Block.Sentences(String.join(" ", sentences)));
    blocks.addAll(warnings);
    return blocks;
  }

  private String advice() {
    String name = Titles.of(best) + Verdict.chosen(best);
    String lead;
    if (!best.compliance().isMet()) {
      lead = "No policy was found that meets what is required. The closest is " + name;
    } else if (best.bound()) {
      lead = "The most that can be had comes from " + name;
    } else if (best.search().isEmpty()) {
      lead =
          subject.study().results().size() == 1 ? "This report prices " + name : "Keep to " + name;
    } else {
      lead =
          "We recommend "
              + (isRunToFailure(best) ? "running to failure" + Verdict.chosen(best) : name);
    }
    return lead + ": " + Titles.summary(best, figures) + ".";
  }

  private void cost() {
    Optional<Double> average = Optional.ofNullable(best.indicators().get(Indicator.AVERAGE_COST));
    Optional<String> yearly = average.map(it -> figures.money(figures.perPeriod(it)));
    String period = "per " + figures.period();
    switch (figures.terms().goal()) {
      case AVERAGE_COST -> {
        String amount = figures.money(figures.perPeriod(best.value()));
        headlines.add(
            new Block.Headline(
                "Cost " + period,
                amount,
                figures.addsYear() ? figures.perUnit(best.value()) : "in the long run"));
        sentences.add("In the long run this costs " + amount + " " + period + ".");
        return;
      }
      case TOTAL_COST -> {
        String interest = figures.terms().interest();
        headlines.add(
            new Block.Headline(
                figures.totalName(),
                figures.money(best.value()),
                "over " + figures.horizon() + (interest.isEmpty() ? "" : ", at " + interest)));
        sentences.add("From new, the costs come to " + figures.value(best.value()) + ".");
        return;
      }
      case DISCOUNTED_COST -> {
        String interest = figures.terms().interest();
        headlines.add(
            new Block.Headline(
                "Present value", figures.money(best.value()), "of all costs, at " + interest));
        sentences.add(
            "From new, all future costs come to "
                + figures.money(best.value())
                + " in today's money, discounted at "
                + interest
                + ".");
      }
      case AVAILABILITY -> {
        headlines.add(
            new Block.Headline(
                "Availability", figures.bareValue(best.value()), "of the time working"));
        sentences.add(
            "The component then works " + figures.bareValue(best.value()) + " of the time.");
      }
    }
    yearly.ifPresent(
        it -> {
          headlines.add(new Block.Headline("Cost " + period, it, "in the long run"));
          sentences.add("In the long run it costs " + it + " " + period + ".");
        });
  }

  private void requirements() {
    var words = new RequirementWords(figures);
    sentences.addAll(words.sentences(best));
    for (Compliance.Check check : best.compliance().checks()) {
      if (check.requirement().indicator() != Indicator.AVAILABILITY) {
        headlines.add(
            new Block.Headline(
                check.isMet() ? "Requirement met" : "Requirement missed",
                words.achieved(check),
                words.demand(check.requirement())));
      }
    }
  }

  private void grouping() {
    Double alone = best.figures().get("alone");
    if (alone != null && best.compliance().checks().isEmpty()) {
      against("treating each part alone", alone);
    }
  }

  private void runningToFailure() {
    if (isRunToFailure(best)) {
      return;
    }
    Optional<Result> idle =
        subject.study().results().stream()
            .filter(RecommendationSection::isRunToFailure)
            .findFirst()
            .or(() -> subject.read().solveWith(subject.study().name(), RUN_TO_FAILURE));
    if (idle.isEmpty()) {
      sentences.add(
          subject.result().subject().blueprint().noticed() < 1
              ? "There is no comparison with running to failure, because a failure can stay hidden."
              : "Running to failure could not be priced for this model.");
    } else if (idle.get().compliance().isMet() && isBetter(idle.get().value(), best.value())) {
      warnings.add(
          new Block.Warning(
              "Running to failure, which this study leaves out, would do better: it "
                  + figures.advantage(idle.get().value(), best.value())
                  + "."));
    } else {
      against("running to failure", idle.get());
    }
  }

  private void nextBest() {
    subject.study().results().stream()
        .filter(it -> !it.equals(best) && !it.bound() && it.compliance().isMet())
        .findFirst()
        .filter(it -> !isRunToFailure(it) && !subject.study().baseline().equals(Optional.of(it)))
        .ifPresent(
            it ->
                sentences.add(
                    Result.isTie(best.value(), it.value())
                        ? Titles.capital(Titles.of(it)) + " does just as well."
                        : "Against the next best, "
                            + Titles.of(it)
                            + ", it "
                            + figures.advantage(best.value(), it.value())
                            + "."));
  }

  private void against(String name, Result other) {
    if (other.compliance().isMet()) {
      against(name, other.value());
    } else {
      sentences.add(
          Titles.capital(name)
              + " misses "
              + new RequirementWords(figures).missed(other.compliance())
              + ".");
    }
  }

  private void against(String name, double other) {
    if (!isBetter(best.value(), other)) {
      headlines.add(new Block.Headline("Saving over " + name, "None", "it does as well"));
      sentences.add(Titles.capital(name) + " does just as well.");
      return;
    }
    sentences.add("Against " + name + ", it " + figures.advantage(best.value(), other) + ".");
    double gap = Math.abs(other - best.value());
    String share = other > 0 ? ", or " + Figures.percent(gap / other) : "";
    headlines.add(
        switch (figures.terms().goal()) {
          case AVERAGE_COST ->
              new Block.Headline(
                  "Saving over " + name,
                  figures.money(figures.perPeriod(gap)),
                  "per " + figures.period() + share);
          case DISCOUNTED_COST, TOTAL_COST ->
              new Block.Headline(
                  "Saving over " + name, figures.money(gap), figures.totalled() + share);
          case AVAILABILITY ->
              new Block.Headline(
                  "Gain over " + name,
                  Figures.percent(gap / (1 - other)),
                  "less time out of service");
        });
  }

  private boolean isBetter(double one, double other) {
    boolean higher = figures.terms().goal() == Terms.Goal.AVAILABILITY;
    return !Result.isTie(one, other) && (one > other) == higher;
  }

  private static boolean isRunToFailure(Result result) {
    return result.search().filter(it -> it.strategy().name().equals(RUN_TO_FAILURE)).isPresent();
  }
}
