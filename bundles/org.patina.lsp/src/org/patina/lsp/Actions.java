package org.patina.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;
import org.patina.lang.ide.QuickFixes;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;

/** The quick fixes on some lines, and the commands of a study for an editor that has no lenses. */
record Actions(Checkup checkup, Range asked, Editor editor) {
  /** Each fix is worked out in full, so a selection of a whole file gets only the first. */
  private static final int MOST_PROBLEMS = 20;

  /**
   * Those of the kinds wanted.
   *
   * @param only absent if any kind will do
   */
  List<Either<Command, CodeAction>> of(@Nullable List<String> only) {
    Stream<CodeAction> fixes =
        checkup.problems().stream()
            .filter(it -> isAsked(it.span()))
            .limit(MOST_PROBLEMS)
            .flatMap(this::fixes);
    return Stream.concat(fixes, checkup.studies().stream().flatMap(this::commands))
        .filter(action -> only == null || only.contains(action.getKind()))
        .filter(action -> editor.takesCodeActions() || action.getCommand() != null)
        .<Either<Command, CodeAction>>map(
            action ->
                editor.takesCodeActions()
                    ? Either.forRight(action)
                    : Either.forLeft(action.getCommand()))
        .toList();
  }

  private Stream<CodeAction> fixes(Problem problem) {
    Revision revision = checkup.revision();
    return QuickFixes.of(revision.document(), problem).stream()
        .map(
            fix -> {
              CodeAction action = curing(fix.label(), List.of(problem));
              action.setEdit(editor.edit(revision, fix.edits()));
              return action;
            });
  }

  private Stream<CodeAction> commands(Checkup.Subject study) {
    var target = new Target(checkup.revision().uri(), study.name());
    List<Problem> stale = study.stale().stream().filter(it -> isAsked(it.span())).toList();
    boolean onName = isAsked(study.place()) && !study.basis().isEmpty();
    var actions = new ArrayList<CodeAction>();
    if (onName) {
      actions.add(running(target.solve("Solve " + study.name()), List.of()));
    }
    if (editor.appliesEdits() && (onName || !stale.isEmpty())) {
      actions.add(running(target.store("Solve and store " + study.name()), stale));
    }
    return actions.stream();
  }

  private CodeAction running(Command command, List<Problem> cured) {
    CodeAction action = curing(command.getTitle(), cured);
    action.setCommand(command);
    return action;
  }

  private CodeAction curing(String title, List<Problem> problems) {
    var action = new CodeAction(title);
    action.setKind(problems.isEmpty() ? CodeActionKind.Source : CodeActionKind.QuickFix);
    action.setDiagnostics(
        problems.stream().map(it -> OpenFiles.diagnostic(checkup.revision().text(), it)).toList());
    return action;
  }

  /** The caret may be anywhere on the line. */
  private boolean isAsked(Span span) {
    Range range = checkup.revision().text().range(span);
    return range.getStart().getLine() <= asked.getEnd().getLine()
        && range.getEnd().getLine() >= asked.getStart().getLine();
  }
}
