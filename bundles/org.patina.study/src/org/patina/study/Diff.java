package org.patina.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Document;
import org.patina.lang.diff.Change;
import org.patina.lang.diff.ModelDiff;
import org.patina.lang.problem.Problem;
import org.patina.lang.value.Mistake;
import org.patina.model.Named;
import org.patina.model.Parameter;

/**
 * What has changed between two versions of a model, and what that does to its studies.
 *
 * @param compared false if a version has syntax errors, so that no changes can be listed
 * @param stored what has happened to the {@code @solved} policies
 */
public record Diff(
    Side before,
    Side after,
    boolean compared,
    List<Change> changes,
    ModelDiff.Stored stored,
    List<DiffStudy> studies) {

  /**
   * One of the two versions.
   *
   * @param empty whether it says nothing, as where a file is added or deleted
   * @param stale how many of its {@code @solved} policies are out of date
   */
  public record Side(Optional<String> title, boolean empty, List<Problem> errors, int stale) {
    static Side of(PatinaModel model) {
      return new Side(
          model.title(),
          model
              .document()
              .model()
              .filter(it -> it.eClass().getEAllStructuralFeatures().stream().noneMatch(it::eIsSet))
              .isPresent(),
          model.problems().stream().filter(Problem::isError).toList(),
          (int)
              model.problems().stream()
                  .filter(it -> it.code().equals(Mistake.STALE_POLICY.code()))
                  .count());
    }
  }

  /**
   * What to do about the studies.
   *
   * @param set values for parameters, by their name in either version
   * @param wanted chooses studies by their name in either version
   * @param solve false to say only which studies are affected
   */
  public record Request(
      Strategies strategies, Map<String, Double> set, Predicate<String> wanted, boolean solve) {}

  /** Compares two versions, telling {@code progress} what is being solved. */
  public static Diff of(Document was, Document is, Request request, Consumer<String> progress) {
    Optional<ModelDiff> models =
        was.model().flatMap(from -> is.model().map(to -> new ModelDiff(from, to)));
    PatinaModel old = checked(was, request, it -> models.flatMap(diff -> diff.now(it)));
    PatinaModel current = checked(is, request, it -> models.flatMap(diff -> diff.formerly(it)));
    return new Diff(
        Side.of(old),
        Side.of(current),
        models.isPresent(),
        models.map(ModelDiff::changes).orElse(List.of()),
        models.map(ModelDiff::stored).orElse(new ModelDiff.Stored(0, 0, 0)),
        new DiffRun(old, current, models, request.solve, progress).studies(request.wanted));
  }

  private static PatinaModel checked(
      Document document, Request request, Function<Named, Optional<Named>> counterpart) {
    Map<String, Double> set = new HashMap<>();
    for (Parameter parameter :
        document.model().stream().flatMap(it -> it.getParameters().stream()).toList()) {
      Optional.ofNullable(request.set.get(parameter.getName()))
          .or(() -> counterpart.apply(parameter).map(it -> request.set.get(it.getName())))
          .ifPresent(value -> set.put(parameter.getName(), value));
    }
    return PatinaModel.of(document, request.strategies, set);
  }

  /** Whether anything but layout, comments and order is known to differ. */
  public boolean differs() {
    return !changes.isEmpty() || stored.differ();
  }

  /** Whether a version has errors, or a study could not be solved in full. */
  public boolean hasErrors() {
    return !before.errors().isEmpty()
        || !after.errors().isEmpty()
        || studies.stream()
            .flatMap(it -> Stream.concat(it.before().stream(), it.after().stream()))
            .anyMatch(StudyResult::hasErrors);
  }
}
