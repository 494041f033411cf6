package org.patina.workbench.product;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.osgi.service.prefs.BackingStoreException;

/** The menu item that switches between the light and dark themes. The choice is remembered. */
final class DarkTheme extends Action {
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";
  private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";

  private final IWorkbenchWindow window;
  private final IThemeEngine themes;

  DarkTheme(IWorkbenchWindow window) {
    super("&Dark Theme", AS_CHECK_BOX);
    this.window = window;
    themes = window.getService(IThemeEngine.class);
    setChecked(isShown());
  }

  @Override
  public void run() {
    if (isChecked()) {
      themes.setTheme(DARK, true);
      remember(DARK);
      return;
    }
    // The light theme leaves most colours to the system, and open widgets would keep the dark ones.
    remember(LIGHT);
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            window.getShell(),
            "Light Theme",
            "The light theme comes with the next start. Your models open again, but have to be solved anew.",
            SWT.NONE,
            "&Restart Now",
            "&Later");
    if (answer == 0) {
      window.getWorkbench().restart(false);
    }
  }

  private boolean isShown() {
    ITheme theme = themes.getActiveTheme();
    return theme != null && theme.getId().startsWith(DARK);
  }

  private static void remember(String theme) {
    IEclipsePreferences store = InstanceScope.INSTANCE.getNode("org.eclipse.e4.ui.css.swt.theme");
    store.put("themeid", theme);
    try {
      store.flush();
    } catch (BackingStoreException e) {
      ILog.of(DarkTheme.class).warn("The theme cannot be saved", e);
    }
  }
}
