package org.patina.workbench.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.patina.workbench.canvas.DiagramPane;

/** The File menu's way to a picture of the diagram. */
public final class ExportHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof ModelEditor editor) {
      editor.diagram().ifPresent(DiagramPane::export);
    }
    return null;
  }
}
