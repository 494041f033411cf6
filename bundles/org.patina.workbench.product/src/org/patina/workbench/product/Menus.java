package org.patina.workbench.product;

import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.views.IViewDescriptor;

/** The menu bar. Other bundles add to each menu's group {@code additions}. */
final class Menus extends ActionBarAdvisor {
  private static final String OWN = "org.patina.workbench.product.";
  private static final String EXPORT = "org.patina.workbench.export";

  private final IWorkbenchWindow window;

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
    window = configurer.getWindowConfigurer().getWindow();
  }

  /** These pass their commands on to the part that has the focus, and tell when it has none. */
  @Override
  protected void makeActions(IWorkbenchWindow target) {
    Stream.of(ActionFactory.SAVE, ActionFactory.SAVE_ALL, ActionFactory.UNDO, ActionFactory.REDO)
        .forEach(factory -> register(factory.create(target)));
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    bar.add(file());
    bar.add(edit());
    bar.add(menu("&Model", "model", additions()));
    bar.add(window());
    bar.add(
        menu(
            "&Help",
            "help",
            item("&Welcome", OWN + "welcome"),
            item("&Keys and Mouse", OWN + "keys"),
            additions(),
            new Separator(),
            item("&About Patina", IWorkbenchCommandConstants.HELP_ABOUT)));
  }

  private MenuManager file() {
    return menu(
        "&File",
        "file",
        item("&New Model...", IWorkbenchCommandConstants.FILE_NEW, "new"),
        item("&Open File...", OWN + "openFile"),
        item("Open &Folder...", OWN + "openFolder", "folder"),
        menu("Open &Recent", "recent", new RecentFiles(window)),
        new Separator(),
        item("&Close", IWorkbenchCommandConstants.FILE_CLOSE),
        item("C&lose All", IWorkbenchCommandConstants.FILE_CLOSE_ALL),
        new Separator(),
        item("&Save", IWorkbenchCommandConstants.FILE_SAVE, "save"),
        item("Save &As...", IWorkbenchCommandConstants.FILE_SAVE_AS),
        item("Sav&e All", IWorkbenchCommandConstants.FILE_SAVE_ALL),
        item("Rever&t", IWorkbenchCommandConstants.FILE_REVERT),
        new Separator(),
        item("Export &Diagram...", EXPORT),
        additions(),
        new Separator(),
        item("E&xit", IWorkbenchCommandConstants.FILE_EXIT));
  }

  private MenuManager edit() {
    return menu(
        "&Edit",
        "edit",
        item("&Undo", IWorkbenchCommandConstants.EDIT_UNDO, "undo"),
        item("&Redo", IWorkbenchCommandConstants.EDIT_REDO, "redo"),
        new Separator(),
        item("Cu&t", IWorkbenchCommandConstants.EDIT_CUT),
        item("&Copy", IWorkbenchCommandConstants.EDIT_COPY),
        item("&Paste", IWorkbenchCommandConstants.EDIT_PASTE),
        item("&Delete", IWorkbenchCommandConstants.EDIT_DELETE),
        item("Select &All", IWorkbenchCommandConstants.EDIT_SELECT_ALL),
        new Separator(),
        item("&Find and Replace...", IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE),
        new GroupMarker(IWorkbenchActionConstants.FIND_EXT),
        additions());
  }

  private MenuManager window() {
    return menu(
        "&Window",
        "window",
        view("&Models", ModelsView.ID),
        view("&Outline", IPageLayout.ID_OUTLINE),
        view("&Properties", Perspective.PROPERTIES),
        view("&Results", Perspective.RESULTS),
        view("Pro&blems", Perspective.PROBLEMS),
        new Separator(),
        item(
            "Ma&ximise or Restore",
            IWorkbenchCommandConstants.WINDOW_MAXIMIZE_ACTIVE_VIEW_OR_EDITOR),
        item("Reset La&yout", OWN + "resetLayout"),
        new Separator(),
        new ActionContributionItem(new DarkTheme(window)),
        item("&Larger Text", "org.eclipse.ui.edit.text.zoomIn"),
        item("&Smaller Text", "org.eclipse.ui.edit.text.zoomOut"),
        additions());
  }

  private static MenuManager menu(String label, String id, IContributionItem... items) {
    var menu = new MenuManager(label, id);
    Stream.of(items).forEach(menu::add);
    return menu;
  }

  private static Separator additions() {
    return new Separator(IWorkbenchActionConstants.MB_ADDITIONS);
  }

  private IContributionItem item(String label, String commandId) {
    return new CommandContributionItem(command(label, commandId));
  }

  private IContributionItem view(String label, String viewId) {
    CommandContributionItemParameter show =
        command(label, IWorkbenchCommandConstants.VIEWS_SHOW_VIEW);
    show.parameters = Map.of(IWorkbenchCommandConstants.VIEWS_SHOW_VIEW_PARM_ID, viewId);
    IViewDescriptor view = window.getWorkbench().getViewRegistry().find(viewId);
    show.icon = view == null ? null : view.getImageDescriptor();
    return new CommandContributionItem(show);
  }

  private IContributionItem item(String label, String commandId, String icon) {
    CommandContributionItemParameter command = command(label, commandId);
    command.icon = Art.descriptor(icon);
    return new CommandContributionItem(command);
  }

  private CommandContributionItemParameter command(String label, String commandId) {
    var command =
        new CommandContributionItemParameter(
            window, null, commandId, CommandContributionItem.STYLE_PUSH);
    command.label = label;
    return command;
  }
}
