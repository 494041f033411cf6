package org.patina.workbench.text;

import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.patina.workbench.OpenModel;

/** Gives the platform's Outline view a page for each model's editor. */
public final class Outlines implements IAdapterFactory {
  @Override
  public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
    return type == IContentOutlinePage.class && adaptable instanceof IEditorPart editor
        ? OpenModel.in(editor).map(model -> type.cast(new OutlinePage(editor, model))).orElse(null)
        : null;
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {IContentOutlinePage.class};
  }
}
