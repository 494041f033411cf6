package org.patina.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.patina.lang.diff.ModelDiff;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.Study;
import org.patina.study.DiffStudy.Pair;
import org.patina.study.DiffStudy.Status;

/**
 * Solves the studies that a change affects, in both versions, and sets the results side by side.
 */
final class DiffRun {
  private final PatinaModel old;
  private final PatinaModel current;
  private final Optional<ModelDiff> models;
  private final boolean solve;
  private final Consumer<String> progress;

  DiffRun(
      PatinaModel old,
      PatinaModel current,
      Optional<ModelDiff> models,
      boolean solve,
      Consumer<String> progress) {
    this.old = old;
    this.current = current;
    this.models = models;
    this.solve = solve;
    this.progress = progress;
  }

  /** In the order of the new version, and then those that were removed. */
  List<DiffStudy> studies(Predicate<String> wanted) {
    List<DiffStudy> studies = new ArrayList<>();
    for (Study study : studiesOf(current)) {
      Study former = (Study) models.flatMap(it -> it.formerly(study)).orElse(null);
      if (wanted.test(study.getName()) || (former != null && wanted.test(former.getName()))) {
        studies.add(compare(former, study));
      }
    }
    for (Study study : studiesOf(old)) {
      if (models.flatMap(it -> it.now(study)).isEmpty() && wanted.test(study.getName())) {
        studies.add(compare(study, null));
      }
    }
    return List.copyOf(studies);
  }

  private static List<Study> studiesOf(PatinaModel model) {
    return model.document().model().<List<Study>>map(Model::getStudies).orElse(List.of());
  }

  private DiffStudy compare(@Nullable Study was, @Nullable Study is) {
    String name = Objects.requireNonNull(is == null ? was : is).getName();
    Status status = status(was, is);
    boolean needed = solve && status != Status.UNAFFECTED;
    Optional<StudyResult> before = needed ? solve(old, was, "old") : Optional.empty();
    Optional<StudyResult> after = needed ? solve(current, is, "new") : Optional.empty();
    Optional<String> obstacle =
        before
            .flatMap(StudyResult::terms)
            .flatMap(from -> after.flatMap(StudyResult::terms).flatMap(to -> obstacle(from, to)));
    Result oldBest = before.flatMap(StudyResult::best).orElse(null);
    Result newBest = after.flatMap(StudyResult::best).orElse(null);
    List<Pair> results = new ArrayList<>();
    Optional<Pair> best = Optional.empty();
    Optional<DiffStudy.Kept> kept = Optional.empty();
    if (was != null && is != null && oldBest != null && newBest != null) {
      var translation = new DiffTranslation(was, is, models.orElseThrow());
      List<Result> left = new ArrayList<>(before.orElseThrow().results());
      for (Result result : after.orElseThrow().results()) {
        Result former =
            left.stream().filter(it -> stems(result, is, it, was)).findFirst().orElse(null);
        left.removeIf(it -> former != null && it.line() == former.line());
        results.add(
            former == null
                ? alone(null, result)
                : pair(former, result, true, obstacle, translation));
      }
      left.forEach(result -> results.add(alone(result, null)));
      boolean same = stems(newBest, is, oldBest, was);
      best = Optional.of(pair(oldBest, newBest, same, obstacle, translation));
      progress.accept("pricing the old recommendation of " + name);
      kept =
          Optional.of(new DiffKeeping(old, was, current, is, translation).price(oldBest, newBest));
    } else if (oldBest != null || newBest != null) {
      before.ifPresent(it -> it.results().forEach(result -> results.add(alone(result, null))));
      after.ifPresent(it -> it.results().forEach(result -> results.add(alone(null, result))));
      best = Optional.of(results.get(0));
    }
    Optional<String> formerName =
        Optional.ofNullable(was).map(Named::getName).filter(it -> !it.equals(name));
    return new DiffStudy(
        name, formerName, status, before, after, obstacle, best, List.copyOf(results), kept);
  }

  private Status status(@Nullable Study was, @Nullable Study is) {
    if (models.isPresent() && (was == null || is == null)) {
      return was == null ? Status.ADDED : Status.REMOVED;
    } else if (was == null || is == null || old.hasErrors() || current.hasErrors()) {
      return Status.UNKNOWN;
    }
    return models.orElseThrow().sameQuestion(was, old.set(), is, current.set())
        ? Status.UNAFFECTED
        : Status.AFFECTED;
  }

  private Optional<StudyResult> solve(PatinaModel model, @Nullable Study study, String version) {
    if (study == null || model.hasErrors()) {
      return Optional.empty();
    }
    String what = "solving the " + version + " " + study.getName() + ": ";
    return Optional.of(model.solve(study.getName(), doing -> progress.accept(what + doing)));
  }

  /** Whether two results are those of one line of the study. */
  private boolean stems(Result result, Study is, Result former, Study was) {
    Entrant entrant = Entrant.of(is, current.strategies()).get(result.line());
    Entrant earlier = Entrant.of(was, old.strategies()).get(former.line());
    ModelDiff diff = models.orElseThrow();
    if (entrant instanceof Entrant.Own own) {
      return earlier instanceof Entrant.Own other
          && diff.formerly(own.policy()).equals(Optional.of(other.policy()));
    }
    return entrant instanceof Entrant.Searched searched
        && earlier instanceof Entrant.Searched other
        && ((searched.call().isPresent() && other.call().isPresent())
            ? diff.formerly(searched.call().get(), was).equals(other.call())
            : searched.name().equals(other.name()));
  }

  private static Optional<String> obstacle(Terms from, Terms to) {
    if (from.goal() != to.goal()) {
      return Optional.of("the objective differs");
    } else if (to.horizon().isPresent() && !Result.isTie(years(from), years(to))) {
      return Optional.of("the horizon differs");
    } else if (!from.interest().equals(to.interest())) {
      return Optional.of("the interest differs");
    } else if (to.goal() != Terms.Goal.AVAILABILITY && !from.currency().equals(to.currency())) {
      return Optional.of("the currency differs");
    }
    return to.goal() == Terms.Goal.AVERAGE_COST && !from.timeUnit().equals(to.timeUnit())
        ? Optional.of("the time unit differs")
        : Optional.empty();
  }

  private static double years(Terms terms) {
    return terms.horizon().orElseThrow() / terms.unitsPerYear().orElse(1);
  }

  private static Pair alone(@Nullable Result before, @Nullable Result after) {
    return new Pair(
        Optional.ofNullable(before),
        Optional.ofNullable(after),
        false,
        OptionalDouble.empty(),
        before == null ? List.of() : before.rules(),
        after == null ? List.of() : after.rules());
  }

  private static Pair pair(
      Result before,
      Result after,
      boolean sameEntrant,
      Optional<String> obstacle,
      DiffTranslation translation) {
    List<String> olds = RuleText.of(before.instructions());
    List<String> news = RuleText.of(after.instructions());
    DiffRules rules =
        translation.convertsTimes() || !DiffTranslation.hasTimes(before.instructions())
            ? DiffRules.of(olds, RuleText.of(translation.renamed(before.instructions())), news)
            : new DiffRules(olds, news);
    double change =
        Result.isTie(before.value(), after.value()) ? 0 : after.value() - before.value();
    return new Pair(
        Optional.of(before),
        Optional.of(after),
        sameEntrant,
        obstacle.isPresent() ? OptionalDouble.empty() : OptionalDouble.of(change),
        rules.gone(),
        rules.come());
  }
}
