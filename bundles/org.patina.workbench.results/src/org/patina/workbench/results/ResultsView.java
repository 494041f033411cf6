package org.patina.workbench.results;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.patina.workbench.Background;
import org.patina.workbench.Editors;

/** The results of the model in front. */
public final class ResultsView extends ViewPart {
  private static final String ID = "org.patina.workbench.results.view";

  private Optional<ResultsPage> page = Optional.empty();
  private Runnable unfollow = () -> {};
  private Runnable unwatch = () -> {};
  private final IPartListener2 visibility =
      new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
          page.filter(any -> ID.equals(part.getId())).ifPresent(it -> it.setInSight(true));
        }

        @Override
        public void partHidden(IWorkbenchPartReference part) {
          page.filter(any -> ID.equals(part.getId())).ifPresent(it -> it.setInSight(false));
        }
      };

  /**
   * Brings the view to the front, has any field that is being typed in hand over its text, and then
   * does some work. The focus ends up where it was.
   */
  static void afterCommit(IWorkbenchPage page, Runnable work) {
    IWorkbenchPart part = page.getActivePart();
    Control focus = page.getWorkbenchWindow().getShell().getDisplay().getFocusControl();
    // The editor's own text has nothing to hand over, and leaving it would close its proposals.
    boolean typing =
        focus instanceof Text || !(part instanceof IEditorPart || part instanceof ResultsView);
    try {
      page.showView(ID, null, typing ? IWorkbenchPage.VIEW_ACTIVATE : IWorkbenchPage.VIEW_VISIBLE);
    } catch (PartInitException e) {
      Background.bug(e);
    }
    Background.onScreen(
        () -> {
          if (typing && part != null && page.isPartVisible(part)) {
            page.activate(part);
            if (focus != null && !focus.isDisposed()) {
              focus.setFocus();
            }
          }
          work.run();
        });
  }

  @Override
  public void createPartControl(Composite parent) {
    var content = new ResultsPage(parent);
    var headroom = new Headroom(getViewSite());
    var actions =
        new ResultsActions(
            getViewSite(),
            wanted -> {
              if (wanted) {
                headroom.take();
              } else {
                headroom.giveBack();
              }
              content.showCharts(wanted);
            });
    getSite().getPage().addPartListener(visibility);
    page = Optional.of(content);
    unfollow =
        Editors.follow(
            getSite().getPage(), model -> follow(model.map(Results::of), content, actions));
  }

  @Override
  public void setFocus() {
    page.ifPresent(ResultsPage::setFocus);
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(visibility);
    unfollow.run();
    unwatch.run();
    super.dispose();
  }

  private void follow(Optional<Results> results, ResultsPage content, ResultsActions actions) {
    unwatch.run();
    if (results.isPresent()) {
      unwatch =
          results
              .get()
              .watch(
                  () -> {
                    content.refresh();
                    actions.refresh();
                  });
    }
    content.follow(results.map(it -> new Adviser(it, new Places(getSite().getPage(), it.model()))));
    actions.follow(results);
  }
}
