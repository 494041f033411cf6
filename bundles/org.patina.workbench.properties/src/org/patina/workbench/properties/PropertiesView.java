package org.patina.workbench.properties;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.patina.workbench.Editors;
import org.patina.workbench.OpenModel;

/** Edits the values of whatever is selected in the model in front. */
public final class PropertiesView extends ViewPart {
  private final Deque<Runnable> endings = new ArrayDeque<>();
  private @Nullable Following form;

  @Override
  public void createPartControl(Composite parent) {
    var following = new Following(parent);
    form = following;
    IUndoContext nothing = new UndoContext();
    var undo = new UndoActionHandler(getSite(), nothing);
    var redo = new RedoActionHandler(getSite(), nothing);
    IActionBars bars = getViewSite().getActionBars();
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), alwaysOn(undo));
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    endings.add(following::stop);
    endings.add(
        Editors.follow(
            getSite().getPage(),
            model -> {
              if (!parent.isDisposed()) {
                following.follow(model);
                IUndoContext history = model.map(PropertiesView::history).orElse(nothing);
                undo.setContext(history);
                redo.setContext(history);
              }
            }));
    settleBeforeCommands(following);
    settleBeforeExit(following);
    // The platform's Save is off while the only change is still in a field.
    getSite()
        .getService(IHandlerService.class)
        .activateHandler(
            IWorkbenchCommandConstants.FILE_SAVE,
            new AbstractHandler() {
              @Override
              public @Nullable Object execute(ExecutionEvent event) {
                IWorkbenchPage page = getSite().getPage();
                Optional.ofNullable(page.getActiveEditor())
                    .ifPresent(editor -> page.saveEditor(editor, false));
                return null;
              }
            });
  }

  /** The platform's Undo too is off while the only change is still in a field. */
  private static IAction alwaysOn(UndoActionHandler undo) {
    var action =
        new Action(undo.getText()) {
          @Override
          public void run() {
            undo.update();
            if (undo.isEnabled()) {
              undo.run();
            }
          }
        };
    undo.addPropertyChangeListener(event -> action.setText(undo.getText()));
    return action;
  }

  private static IUndoContext history(OpenModel model) {
    return DocumentUndoManagerRegistry.getDocumentUndoManager(model.document()).getUndoContext();
  }

  /** Saving, solving, undoing and closing all act on the model as the form shows it. */
  private void settleBeforeCommands(Following following) {
    IExecutionListener listener =
        new IExecutionListener() {
          @Override
          public void preExecute(String command, ExecutionEvent event) {
            if (command.equals(IWorkbenchCommandConstants.EDIT_UNDO)) {
              following.settle();
              following.pane().dropRefused();
            } else if (!command.startsWith("org.eclipse.ui.edit.")) {
              following.settle();
            }
          }

          @Override
          public void notHandled(String command, NotHandledException fault) {}

          @Override
          public void postExecuteFailure(String command, ExecutionException fault) {}

          @Override
          public void postExecuteSuccess(String command, Object result) {}
        };
    ICommandService commands = getSite().getService(ICommandService.class);
    commands.addExecutionListener(listener);
    endings.add(() -> commands.removeExecutionListener(listener));
  }

  private void settleBeforeExit(Following following) {
    IWorkbenchListener listener =
        new IWorkbenchListener() {
          @Override
          public boolean preShutdown(IWorkbench workbench, boolean forced) {
            following.settle();
            return true;
          }

          @Override
          public void postShutdown(IWorkbench workbench) {}
        };
    PlatformUI.getWorkbench().addWorkbenchListener(listener);
    endings.add(() -> PlatformUI.getWorkbench().removeWorkbenchListener(listener));
  }

  @Override
  public void setFocus() {
    if (form != null) {
      form.pane().setFocus();
    }
  }

  @Override
  public void dispose() {
    endings.forEach(Runnable::run);
    super.dispose();
  }
}
