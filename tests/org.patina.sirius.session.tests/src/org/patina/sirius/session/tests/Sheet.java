package org.patina.sirius.session.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.ui.viewer.IViewerProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.sirius.table.metamodel.table.DLine;
import org.eclipse.sirius.table.metamodel.table.DTable;
import org.eclipse.sirius.table.metamodel.table.description.CrossTableDescription;
import org.eclipse.sirius.ui.business.api.dialect.DialectEditor;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorPart;

/** An open table. */
final class Sheet {
  private final Project project;
  private final DTable table;
  private final TreeViewer viewer;

  Sheet(Project project, IEditorPart editor) {
    this.project = project;
    table = (DTable) ((DialectEditor) editor).getRepresentation();
    viewer = (TreeViewer) ((IViewerProvider) editor).getViewer();
  }

  List<String> lines() {
    return Ui.get(() -> Stream.of(viewer.getTree().getItems()).map(this::header).toList());
  }

  private String header(TreeItem item) {
    return ((DLine) item.getData()).getLabel();
  }

  String cell(String line, String column) {
    return Ui.get(() -> item(line).getText(index(column)));
  }

  boolean opensField(String line, String column) {
    Ui.run(() -> viewer.editElement(item(line).getData(), index(column)));
    return Ui.get(viewer::isCellEditorActive);
  }

  void type(String line, String column, String text) {
    assertThat(opensField(line, column)).as("the cell can be typed over").isTrue();
    project.use(description().getIntersection().get(0).getDirectEdit());
    Ui.enter(viewer.getTree(), text);
  }

  /** Chooses from the context menu of some lines. */
  void choose(String item, String... lines) {
    Ui.run(
        () ->
            viewer.setSelection(
                new StructuredSelection(Stream.of(lines).map(it -> item(it).getData()).toList())));
    description().getOwnedCreateLine().stream()
        .filter(it -> it.getLabel().equals(item))
        .forEach(project::use);
    Ui.run(() -> Ui.choose(viewer.getTree().getMenu(), item));
  }

  void delete(String... lines) {
    project.use(description().getOwnedLineMappings().get(0).getDelete());
    choose("Delete", lines);
  }

  private CrossTableDescription description() {
    return (CrossTableDescription) table.getDescription();
  }

  private TreeItem item(String line) {
    return Stream.of(viewer.getTree().getItems())
        .filter(it -> header(it).equals(line))
        .findFirst()
        .orElseThrow();
  }

  private int index(String column) {
    List<String> heads =
        Stream.of(viewer.getTree().getColumns())
            .map(it -> it.getText().replace('\n', ' '))
            .toList();
    return IntStream.range(0, heads.size())
        .filter(at -> heads.get(at).startsWith(column))
        .findFirst()
        .orElseThrow(() -> new AssertionError(column + " is not among " + heads));
  }
}
