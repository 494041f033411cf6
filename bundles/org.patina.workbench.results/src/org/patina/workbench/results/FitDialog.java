package org.patina.workbench.results;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.patina.workbench.Themes;

/** Shows what the records say. OK stands for writing the estimates. */
final class FitDialog extends Dialog {
  private static final int WIDTH = 920;
  private static final int HEIGHT = 780;

  private final FitOutcome outcome;

  FitDialog(Shell parent, FitOutcome outcome) {
    super(parent);
    this.outcome = outcome;
  }

  /** Left alone, the first chart would take the focus and scroll the estimates out of sight. */
  @Override
  public void create() {
    super.create();
    getShell().getDefaultButton().setFocus();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(FitAction.TITLE);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Point getInitialSize() {
    Rectangle screen = getShell().getMonitor().getClientArea();
    return new Point(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height * 9 / 10));
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    var page = new ChartPage(parent);
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(page.control());
    page.show(outcome.page(), false, new Tints(Themes.isDark(getParentShell())), false);
    return page.control();
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    boolean writable = outcome.storing().isPresent();
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, !writable);
    createButton(parent, IDialogConstants.OK_ID, "&Write Estimates", writable).setEnabled(writable);
  }
}
