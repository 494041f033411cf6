package org.patina.sirius.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.patina.diagram.Tile;
import org.patina.editing.Address;
import org.patina.engine.Refusal;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Language;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.model.Asset;
import org.patina.model.Model;
import org.patina.model.Policy;
import org.patina.model.Study;
import org.patina.report.Figures;
import org.patina.report.RequirementWords;
import org.patina.report.Verdict;
import org.patina.sirius.resource.LiveText;
import org.patina.sirius.resource.Piece;
import org.patina.sirius.resource.Snapshot;
import org.patina.study.PatinaModel;
import org.patina.study.StudyResult;

/** Solves studies, stores their policies, and chooses which of them a diagram shows. */
public final class Solving {
  private static final int MOST_PROBLEMS = 5;

  private record Outcome(String text, List<StudyResult> results) {}

  static List<Study> studiesOf(EObject part) {
    if (part instanceof Study study) {
      return List.of(study);
    }
    Asset asset = EcoreUtil2.getContainerOfType(part, Asset.class);
    return ((Model) EcoreUtil.getRootContainer(part))
        .getStudies().stream().filter(it -> asset == null || asset.equals(it.getAsset())).toList();
  }

  /** Solves a study, or those of a component, a system or the model, and writes the annotations. */
  public EObject solve(EObject object) {
    return object instanceof Piece piece
        ? solve(piece.holder())
        : Edit.on(
            object, edit -> solve(LiveText.of(object).orElseThrow(), edit, studiesOf(object)));
  }

  private static void solve(LiveText live, Edit edit, List<Study> studies) {
    String text = edit.snapshot().document().text();
    String errors = listed(edit.snapshot().problems().stream().filter(Problem::isError), text);
    if (!errors.isEmpty()) {
      throw new Refusal("The model has errors, so it was not solved." + errors);
    }
    if (studies.isEmpty()) {
      throw new Refusal("There is no study to solve. Add one with the Study tool.");
    }
    List<String> names = studies.stream().map(Study::getName).toList();
    Strategies strategies = live.desk().strategies();
    Optional<Outcome> outcome = live.desk().await(doing -> run(text, names, strategies, doing));
    if (outcome.isEmpty()) {
      return;
    }
    // The file can be reloaded while the solver runs.
    if (LiveText.of(live.model()).isEmpty() || !live.editable().text().equals(text)) {
      throw new Refusal("The model changed while it was being solved. Solve it again.");
    }
    edit.replace(outcome.get().text());
    studies.forEach(study -> live.pick(study.getAsset().getName(), Optional.empty()));
    live.desk()
        .tell(
            "Solve",
            outcome.get().results().stream()
                .map(it -> summary(it, text))
                .collect(Collectors.joining("\n\n")));
  }

  /** On a parse of its own, since it runs on another thread. */
  private static Outcome run(
      String text, List<String> studies, Strategies strategies, Consumer<String> doing) {
    var model = PatinaModel.of(Language.parse(text), strategies, Map.of());
    List<StudyResult> results =
        studies.stream()
            .map(name -> model.solve(name, progress -> doing.accept(name + ": " + progress)))
            .toList();
    return new Outcome(
        model.annotated(results.stream().filter(it -> !it.hasErrors()).toList()), results);
  }

  private static String summary(StudyResult study, String text) {
    String problems = listed(study.problems().stream(), text);
    if (study.hasErrors()) {
      return "Study " + study.name() + " has no full answer, so nothing was stored." + problems;
    }
    var figures = new Figures(study.terms().orElseThrow());
    var verdict = new Verdict(study, figures);
    List<String> sentences = new ArrayList<>(List.of(verdict.recommendation()));
    sentences.addAll(new RequirementWords(figures).sentences(study.best().orElseThrow()));
    sentences.addAll(verdict.grouping());
    sentences.addAll(verdict.comparisons());
    return "Study " + study.name() + "\n" + String.join(" ", sentences) + problems;
  }

  private static String listed(Stream<Problem> problems, String text) {
    var lines = new Lines(text);
    List<Problem> all = problems.toList();
    return all.stream()
            .limit(MOST_PROBLEMS)
            .map(it -> "\n\nLine " + lines.line(it.span().offset()) + ": " + it.message())
            .collect(Collectors.joining())
        + (all.size() > MOST_PROBLEMS ? "\n\nAnd " + (all.size() - MOST_PROBLEMS) + " more." : "");
  }

  /** Lays the stored policy that a line names over the diagram. */
  public EObject showPolicy(EObject line) {
    LiveText.of(line)
        .ifPresent(
            live -> {
              Snapshot snapshot = live.snapshot();
              for (Address named : snapshot.tile(line).map(Tile::about).orElse(List.of())) {
                if (snapshot.find(named).orElse(null) instanceof Policy policy
                    && policy.getSolved() != null) {
                  live.pick(((Study) policy.eContainer()).getAsset().getName(), Optional.of(named));
                }
              }
            });
    return line;
  }
}
