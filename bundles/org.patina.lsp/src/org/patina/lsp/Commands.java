package org.patina.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.patina.engine.Refusal;
import org.patina.engine.solving.Strategies;
import org.patina.lang.edit.TextEdit;
import org.patina.report.Figures;
import org.patina.report.Verdict;
import org.patina.study.PatinaModel;
import org.patina.study.StudyResult;

/** Solves a study at the user's wish, and tells the result or stores it in the editor's text. */
final class Commands {
  private final Editor editor;
  private final OpenFiles files;
  private final Solving solving;
  private final Requests requests;
  private final Strategies strategies;

  Commands(
      Editor editor, OpenFiles files, Solving solving, Requests requests, Strategies strategies) {
    this.editor = editor;
    this.files = files;
    this.solving = solving;
    this.requests = requests;
    this.strategies = strategies;
  }

  /** Returns at once, since editors give up on a slow answer. The result comes as a message. */
  void execute(ExecuteCommandParams params) {
    String command = params.getCommand();
    if (!Target.COMMANDS.contains(command)) {
      throw Faults.response(
          ResponseErrorCode.InvalidParams,
          "There is no command "
              + command
              + ". Use one of "
              + String.join(", ", Target.COMMANDS)
              + ".");
    }
    Target target = Target.of(Objects.requireNonNullElse(params.getArguments(), List.of()));
    OpenFile file = files.get(target.uri());
    if (command.equals(Target.STOP)) {
      Optional.ofNullable(file.runs.get(target.study()))
          .ifPresent(run -> run.stop(Run.Halt.STOPPED));
      return;
    }
    boolean store = command.equals(Target.STORE);
    if (store && !editor.appliesEdits()) {
      throw new Refusal(
          "This editor takes no edits from a command. Save the file, and run `patina solve --write`.");
    }
    then(file.checkup(), checkup -> solve(file, checkup, target.study(), store));
  }

  private void solve(OpenFile file, Checkup checkup, String name, boolean store) {
    Checkup.Subject study =
        checkup
            .study(name)
            .orElseThrow(() -> new Refusal("The model has no study named " + name + "."));
    if (study.basis().isEmpty()) {
      throw new Refusal("A model with errors cannot be solved. Correct them first.");
    }
    then(
        solving.ask(file, checkup, study).end(),
        outcome -> {
          if (outcome instanceof Run.Answer answer) {
            if (store && !answer.result().hasErrors()) {
              store(file, study, answer.result());
            } else {
              tell(answer.result(), store ? "Nothing was stored.\n" : "");
            }
          } else if (outcome instanceof Run.Failure failure) {
            editor.say(MessageType.Error, failure.message());
          } else if (outcome == Run.Halt.EDITED) {
            throw changed(name);
          }
        });
  }

  private void store(OpenFile file, Checkup.Subject study, StudyResult result) {
    // The text may have changed since it was last checked.
    Revision now = file.revision();
    PatinaModel model = PatinaModel.of(now.document(), strategies, Map.of());
    if (!Checkup.basis(model, study.name()).equals(study.basis())) {
      throw changed(study.name());
    }
    String text = model.annotated(List.of(result));
    if (text.equals(now.text().body())) {
      tell(result, "There is nothing new to store.\n");
      return;
    }
    WorkspaceEdit edit = editor.edit(now, List.of(TextEdit.from(now.text().body(), text)));
    then(
        editor
            .client()
            .applyEdit(new ApplyWorkspaceEditParams(edit, "Store the policies of " + study.name()))
            .handle((reply, fault) -> reply != null && reply.isApplied()),
        applied -> {
          if (!applied) {
            throw new Refusal(
                "Nothing was stored, because the editor refused the edit. Try again.");
          }
          if (!result.problems().isEmpty()) {
            tell(result, "");
          }
        });
  }

  private void tell(StudyResult study, String lead) {
    var lines = new ArrayList<String>();
    study.problems().forEach(problem -> lines.add(problem.message() + " [" + problem.code() + "]"));
    study
        .best()
        .ifPresent(
            best -> {
              var verdict = new Verdict(study, new Figures(study.terms().orElseThrow()));
              lines.add(verdict.recommendation());
              lines.addAll(verdict.comparisons());
              if (best.bound()) {
                lines.add(verdict.boundSentence(best));
              }
              lines.addAll(best.notes());
            });
    editor.say(
        study.hasErrors()
            ? MessageType.Error
            : study.problems().isEmpty() ? MessageType.Info : MessageType.Warning,
        lead + String.join("\n", lines));
  }

  private static Refusal changed(String study) {
    return new Refusal("The model changed while " + study + " was being solved. Solve it again.");
  }

  /** Goes on when something has come, and tells the user if that fails. */
  @SuppressWarnings("FutureReturnValueIgnored") // The step reports its own faults.
  private <T> void then(CompletableFuture<T> awaited, Consumer<T> step) {
    awaited.thenAcceptAsync(
        value -> {
          try {
            step.accept(value);
          } catch (RuntimeException | VirtualMachineError e) {
            editor.say(
                e instanceof Refusal ? MessageType.Warning : MessageType.Error, Faults.message(e));
          }
        },
        requests);
  }
}
