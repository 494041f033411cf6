package org.patina.workbench.product;

import java.util.Optional;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.patina.study.templates.NewFile;

/** Writes a model from a template, and opens it. */
final class NewModelWizard extends Wizard {
  private final NewModelPage form = new NewModelPage();

  private NewModelWizard() {
    setWindowTitle("New Model");
    addPage(form);
  }

  static void open(IWorkbenchPage page) {
    var wizard = new NewModelWizard();
    var dialog = new WizardDialog(page.getWorkbenchWindow().getShell(), wizard);
    dialog.setHelpAvailable(false);
    if (dialog.open() == WizardDialog.OK) {
      wizard.form.file().ifPresent(file -> Opening.reveal(page, file));
    }
  }

  @Override
  public boolean performFinish() {
    Optional<String> fault = NewFile.write(form.file().orElseThrow(), form.model().text());
    fault.ifPresent(form::setErrorMessage);
    return fault.isEmpty();
  }
}
