package org.patina.lsp;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.scoping.Spans;
import org.patina.lang.value.Mistake;
import org.patina.model.PatinaPackage.Literals;
import org.patina.model.Study;
import org.patina.report.Figures;
import org.patina.report.Ranking;
import org.patina.study.Meaning;
import org.patina.study.PatinaModel;
import org.patina.study.StoredPolicy;
import org.patina.study.StoredPolicy.Standing;

/** What checking one revision found. It holds no part of the model, so any thread may read it. */
record Checkup(Revision revision, List<Problem> problems, List<Subject> studies) {
  /**
   * A study.
   *
   * @param place where its name is written
   * @param basis all that its results depend on; empty if the model has errors
   * @param stored what to say of its best stored policy; empty if it has none
   * @param fresh whether every stored policy still answers the study
   * @param stale the warnings on those that do not
   */
  record Subject(
      String name,
      Span place,
      List<String> basis,
      String stored,
      boolean fresh,
      List<Problem> stale) {}

  static Checkup of(Revision revision, PatinaModel checked) {
    List<Subject> studies =
        checked
            .document()
            .model()
            .map(model -> model.getStudies().stream().map(study -> subject(study, checked)))
            .orElseGet(() -> sketched(revision))
            .toList();
    return new Checkup(revision, checked.problems(), studies);
  }

  static List<String> basis(PatinaModel model, String study) {
    return model.hasErrors() || !model.studyNames().contains(study)
        ? List.of()
        : model
            .meaning(study)
            .map(Meaning::parts)
            .orElseGet(() -> List.of(model.document().text()));
  }

  Optional<Subject> study(String name) {
    return studies.stream().filter(it -> it.name.equals(name)).findFirst();
  }

  /** Lenses stay in place while a line is half typed, or the text would jump. */
  private static Stream<Subject> sketched(Revision revision) {
    return revision.symbols().sketch().words().stream()
        .filter(word -> word.role().fills(Literals.NAMED__NAME) && word.role().isIn(Literals.STUDY))
        .map(word -> new Subject(word.text(), word.span(), List.of(), "", false, List.of()));
  }

  private static Subject subject(Study study, PatinaModel model) {
    String name = study.getName();
    List<StoredPolicy> stored = model.hasErrors() ? List.of() : model.stored(name);
    boolean fresh = stored.stream().allMatch(it -> it.standing() == Standing.FRESH);
    Set<Span> annotations =
        study.getPolicies().stream()
            .filter(policy -> policy.getSolved() != null)
            .map(policy -> Spans.firstWord(policy.getSolved()))
            .collect(Collectors.toSet());
    return new Subject(
        name,
        Spans.of(study),
        basis(model, name),
        stored.isEmpty() ? "" : told(study, stored.get(0), fresh),
        fresh,
        model.problems().stream()
            .filter(
                it ->
                    it.code().equals(Mistake.STALE_POLICY.code())
                        && annotations.contains(it.span()))
            .toList());
  }

  private static String told(Study study, StoredPolicy best, boolean allFresh) {
    Optional<StoredPolicy.Compiled> sound = best.meaning().filter(it -> it.value().isPresent());
    if (best.standing() != Standing.FRESH) {
      // The objective may have changed too, so the old value gets no unit.
      return "Stored, stale: "
          + best.name()
          + study.getPolicies().stream()
              .filter(it -> it.getSolved() != null && it.getName().equals(best.name()))
              .findFirst()
              .map(it -> it.getSolved().getValue())
              .filter(Double::isFinite)
              .map(value -> ", which was at " + Figures.number(value))
              .orElse("");
    }
    return (allFresh ? "Stored, fresh: " : "Stored, partly stale: ")
        + best.name()
        + sound.map(Checkup::worth).orElse("");
  }

  private static String worth(StoredPolicy.Compiled policy) {
    return (policy.given().isEmpty() ? "" : " with " + Ranking.assignments(policy.given()))
        + ", at "
        + new Figures(policy.terms()).value(policy.value().orElseThrow())
        + (policy.bound() ? ", a bound" : "")
        + (policy.compliance().filter(it -> !it.isMet()).isPresent()
            ? ", missing a requirement"
            : "");
  }
}
