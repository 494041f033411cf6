package org.patina.workbench.text;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.jspecify.annotations.Nullable;
import org.patina.lang.problem.Span;
import org.patina.workbench.OpenModel;

/** A command on the text of the model in front. */
abstract class TextCommand extends AbstractHandler {
  /** Where a command is carried out. */
  record Target(IEditorPart editor, ITextViewer viewer, OpenModel model) {
    Span selection() {
      Point selected = viewer.getSelectedRange();
      return new Span(selected.x, selected.y);
    }

    /** Says in the status line why nothing happened. It goes when the caret moves. */
    void explain(String reason) {
      IEditorStatusLine line = editor.getAdapter(IEditorStatusLine.class);
      if (line != null) {
        line.setMessage(true, Note.plain(reason), null);
      }
    }
  }

  abstract void run(Target target);

  @Override
  public final @Nullable Object execute(ExecutionEvent event) {
    IEditorPart editor = HandlerUtil.getActiveEditor(event);
    OpenModel.in(editor)
        .ifPresent(
            model ->
                Texts.viewerOf(editor).ifPresent(viewer -> run(new Target(editor, viewer, model))));
    return null;
  }
}
