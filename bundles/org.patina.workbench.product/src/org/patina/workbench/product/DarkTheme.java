package org.patina.workbench.product;

import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.ui.IWorkbench;

/** The menu item that switches between the light and dark themes. The choice is remembered. */
final class DarkTheme extends ActionContributionItem {
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";
  private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";

  DarkTheme(IWorkbench workbench) {
    super(
        new Action("&Dark Theme", IAction.AS_CHECK_BOX) {
          @Override
          public void run() {
            workbench.getService(IThemeEngine.class).setTheme(isChecked() ? DARK : LIGHT, true);
          }
        });
    ITheme theme = workbench.getService(IThemeEngine.class).getActiveTheme();
    getAction().setChecked(theme != null && theme.getId().startsWith(DARK));
  }
}
