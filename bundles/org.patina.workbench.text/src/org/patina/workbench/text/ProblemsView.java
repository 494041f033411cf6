package org.patina.workbench.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.workbench.Editors;
import org.patina.workbench.OpenModel;
import org.patina.workbench.Reading;

/** Lists the problems of the model in front, errors first. Opening one goes to its place. */
public final class ProblemsView extends ViewPart implements OpenModel.Listener {
  private record Row(Problem problem, int line) {}

  private final StackLayout faces = new StackLayout();
  private Optional<OpenModel> model = Optional.empty();
  private String listedText = "";
  private @Nullable TableViewer table;
  private @Nullable CLabel empty;

  @Override
  public void createPartControl(Composite parent) {
    parent.setLayout(faces);
    empty = new CLabel(parent, SWT.CENTER);
    var frame = new Composite(parent, SWT.NONE);
    var columns = new TableColumnLayout();
    frame.setLayout(columns);
    var rows = new TableViewer(frame, SWT.FULL_SELECTION | SWT.SINGLE | SWT.V_SCROLL);
    table = rows;
    rows.getTable().setHeaderVisible(true);
    rows.setContentProvider(ArrayContentProvider.getInstance());
    ColumnViewerToolTipSupport.enableFor(rows);
    columns.setColumnData(
        column(rows, "Line", row -> Integer.toString(row.line), true), new ColumnPixelData(70));
    columns.setColumnData(
        column(rows, "Problem", row -> Note.plain(row.problem.message()), false),
        new ColumnWeightData(1, 200));
    columns.setColumnData(
        column(rows, "Code", row -> row.problem.code(), false), new ColumnPixelData(170));
    rows.addOpenListener(
        event -> {
          if (rows.getStructuredSelection().getFirstElement() instanceof Row row) {
            goTo(row.problem);
          }
        });
    Runnable stop = Editors.follow(getSite().getPage(), this::follow);
    parent.addDisposeListener(
        event -> {
          stop.run();
          model.ifPresent(it -> it.forget(this));
        });
  }

  private static TableColumn column(
      TableViewer rows, String title, Function<Row, String> text, boolean withIcon) {
    var column = new TableViewerColumn(rows, SWT.NONE);
    column.getColumn().setText(title);
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(Object row) {
            return text.apply((Row) row);
          }

          @Override
          public @Nullable Image getImage(Object row) {
            return withIcon ? Pictures.of(((Row) row).problem) : null;
          }

          /** The column may be too narrow for the message, whose end tells the fix. */
          @Override
          public String getToolTipText(Object row) {
            return Note.wrapped(((Row) row).problem.message()).replace("&", "&&");
          }
        });
    return column.getColumn();
  }

  private void follow(Optional<OpenModel> front) {
    model.ifPresent(it -> it.forget(this));
    model = front;
    show(List.of(), front.isPresent() ? "" : "No model is open.");
    setPartName("Problems");
    front.ifPresent(it -> it.listen(this));
  }

  @Override
  public void read(Reading reading) {
    listedText = reading.text();
    List<Problem> problems = reading.problems();
    var lines = new Lines(problems.isEmpty() ? "" : reading.text());
    show(
        problems.stream()
            .sorted(Comparator.comparing(Problem::severity))
            .limit(Squiggles.MOST)
            .map(problem -> new Row(problem, lines.line(problem.span().offset())))
            .toList(),
        "This model has no problems.");
    setPartName(problems.isEmpty() ? "Problems" : "Problems (" + problems.size() + ")");
  }

  private void show(List<Row> rows, String otherwise) {
    if (table != null && empty != null) {
      if (!rows.equals(table.getInput())) {
        table.setInput(rows);
      }
      empty.setText(otherwise);
      faces.topControl = rows.isEmpty() ? empty : table.getTable().getParent();
      empty.getParent().layout();
    }
  }

  private void goTo(Problem problem) {
    IEditorPart editor = getSite().getPage().getActiveEditor();
    if (model.filter(it -> it.text().equals(listedText)).isPresent()) {
      Texts.viewerOf(editor)
          .ifPresent(
              viewer -> {
                getSite().getPage().activate(editor);
                viewer.getTextWidget().setFocus();
                Texts.show(viewer, problem.span());
              });
    }
  }

  @Override
  public void setFocus() {
    if (faces.topControl != null) {
      faces.topControl.setFocus();
    }
  }
}
