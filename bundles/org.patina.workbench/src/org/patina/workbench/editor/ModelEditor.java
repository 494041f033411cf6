package org.patina.workbench.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionConstants;
import org.jspecify.annotations.Nullable;
import org.patina.diagram.LayoutFile;
import org.patina.workbench.Editors;
import org.patina.workbench.OpenModel;
import org.patina.workbench.SaveDialog;
import org.patina.workbench.canvas.DiagramPane;
import org.patina.workbench.canvas.Moves;

/** The platform's Generic Editor, with the diagram beside its text. */
public final class ModelEditor extends ExtensionBasedTextEditor {
  private final ModelDocuments documents = new ModelDocuments();
  private @Nullable OpenModel model;
  private @Nullable DiagramPane diagram;
  private @Nullable DiskWatch watch;
  private @Nullable KeyRouting keys;

  public ModelEditor() {
    setDocumentProvider(documents);
    setEditorContextMenuId("#PatinaTextContext");
    setRulerContextMenuId("#PatinaRulerContext");
  }

  /** {@link KeyRouting} switches those of the text on, while it has the focus. */
  @Override
  protected void initializeKeyBindingScopes() {
    setKeyBindingScopes(new String[] {"org.eclipse.ui.contexts.window"});
  }

  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    super.doSetInput(input);
    model = new OpenModel(documents.stored().orElseThrow().path(), documents.getDocument(input));
  }

  @Override
  public void createPartControl(Composite parent) {
    OpenModel open = Objects.requireNonNull(model);
    StoredModel stored = documents.stored().orElseThrow();
    var sides = new SashForm(parent, SWT.HORIZONTAL | SWT.SMOOTH);
    var left = new Composite(sides, SWT.NONE);
    var right = new Composite(sides, SWT.NONE);
    left.setLayout(new FillLayout());
    right.setLayout(new FillLayout());
    sides.setWeights(62, 38);
    super.createPartControl(right);
    var history =
        new Moves(
            stored.placements(),
            DocumentUndoManagerRegistry.getDocumentUndoManager(open.document()),
            this::changed);
    DiagramPane pane =
        new DiagramPane(left, open, history, wide -> sides.setMaximizedControl(wide ? left : null));
    diagram = pane;
    pane.notice(stored.notice());
    new LinkedSelection(open, getSourceViewer()).start();
    watch =
        new DiskWatch(
            stored,
            getSite().getShell(),
            () -> {
              pane.notice(stored.notice());
              changed();
            });
    open.document()
        .addDocumentListener(
            new IDocumentListener() {
              @Override
              public void documentAboutToBeChanged(DocumentEvent event) {}

              @Override
              public void documentChanged(DocumentEvent event) {
                firePropertyChange(PROP_DIRTY);
              }
            });
    pane.onShown(() -> firePropertyChange(PROP_DIRTY));
    keys = new KeyRouting(getSite(), pane, left, right);
    sides.addDisposeListener(event -> history.dispose());
  }

  /** Absent until the editor is shown. */
  public Optional<DiagramPane> diagram() {
    return Optional.ofNullable(diagram);
  }

  @Override
  public void setFocus() {
    if (keys != null && keys.isInDiagram() && diagram != null) {
      diagram.setFocus();
    } else {
      super.setFocus();
    }
  }

  @Override
  public boolean isDirty() {
    return documents.stored().map(StoredModel::isDirty).orElse(false);
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    if (watch != null) {
      watch.catchUp();
    }
    super.doSave(monitor);
    firePropertyChange(PROP_DIRTY);
  }

  @Override
  protected void performSaveAs(IProgressMonitor monitor) {
    StoredModel stored = documents.stored().orElseThrow();
    Optional<Path> chosen =
        SaveDialog.ask(getSite().getShell(), "Save As", stored.path(), List.of("patina"));
    if (chosen.isEmpty()) {
      return;
    }
    if (chosen.get().equals(stored.path())) {
      doSave(monitor);
      return;
    }
    Optional<String> fault = stored.copyTo(chosen.get());
    if (fault.isPresent()) {
      MessageDialog.openError(getSite().getShell(), "Save As", fault.get());
    } else if (Editors.open(getSite().getPage(), chosen.get()).isPresent()) {
      close(false);
    }
  }

  /** Goes back to the file, as a step that can be undone. */
  @Override
  protected void performRevert() {
    documents.stored().ifPresent(StoredModel::revert);
    changed();
  }

  @Override
  protected void editorContextMenuAboutToShow(IMenuManager menu) {
    // The platform's own menu is about projects and teams, which Patina does not have.
    for (String group :
        List.of(
            ITextEditorActionConstants.GROUP_UNDO,
            ITextEditorActionConstants.GROUP_COPY,
            "patina")) {
      menu.add(new Separator(group));
    }
    addAction(menu, ITextEditorActionConstants.GROUP_UNDO, ITextEditorActionConstants.UNDO);
    addAction(menu, ITextEditorActionConstants.GROUP_UNDO, ITextEditorActionConstants.REDO);
    addAction(menu, ITextEditorActionConstants.GROUP_COPY, ITextEditorActionConstants.CUT);
    addAction(menu, ITextEditorActionConstants.GROUP_COPY, ITextEditorActionConstants.COPY);
    addAction(menu, ITextEditorActionConstants.GROUP_COPY, ITextEditorActionConstants.PASTE);
  }

  @Override
  protected boolean isEditorInputIncludedInContextMenu() {
    return false;
  }

  @Override
  protected boolean isPrefQuickDiffAlwaysOn() {
    return false;
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    if (type == LayoutFile.class) {
      return type.cast(documents.stored().map(it -> it.placements().inUse()).orElse(null));
    }
    return type == OpenModel.class ? type.cast(model) : super.getAdapter(type);
  }

  @Override
  public void dispose() {
    if (watch != null) {
      watch.stop();
    }
    if (model != null) {
      model.close();
    }
    super.dispose();
  }

  private void changed() {
    diagram().ifPresent(DiagramPane::refresh);
    firePropertyChange(PROP_DIRTY);
  }
}
