package org.patina.workbench.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditor;
import org.patina.editing.Address;
import org.patina.lang.problem.Span;
import org.patina.study.StudyResult;
import org.patina.workbench.OpenModel;
import org.patina.workbench.Reading;
import org.patina.workbench.editor.ModelEditor;

/** Takes the user to places in the model in front. */
record Places(IWorkbenchPage page, OpenModel model) {
  /** To the very word if the text is still the same, and otherwise to the part that held it. */
  void goTo(Finding finding) {
    if (page.getActiveEditor() instanceof ITextEditor editor) {
      page.activate(editor);
      model.select(List.of(finding.part()), this);
      if (finding.text().equals(model.text())) {
        Span word = finding.problem().span();
        // Behind the editor's own answer to the selection, which marks the whole part.
        model.ask(
            Reading::text,
            text -> {
              if (text.equals(finding.text())) {
                editor.selectAndReveal(word.offset(), word.length());
                editor.getAdapter(Control.class).setFocus();
              }
            });
      }
    }
  }

  /** Turns the diagram to a study's component, unless it is there already. */
  void turnTo(StudyResult study) {
    if (!isDrawn(study)) {
      model.select(List.of(Address.study(study.name())), this);
    }
  }

  /** Shows a study of the component that is drawn or, if it has none, draws the shown study's. */
  void match(Results results) {
    Optional<StudyResult> shown = results.shown().map(Answer::study);
    if (OpenModel.in(page.getActiveEditor()).equals(Optional.of(model))
        && shown.filter(it -> it.best().isPresent() && !isDrawn(it)).isPresent()) {
      results.answers().stream()
          .map(Answer::study)
          .filter(this::isDrawn)
          .findFirst()
          .ifPresentOrElse(it -> results.show(it.name()), () -> turnTo(shown.get()));
    }
  }

  private boolean isDrawn(StudyResult study) {
    return page.getActiveEditor() instanceof ModelEditor editor
        && editor.diagram().flatMap(pane -> pane.canvas().scene()).stream()
            .flatMap(scene -> scene.figures().stream())
            .flatMap(figure -> figure.address().stream())
            .anyMatch(part -> belongsTo(study.asset(), part));
  }

  private static boolean belongsTo(String component, Address part) {
    return part.equals(Address.component(component))
        || (part.kind() != Address.Kind.POLICY && part.owner().equals(component));
  }
}
