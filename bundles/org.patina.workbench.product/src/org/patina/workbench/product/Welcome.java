package org.patina.workbench.product;

import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.EditorPart;
import org.jspecify.annotations.Nullable;
import org.patina.workbench.Background;
import org.patina.workbench.Editors;

/** The tab of the {@link WelcomePage}. It stands in for the models while none is open. */
public final class Welcome extends EditorPart {
  private static final String ID = "org.patina.workbench.product.welcome";
  private static final IEditorInput INPUT = new Nothing();

  private @Nullable WelcomePage content;

  static void show(IWorkbenchPage page) {
    try {
      page.openEditor(INPUT, ID);
    } catch (PartInitException e) {
      throw new IllegalStateException(e);
    }
  }

  /** From now on it gives way to the first model, and comes back after the last. */
  static void standIn(IWorkbenchPage page) {
    Runnable fill =
        () -> {
          if (!PlatformUI.getWorkbench().isClosing() && page.getEditorReferences().length == 0) {
            show(page);
          }
        };
    page.addPartListener(
        new IPartListener2() {
          @Override
          public void partOpened(IWorkbenchPartReference part) {
            if (part.getId().equals(Editors.ID)) {
              // Later, as one of its own controls may be at work.
              Background.onScreen(() -> giveWay(page));
            }
          }

          @Override
          public void partClosed(IWorkbenchPartReference part) {
            if (part instanceof IEditorReference) {
              Background.onScreen(fill);
            }
          }
        });
    fill.run();
  }

  private static void giveWay(IWorkbenchPage page) {
    IEditorReference[] own = page.findEditors(INPUT, ID, IWorkbenchPage.MATCH_ID);
    if (own.length > 0 && !(page.getActiveEditor() instanceof Welcome)) {
      page.closeEditors(own, false);
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
  }

  @Override
  public void createPartControl(Composite parent) {
    content = new WelcomePage(parent, getSite().getPage());
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(content).setFocus();
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {}

  @Override
  public void doSaveAs() {}

  private static final class Nothing extends PlatformObject implements IEditorInput {
    @Override
    public boolean exists() {
      return false;
    }

    @Override
    public @Nullable ImageDescriptor getImageDescriptor() {
      return null;
    }

    @Override
    public String getName() {
      return "Welcome";
    }

    @Override
    public @Nullable IPersistableElement getPersistable() {
      return null;
    }

    @Override
    public String getToolTipText() {
      return getName();
    }
  }
}
