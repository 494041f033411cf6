package org.patina.workbench.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.views.IViewDescriptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** What surrounds the editor: the first start, the wizard, the Models view and the menus. */
@ExtendWith(Window.class)
class ProductTest {
  @TempDir private Path folder;

  @Test
  void anExampleOpensAsACopyAndNeverOverTheUsersWork() throws IOException {
    Path copy = Path.of(System.getProperty("user.home"), "Patina", "examples", "bearing.patina");
    Path second = copy.resolveSibling("bearing-2.patina");
    Files.deleteIfExists(copy);
    Files.deleteIfExists(second);
    User.click(User.field("Fan bearing"));
    awaitOnly("bearing.patina");
    assertThat(copy).hasContent(Window.example("bearing"));
    assertThat(User.see(() -> Window.shell().getText())).startsWith("bearing.patina");

    User.press("ctrl+w");
    awaitOnly("Welcome");
    Files.writeString(copy, "// mine");
    User.click(User.field("Fan bearing"));
    User.clickButton("Fresh Copy");
    awaitOnly("bearing-2.patina");
    assertThat(copy).hasContent("// mine");
    assertThat(second).hasContent(Window.example("bearing"));
  }

  @Test
  void theWizardWritesANewFileWhichTheModelsViewFollows() throws IOException {
    Files.writeString(folder.resolve("fan.patina"), "// mine");
    User.press("ctrl+n");
    User.click(User.field("template.lifetime"));
    User.retype("folder", folder.toString());
    User.retype("unit", "km");
    User.retype("name", "Fan");
    User.control("the refusal", Text.class, it -> it.getText().contains("exists already"));
    User.control("Finish", Button.class, it -> it.getText().endsWith("Finish") && !it.isEnabled());
    User.type(" 2");
    User.clickButton("Finish");
    awaitOnly("fan-2.patina");
    assertThat(Files.readString(folder.resolve("fan-2.patina")))
        .startsWith("model \"Fan 2\"\ntime unit km\ncurrency \"EUR\"\n")
        .contains("lifetime weibull");

    Files.move(folder.resolve("fan.patina"), folder.resolve("belt.patina"));
    Files.writeString(folder.resolve("notes.txt"), "");
    var tree = (Tree) User.field("models");
    User.await(
        "the view to follow",
        () ->
            tree.getItemCount() == 1
                && Stream.of(tree.getItem(0).getItems())
                    .map(TreeItem::getText)
                    .toList()
                    .equals(List.of("belt.patina", "fan-2.patina")));
    User.click(User.<Point>see(() -> User.middle(tree, tree.getItem(0).getItem(0).getBounds())));
    User.await("the model", () -> Window.page().getActiveEditor().getTitle().equals("belt.patina"));
  }

  @Test
  void everyMenuItemLeadsSomewhere() throws IOException {
    Sheet sheet = Sheet.open(folder, Window.example("bearing"));
    sheet.caretAt("Bearing");
    User.type("x");
    User.press("Right");
    User.type("y");
    User.press("ctrl+z", "shift+Home");

    Map<String, Boolean> items = new LinkedHashMap<>();
    User.arrange(() -> collect("", Window.shell().getMenuBar(), items));
    assertThat(items.keySet().stream().filter(it -> it.matches("/[^/]*")))
        .containsExactly("/File", "/Edit", "/Model", "/Window", "/Help");
    assertThat(items.keySet().stream().filter(it -> it.matches("/File/[^/]*")))
        .map(it -> it.replaceAll("^/File/|\\.\\.\\.| File$", ""))
        .containsExactly(
            "New Model",
            "Open File",
            "Open Folder",
            "Open Recent",
            "Close",
            "Close All",
            "Save",
            "Save As",
            "Save All",
            "Revert",
            "Export Diagram",
            "Exit");
    // The Model menu also has items that wait for results. Their commands are checked below.
    assertThat(items.keySet().stream().filter(it -> !it.startsWith("/Model/") && !items.get(it)))
        .as("disabled items")
        .isEmpty();
    assertThat(User.see(ProductTest::unhandledCommands)).isEmpty();
  }

  @Test
  void nothingOfAnIdeIsLeft() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    assertThat(User.see(() -> List.of(workbench.getViewRegistry().getViews())))
        .map(IViewDescriptor::getLabel)
        .doesNotContain("Tasks", "Bookmarks", "Markers", "Minimap");
    IBindingService keys = workbench.getService(IBindingService.class);
    for (String command :
        List.of("project.buildAll", "navigate.openResource", "window.quickAccess")) {
      assertThat(User.see(() -> keys.getActiveBindingsFor("org.eclipse.ui." + command))).isEmpty();
    }
  }

  private static void awaitOnly(String tab) {
    User.await(
        "only the tab " + tab,
        () ->
            Stream.of(Window.page().getEditorReferences())
                .map(IEditorReference::getTitle)
                .toList()
                .equals(List.of(tab)));
  }

  /** Notes of each item whether it is enabled. */
  private static void collect(String path, Menu menu, Map<String, Boolean> items) {
    menu.notifyListeners(SWT.Show, new Event());
    for (MenuItem item : menu.getItems()) {
      if ((item.getStyle() & SWT.SEPARATOR) == 0) {
        String name = path + "/" + item.getText().replaceAll("&|\t.*", "");
        items.put(name, item.getEnabled());
        if (item.getMenu() != null) {
          collect(name, item.getMenu(), items);
        }
      }
    }
    menu.notifyListeners(SWT.Hide, new Event());
  }

  private static List<String> unhandledCommands() {
    return Stream.of(
            PlatformUI.getWorkbench().getService(ICommandService.class).getDefinedCommands())
        .filter(command -> command.getId().startsWith("org.patina.") && !command.isHandled())
        .map(Command::getId)
        .toList();
  }
}
