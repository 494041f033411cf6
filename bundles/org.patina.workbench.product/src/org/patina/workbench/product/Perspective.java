package org.patina.workbench.product;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Where the views start. */
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.patina.workbench.product.perspective";
  static final String PROPERTIES = "org.patina.workbench.properties.view";
  static final String RESULTS = "org.patina.workbench.results.view";
  static final String PROBLEMS = "org.patina.workbench.text.problems";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout overview = layout.createFolder("overview", IPageLayout.LEFT, 0.21f, editors);
    overview.addView(ModelsView.ID);
    overview.addView(IPageLayout.ID_OUTLINE);
    layout.createFolder("details", IPageLayout.BOTTOM, 0.33f, "overview").addView(PROPERTIES);
    IFolderLayout answers = layout.createFolder("answers", IPageLayout.BOTTOM, 0.7f, editors);
    answers.addView(RESULTS);
    answers.addView(PROBLEMS);
  }
}
