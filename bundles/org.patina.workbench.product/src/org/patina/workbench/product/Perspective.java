package org.patina.workbench.product;

import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Where the views start. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.addView(
        "org.patina.workbench.properties.view", IPageLayout.LEFT, 0.21f, layout.getEditorArea());
    layout.addView(
        "org.patina.workbench.results.view", IPageLayout.BOTTOM, 0.7f, layout.getEditorArea());
  }
}
