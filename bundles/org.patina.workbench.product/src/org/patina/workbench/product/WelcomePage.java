package org.patina.workbench.product;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPage;
import org.patina.workbench.Icons;

/** The ways to start: a new model, a file, or an example. */
final class WelcomePage {
  private static final int WIDEST = 1060;
  private static final int NARROWEST = 900;
  private static final int MOST_RECENT = 5;

  private final IWorkbenchPage page;
  private final Composite body;

  WelcomePage(Composite parent, IWorkbenchPage page) {
    this.page = page;
    var scrolled = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    var sheet = new Composite(scrolled, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(28, 20).applyTo(sheet);
    body = new Composite(sheet, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(32, 22).applyTo(body);
    GridData centred =
        GridDataFactory.swtDefaults()
            .align(SWT.CENTER, SWT.CENTER)
            .grab(true, true)
            .hint(NARROWEST, SWT.DEFAULT)
            .create();
    body.setLayoutData(centred);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(Art.masthead(body, Art.TAGLINE));
    start();
    examples();
    scrolled.setContent(sheet);
    scrolled.setExpandHorizontal(true);
    scrolled.setExpandVertical(true);
    scrolled.setShowFocusedControl(true);
    scrolled.setMinSize(sheet.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    sheet.addListener(
        SWT.Resize,
        event -> {
          centred.widthHint = Math.min(WIDEST, sheet.getSize().x - 2 * 28);
          sheet.layout();
        });
  }

  void setFocus() {
    body.getChildren()[1].setFocus();
  }

  private void start() {
    var column = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 8).applyTo(column);
    GridDataFactory.fillDefaults().hint(230, SWT.DEFAULT).applyTo(column);
    Art.label(column, "Start", SWT.BOLD, 2);
    action(
        column, "new", "New Model", "From a template, or empty", () -> NewModelWizard.open(page));
    action(column, "model", "Open File", "A model of your own", () -> Opening.askForFiles(page));
    action(
        column,
        "folder",
        "Open Folder",
        "All the models of a plant",
        () -> Opening.askForFolder(page));
    List<Path> recent = Places.recent().stream().limit(MOST_RECENT).toList();
    if (recent.isEmpty()) {
      GridDataFactory.swtDefaults()
          .indent(0, 12)
          .applyTo(Art.label(column, "New here?", SWT.BOLD, 2));
      var hint = new Link(column, SWT.WRAP);
      hint.setText(
          "Open an example and press F5 to solve it. Double-click a figure to change it, and solve again.\n\n<a>Keys and mouse</a>");
      hint.addListener(SWT.Selection, event -> new KeysDialog(body.getShell()).open());
      GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(hint);
      return;
    }
    GridDataFactory.swtDefaults().indent(0, 12).applyTo(Art.label(column, "Recent", SWT.BOLD, 2));
    for (Path file : recent) {
      var link = new Link(column, SWT.NONE);
      link.setText("<a>" + plain(Listing.name(file)) + "</a>");
      link.setToolTipText(LegacyActionTools.escapeMnemonics(Places.brief(file)));
      link.addListener(SWT.Selection, event -> Opening.reveal(page, file));
    }
  }

  private static void action(
      Composite column, String icon, String title, String text, Runnable work) {
    var card =
        new Card(
            column,
            icon.equals("model") ? Icons.image(icon) : Art.image(icon, column),
            title,
            text,
            work);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, card.height(1))
        .applyTo(card.control());
  }

  private void examples() {
    var column = new Composite(body, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).spacing(8, 8).applyTo(column);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(column);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(Art.label(column, "Examples", SWT.BOLD, 2));
    for (Example example : Example.all()) {
      var card =
          new Card(
              column,
              Art.image(example.icon(), column),
              example.title(),
              example.summary(),
              () -> example.open(page));
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(100, card.height(3))
          .applyTo(card.control());
    }
    var where = new Link(column, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .indent(12, 0)
        .hint(100, SWT.DEFAULT)
        .applyTo(where);
    Runnable tell =
        () ->
            where.setText(
                "An example opens as your own copy in "
                    + plain(Places.brief(Places.examples()))
                    + "\n<a>Choose another folder</a>");
    tell.run();
    where.addListener(
        SWT.Selection,
        event -> {
          Opening.chooseFolder(where.getShell(), "Folder for Examples", Places.examples())
              .ifPresent(Places::setExamples);
          tell.run();
          body.getParent().layout(true, true);
        });
  }

  /** A link has no way to escape its markup. */
  private static String plain(String text) {
    return LegacyActionTools.escapeMnemonics(text).replace('<', '‹');
  }
}
