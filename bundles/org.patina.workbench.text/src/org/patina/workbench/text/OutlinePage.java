package org.patina.workbench.text;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.patina.editing.Address;
import org.patina.lang.ide.Outline;
import org.patina.lang.ide.Outline.Entry;
import org.patina.workbench.OpenModel;
import org.patina.workbench.Reading;

/**
 * The parts of a model as a tree, linked with its selection. A broken text leaves the last tree.
 */
final class OutlinePage extends ContentOutlinePage implements OpenModel.Listener {
  /** More rows than this make the tree slow to fill; the diagram and Find still reach the rest. */
  private static final int MOST_ROWS = 2000;

  private final IEditorPart editor;
  private final OpenModel model;
  private final Set<Address> seen = new HashSet<>();
  private List<Entry> entries = List.of();
  private String outlinedText = "";
  private boolean following;

  OutlinePage(IEditorPart editor, OpenModel model) {
    this.editor = editor;
    this.model = model;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setComparer(new SamePart());
    tree.setContentProvider(new Branches());
    tree.setLabelProvider(new Labels());
    tree.setInput(this);
    tree.addOpenListener(
        event ->
            chosen().stream()
                .findFirst()
                .ifPresent(
                    entry -> {
                      getSite().getPage().activate(editor);
                      Texts.viewerOf(editor).ifPresent(viewer -> viewer.getTextWidget().setFocus());
                      reveal(entry);
                    }));
    model.listen(this);
  }

  @Override
  public void read(Reading told) {
    model.ask(
        reading ->
            reading.document().model().map(sound -> Map.entry(reading.text(), Outline.of(sound))),
        outline ->
            outline
                .filter(it -> !getControl().isDisposed())
                .ifPresent(it -> show(it.getKey(), it.getValue())));
  }

  private void show(String text, List<Entry> fresh) {
    outlinedText = text;
    entries = fresh;
    following = true;
    getTreeViewer().refresh();
    fresh.stream()
        .filter(entry -> !entry.children().isEmpty() && seen.add(entry.address()))
        .forEach(entry -> getTreeViewer().setExpandedState(entry, true));
    following = false;
    if (!getControl().isFocusControl()) {
      selected(model.selection(), model);
    }
  }

  @Override
  public void selected(List<Address> parts, Object origin) {
    List<Entry> wanted =
        all().filter(entry -> entry.selectable() && parts.contains(entry.address())).toList();
    if (!origin.equals(this)) {
      following = true;
      getTreeViewer().setSelection(new StructuredSelection(wanted), true);
      following = false;
    }
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    List<Entry> chosen = chosen();
    if (!following && !chosen.isEmpty()) {
      Entry last = chosen.get(chosen.size() - 1);
      model.select(chosen.stream().map(Entry::address).distinct().toList(), this);
      // After the editor has shown the part around it.
      model.ask(reading -> last, this::reveal);
    }
  }

  @Override
  public void dispose() {
    model.forget(this);
    super.dispose();
  }

  private void reveal(Entry entry) {
    if (outlinedText.equals(model.text())) {
      Texts.viewerOf(editor).ifPresent(viewer -> Texts.show(viewer, entry.span()));
    }
  }

  private List<Entry> chosen() {
    return getTreeViewer().getStructuredSelection().stream().map(Entry.class::cast).toList();
  }

  private Stream<Entry> all() {
    return entries.stream()
        .flatMap(entry -> Stream.concat(Stream.of(entry), entry.children().stream()));
  }

  private final class Branches implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return entries.stream().limit(MOST_ROWS).toArray();
    }

    @Override
    public Object[] getChildren(Object entry) {
      return ((Entry) entry).children().stream().limit(MOST_ROWS).toArray();
    }

    @Override
    public @Nullable Object getParent(Object child) {
      return entries.stream()
          .filter(entry -> entry.children().contains(child))
          .findFirst()
          .orElse(null);
    }

    @Override
    public boolean hasChildren(Object entry) {
      return !((Entry) entry).children().isEmpty();
    }
  }

  /** Keeps a row, open or closed, when only its place or its details change. */
  private static final class SamePart implements IElementComparer {
    @Override
    public boolean equals(Object one, Object other) {
      return key(one).equals(key(other));
    }

    @Override
    public int hashCode(Object element) {
      return key(element).hashCode();
    }

    private static Object key(Object element) {
      return element instanceof Entry entry
          ? List.of(entry.address(), entry.selectable() ? "" : entry.span())
          : element;
    }
  }

  private static final class Labels extends StyledCellLabelProvider {
    @Override
    public void update(ViewerCell cell) {
      Entry entry = (Entry) cell.getElement();
      StyledString text =
          new StyledString(entry.label())
              .append("  " + entry.detail(), StyledString.QUALIFIER_STYLER);
      cell.setText(text.getString());
      cell.setStyleRanges(text.getStyleRanges());
      cell.setImage(Pictures.of(entry.kind()));
      super.update(cell);
    }
  }
}
