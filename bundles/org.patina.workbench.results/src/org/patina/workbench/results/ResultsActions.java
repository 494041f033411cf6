package org.patina.workbench.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.osgi.framework.FrameworkUtil;
import org.patina.report.TextReport;

/** The view's tool bar, and what Undo, Redo and Copy do while it has the focus. */
final class ResultsActions {
  private static final IUndoContext NO_HISTORY = new UndoContext();

  private final IViewSite site;
  private final IAction charts;
  private final IAction report;
  private final IAction write;
  private final IAction draw;
  private final IAction copy;
  private final UndoActionHandler undo;
  private final RedoActionHandler redo;
  private Optional<Results> results = Optional.empty();

  ResultsActions(IViewSite site, Consumer<Boolean> showCharts) {
    this.site = site;
    charts = action("Charts", "charts", IAction.AS_CHECK_BOX, it -> {});
    charts.setToolTipText("Show charts of the selected result");
    charts.addPropertyChangeListener(
        event -> {
          if (IAction.CHECKED.equals(event.getProperty())) {
            showCharts.accept(charts.isChecked());
          }
        });
    report =
        action(
            "Generate Report...",
            "report",
            IAction.AS_PUSH_BUTTON,
            it -> Reporting.start(site.getPage()));
    report.setToolTipText("Write a report on every study, as a web page or Markdown");
    write =
        action(
            "Write Policies to Model",
            "write",
            IAction.AS_PUSH_BUTTON,
            it -> ResultsView.afterCommit(site.getPage(), new Writing(it)::write));
    write.setToolTipText("Store each strategy's policy in its study, as text");
    draw =
        action(
            "Show the Policy on the Diagram",
            "overlay",
            IAction.AS_CHECK_BOX,
            it -> it.draw(!it.isDrawn()));
    copy = action("Copy as Text", "copy", IAction.AS_PUSH_BUTTON, this::copyReport);
    undo = new UndoActionHandler(site, NO_HISTORY);
    redo = new RedoActionHandler(site, NO_HISTORY);
    IActionBars bars = site.getActionBars();
    for (IAction action : List.of(charts, report, write)) {
      var labelled = new ActionContributionItem(action);
      labelled.setMode(ActionContributionItem.MODE_FORCE_TEXT);
      bars.getToolBarManager().add(labelled);
    }
    bars.getToolBarManager().add(draw);
    bars.getToolBarManager().add(copy);
    IAction copyKey = action("Copy", "copy", IAction.AS_PUSH_BUTTON, this::copySelection);
    site.getService(IHandlerService.class)
        .activateHandler(IWorkbenchCommandConstants.EDIT_COPY, new ActionHandler(copyKey));
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
    bars.updateActionBars();
  }

  /** Turns to another model, or to none. */
  void follow(Optional<Results> next) {
    results = next;
    IUndoContext history =
        next.map(it -> DocumentUndoManagerRegistry.getDocumentUndoManager(it.model().document()))
            .map(IDocumentUndoManager::getUndoContext)
            .orElse(NO_HISTORY);
    undo.setContext(history);
    redo.setContext(history);
    refresh();
  }

  void refresh() {
    boolean any = results.flatMap(Results::picked).isPresent();
    write.setEnabled(results.map(Writing::new).filter(Writing::isPossible).isPresent());
    charts.setEnabled(any || charts.isChecked());
    report.setEnabled(results.isPresent());
    draw.setEnabled(any);
    draw.setChecked(any && results.orElseThrow().isDrawn());
    copy.setEnabled(any);
  }

  private void copySelection(Results from) {
    if (site.getShell().getDisplay().getFocusControl() instanceof StyledText page
        && page.isTextSelected()) {
      page.copy();
    } else {
      copyReport(from);
    }
  }

  private void copyReport(Results from) {
    from.picked()
        .ifPresent(
            result -> {
              Answer answer = from.shown().orElseThrow();
              var text =
                  new StringBuilder(
                      from.isFresh(answer) ? "" : "Out of date: the model has changed since.\n\n");
              text.append(TextReport.of(answer.study(), result));
              answer
                  .errors()
                  .forEach(it -> text.append("\nError: " + it.problem().message() + "\n"));
              answer
                  .warnings()
                  .forEach(it -> text.append("\nWarning: " + it.problem().message() + "\n"));
              var clipboard = new Clipboard(site.getShell().getDisplay());
              clipboard.setContents(
                  new Object[] {text.toString()}, new Transfer[] {TextTransfer.getInstance()});
              clipboard.dispose();
            });
  }

  private IAction action(String text, String icon, int style, Consumer<Results> work) {
    var action =
        new Action(text, style) {
          @Override
          public void run() {
            results.ifPresent(work);
          }
        };
    action.setImageDescriptor(
        ImageDescriptor.createFromURL(
            FrameworkUtil.getBundle(getClass()).getEntry("icons/" + icon + ".svg")));
    return action;
  }
}
