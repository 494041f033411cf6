package org.patina.lsp;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Range;
import org.patina.lang.problem.Problem;
import org.patina.report.Figures;
import org.patina.report.Printable;
import org.patina.report.Verdict;
import org.patina.study.StudyResult;

/** Shows beside each study what solving it gives, and what is stored in it. */
final class Lenses {
  private static final int LONGEST_TITLE = 160;

  private final Editor editor;
  private final OpenFiles files;
  private final Solving solving;

  Lenses(Editor editor, OpenFiles files, Solving solving) {
    this.editor = editor;
    this.files = files;
    this.solving = solving;
  }

  CompletableFuture<List<? extends CodeLens>> of(String uri) {
    OpenFile file = files.get(uri);
    return file.checkup()
        .thenApply(
            checkup -> {
              solving.catchUp(file, checkup);
              return checkup.studies().stream()
                  .flatMap(study -> lenses(file, checkup.revision(), study))
                  .toList();
            });
  }

  /** Waits for the end of a run, which is limited, since nobody asked for it. */
  CompletableFuture<CodeLens> resolve(CodeLens lens) {
    if (lens.getCommand() != null) {
      return CompletableFuture.completedFuture(lens);
    }
    Target target = Target.of(lens.getData() instanceof Iterable<?> parts ? parts : List.of());
    return files
        .find(target.uri())
        .map(file -> file.runs.get(target.study()))
        .map(Run::end)
        .orElseGet(() -> CompletableFuture.completedFuture(Run.Halt.EDITED))
        .thenApply(outcome -> new CodeLens(lens.getRange(), target.solve(title(outcome)), null));
  }

  private Stream<CodeLens> lenses(OpenFile file, Revision revision, Checkup.Subject study) {
    Range range = revision.text().range(study.place());
    var target = new Target(revision.uri(), study.name());
    if (study.basis().isEmpty()) {
      return Stream.of(new CodeLens(range, target.solve("Not solved: the model has errors"), null));
    }
    Optional<Run> run = Solving.runOf(file, study);
    Optional<Run> running = run.filter(it -> it.outcome().isEmpty());
    CodeLens result;
    if (running.isEmpty()) {
      result =
          new CodeLens(
              range, target.solve(title(run.flatMap(Run::outcome).orElse(Run.Halt.SLOW))), null);
    } else if (editor.refreshesLenses() || running.get().isAsked()) {
      String doing = running.get().doing();
      result =
          new CodeLens(
              range,
              target.stop(brief("Solving" + (doing.isEmpty() ? "" : ": " + doing) + "... Stop")),
              null);
    } else {
      // This editor would never ask again, but it does wait for a lens without a title.
      result = new CodeLens(range, null, target.arguments());
    }
    String stored =
        study.stored().isEmpty()
            ? "Solve and store"
            : study.stored() + (study.fresh() ? "" : ". Solve and store");
    return study.stored().isEmpty() && !editor.appliesEdits()
        ? Stream.of(result)
        : Stream.of(result, new CodeLens(range, target.store(brief(stored)), null));
  }

  private static String title(Run.Outcome outcome) {
    if (outcome instanceof Run.Answer answer) {
      return brief(summary(answer.result()));
    } else if (outcome instanceof Run.Failure failure) {
      return brief("Not solved: " + failure.message());
    }
    return outcome == Run.Halt.SLOW ? "Too slow to solve as you type. Solve" : "Solve";
  }

  private static String summary(StudyResult study) {
    if (study.best().isEmpty()) {
      return "Not solved"
          + study.problems().stream()
              .min(Comparator.comparing(Problem::severity))
              .map(problem -> ": " + problem.message())
              .orElse("");
    }
    String advice = new Verdict(study, new Figures(study.terms().orElseThrow())).recommendation();
    int count = study.problems().size();
    String noun = study.hasErrors() ? " problem" : " warning";
    // What casts doubt on a figure comes first, where no narrow window cuts it off.
    return (count == 0 ? "" : count + noun + (count == 1 ? ". " : "s. "))
        + advice.substring(0, advice.length() - 1);
  }

  /** Cuts between words, so never within a figure. */
  private static String brief(String title) {
    String line = Printable.of(title.replace('\n', ' '));
    return line.length() <= LONGEST_TITLE
        ? line
        : line.substring(0, line.lastIndexOf(' ', LONGEST_TITLE) + 1) + "...";
  }
}
