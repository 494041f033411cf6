package org.patina.workbench.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.IHandler;
import org.eclipse.core.expressions.EvaluationResult;
import org.eclipse.core.expressions.Expression;
import org.eclipse.core.expressions.ExpressionInfo;
import org.eclipse.core.expressions.IEvaluationContext;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.eclipse.ui.texteditor.IWorkbenchActionDefinitionIds;
import org.jspecify.annotations.Nullable;
import org.patina.workbench.OpenModel;
import org.patina.workbench.canvas.DiagramPane;

/**
 * Sends keys to the side that has the focus. To the platform both sides are one text editor, so
 * Delete or Paste in the diagram would otherwise change the text at its caret.
 */
final class KeyRouting {
  private static final List<String> TEXT_SCOPES =
      List.of(
          "org.eclipse.ui.textEditorScope", "org.eclipse.ui.genericeditor.genericEditorContext");

  private final IContextService contexts;
  private final IHandlerService handlers;
  private final DiagramPane diagram;
  private final List<IContextActivation> scopes = new ArrayList<>();
  private final List<IHandlerActivation> overrides = new ArrayList<>();
  private boolean inDiagram = true;

  KeyRouting(
      IWorkbenchPartSite site, DiagramPane diagram, Composite diagramSide, Composite textSide) {
    contexts = site.getService(IContextService.class);
    handlers = site.getService(IHandlerService.class);
    this.diagram = diagram;
    Listener focus =
        event -> {
          for (Control at = (Control) event.widget; at != null; at = at.getParent()) {
            if (at.equals(diagramSide) || at.equals(textSide)) {
              route(at.equals(diagramSide), event.widget instanceof Text);
            }
          }
        };
    diagramSide.getDisplay().addFilter(SWT.FocusIn, focus);
    diagramSide.addDisposeListener(event -> event.display.removeFilter(SWT.FocusIn, focus));
    route(true, false);
  }

  /** Which side had the focus last. */
  boolean isInDiagram() {
    return inDiagram;
  }

  private void route(boolean toDiagram, boolean typing) {
    inDiagram = toDiagram;
    contexts.deactivateContexts(scopes);
    handlers.deactivateHandlers(overrides);
    scopes.clear();
    overrides.clear();
    if (!toDiagram) {
      TEXT_SCOPES.forEach(scope -> scopes.add(contexts.activateContext(scope)));
      return;
    }
    List.of(
            IWorkbenchCommandConstants.EDIT_CUT,
            IWorkbenchCommandConstants.EDIT_COPY,
            IWorkbenchCommandConstants.EDIT_PASTE,
            IWorkbenchCommandConstants.EDIT_CONTENT_ASSIST,
            ITextEditorActionDefinitionIds.HIPPIE_COMPLETION,
            ITextEditorActionDefinitionIds.QUICK_ASSIST,
            IWorkbenchActionDefinitionIds.FIND_INCREMENTAL,
            IWorkbenchActionDefinitionIds.FIND_INCREMENTAL_REVERSE)
        .forEach(command -> override(command, new Unhandled()));
    override(
        IWorkbenchCommandConstants.EDIT_DELETE,
        typing ? new Unhandled() : new ActionHandler(diagram.deleteAction()));
    override(
        IWorkbenchCommandConstants.EDIT_SELECT_ALL,
        typing ? new Unhandled() : new ActionHandler(diagram.selectAllAction()));
    if (typing) {
      override(IWorkbenchCommandConstants.EDIT_UNDO, new Unhandled());
      override(IWorkbenchCommandConstants.EDIT_REDO, new Unhandled());
      override(IWorkbenchCommandConstants.FILE_SAVE, new SaveWhatIsTyped());
    }
  }

  private void override(String command, IHandler handler) {
    overrides.add(handlers.activateHandler(command, handler, new Foremost()));
  }

  /** A box on the diagram hands its text over when it loses the focus. */
  private final class SaveWhatIsTyped extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      IEditorPart editor = HandlerUtil.getActiveEditor(event);
      diagram.setFocus();
      OpenModel.in(editor)
          .ifPresent(
              model ->
                  model.afterChanges(() -> editor.getSite().getPage().saveEditor(editor, false)));
      return null;
    }
  }

  /** Leaves a key to the widget. */
  private static final class Unhandled extends AbstractHandler {
    Unhandled() {
      setBaseEnabled(false);
    }

    @Override
    public boolean isHandled() {
      return false;
    }

    @Override
    public @Nullable Object execute(ExecutionEvent event) {
      return null;
    }
  }

  /** A handler that depends on the focus outranks the editor's own. */
  private static final class Foremost extends Expression {
    @Override
    public EvaluationResult evaluate(IEvaluationContext context) {
      return EvaluationResult.TRUE;
    }

    @Override
    public void collectExpressionInfo(ExpressionInfo info) {
      info.addVariableNameAccess(ISources.ACTIVE_FOCUS_CONTROL_NAME);
    }
  }
}
