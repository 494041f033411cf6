package org.patina.workbench.product;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/** A dialog that only tells. */
abstract class Notice extends Dialog {
  private final String title;

  Notice(Shell parent, String title) {
    super(parent);
    this.title = title;
  }

  abstract void fill(Composite body);

  @Override
  protected final void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(title);
  }

  @Override
  protected final Control createDialogArea(Composite parent) {
    var body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().extendedMargins(24, 24, 20, 0).spacing(36, 14).applyTo(body);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    fill(body);
    return body;
  }

  @Override
  protected final void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true).setFocus();
  }
}
