package org.patina.workbench.product;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.patina.workbench.Editors;
import org.patina.workbench.Icons;
import org.patina.workbench.OpenModel;

/** The models of the open folder. A click opens one. */
public final class ModelsView extends ViewPart {
  static final String ID = "org.patina.workbench.product.models";

  private @Nullable Pane pane;

  @Override
  public void createPartControl(Composite parent) {
    pane = new Pane(parent, getSite().getPage());
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(pane).body.setFocus();
  }

  private static final class Pane {
    private final IWorkbenchPage page;
    private final Composite body;
    private final TreeViewer tree;
    private final Link notice;
    private Listing listing = new Listing(Path.of(""), Map.of(), Listing.Extent.WHOLE);
    private Optional<FolderWatch> watch = Optional.empty();

    Pane(Composite parent, IWorkbenchPage page) {
      this.page = page;
      body = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(body);
      notice = new Link(body, SWT.WRAP);
      GridDataFactory.fillDefaults()
          .grab(true, false)
          .hint(100, SWT.DEFAULT)
          .indent(10, 10)
          .applyTo(notice);
      notice.addListener(SWT.Selection, event -> Opening.askForFolder(page));
      tree = new TreeViewer(body, SWT.SINGLE | SWT.V_SCROLL | SWT.H_SCROLL);
      GridDataFactory.fillDefaults().grab(true, true).applyTo(tree.getTree());
      tree.getTree().setData(Fields.KEY, "models");
      tree.setUseHashlookup(true);
      tree.setContentProvider(new Branches());
      Image folder = Art.image("folder", body);
      tree.setLabelProvider(
          LabelProvider.createTextImageProvider(
              path -> Listing.name((Path) path),
              path -> listing.isFolder((Path) path) ? folder : Icons.image("model")));
      tree.setInput(this);
      tree.getTree().addListener(SWT.MouseUp, this::clicked);
      tree.getTree().addListener(SWT.DefaultSelection, event -> open(event.item));
      Places.onFolder(body, this::turn);
      Runnable unfollow =
          Editors.follow(page, front -> front.map(OpenModel::path).ifPresent(this::mark));
      body.addDisposeListener(
          event -> {
            unfollow.run();
            watch.ifPresent(FolderWatch::stop);
          });
      turn();
    }

    private void turn() {
      watch.ifPresent(FolderWatch::stop);
      watch = Places.folder().map(folder -> new FolderWatch(folder, this::show));
      if (watch.isEmpty()) {
        say("No folder is open.\n<a>Open a folder</a> to see its models here.");
      }
    }

    private void show(Listing now) {
      boolean fresh = !now.root().equals(listing.root()) || listing.children().isEmpty();
      listing = now;
      tree.refresh();
      if (fresh) {
        tree.expandToLevel(now.root(), 1);
      }
      OpenModel.in(page.getActiveEditor())
          .map(OpenModel::path)
          .filter(any -> fresh || tree.getSelection().isEmpty())
          .ifPresent(this::mark);
      say(
          switch (now.extent()) {
            case NONE -> "The folder is gone, or cannot be read.\n<a>Open another</a>";
            case PART -> "The folder is too large to list in full.\n<a>Open a smaller one</a>";
            case WHOLE ->
                now.children().isEmpty()
                    ? "The folder has no models yet.\n<a>Open another</a>"
                    : "";
          });
    }

    private void say(String text) {
      notice.setText(text);
      notice.setVisible(!text.isEmpty());
      ((GridData) notice.getLayoutData()).exclude = text.isEmpty();
      boolean empty = listing.children().isEmpty();
      tree.getTree().setVisible(!empty);
      body.layout();
    }

    private void mark(Path file) {
      tree.setSelection(new StructuredSelection(file), true);
    }

    private void clicked(Event event) {
      if (event.button == 1 && event.count == 1) {
        open(tree.getTree().getItem(new Point(event.x, event.y)));
      }
    }

    private void open(@Nullable Widget item) {
      if (item != null && item.getData() instanceof Path path && !listing.isFolder(path)) {
        Opening.open(page, path);
      }
    }

    private final class Branches implements ITreeContentProvider {
      @Override
      public Object[] getElements(Object input) {
        return listing.children().isEmpty() ? new Object[0] : new Object[] {listing.root()};
      }

      @Override
      public Object[] getChildren(Object folder) {
        return listing.children().getOrDefault((Path) folder, List.of()).toArray();
      }

      @Override
      public @Nullable Object getParent(Object entry) {
        return entry instanceof Path path && !path.equals(listing.root()) ? path.getParent() : null;
      }

      @Override
      public boolean hasChildren(Object entry) {
        return listing.isFolder((Path) entry);
      }
    }
  }
}
