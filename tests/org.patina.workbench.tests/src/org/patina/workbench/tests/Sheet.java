package org.patina.workbench.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Shape;
import org.patina.editing.Slot;
import org.patina.workbench.Editors;
import org.patina.workbench.OpenModel;
import org.patina.workbench.canvas.DiagramCanvas;
import org.patina.workbench.canvas.DiagramPane;
import org.patina.workbench.editor.ModelEditor;

/** A model in an editor, as a user sees it. */
record Sheet(OpenModel model, ModelEditor editor) {
  /** Writes a file, opens it, and waits for its diagram. */
  static Sheet open(Path folder, String text) throws IOException {
    return open(Files.writeString(folder.resolve("model.patina"), text));
  }

  static Sheet open(Path file) {
    User.arrange(() -> Editors.open(Window.page(), file));
    return inFront();
  }

  static Sheet inFront() {
    ModelEditor editor =
        User.find(
            "an editor",
            () ->
                Optional.ofNullable(Window.page().getActiveEditor())
                    .filter(ModelEditor.class::isInstance)
                    .map(ModelEditor.class::cast));
    var sheet = new Sheet(User.see(() -> OpenModel.in(editor).orElseThrow()), editor);
    sheet.settle();
    return sheet;
  }

  DiagramPane pane() {
    return editor.diagram().orElseThrow();
  }

  String text() {
    return model.text();
  }

  StyledText textWidget() {
    return User.see(() -> (StyledText) editor.getAdapter(Control.class));
  }

  /** Puts the caret before the first place where some words stand, and the focus in the text. */
  void caretAt(String words) {
    StyledText widget = textWidget();
    User.arrange(
        () -> {
          editor.selectAndReveal(text().indexOf(words), 0);
          widget.setFocus();
        });
    User.await("the focus in the text", widget::isFocusControl);
  }

  void awaitText(String part) {
    User.await("`" + part + "` in the text", () -> text().contains(part));
    settle();
  }

  /** Waits until the diagram has caught up with the text. */
  void settle() {
    User.await("the diagram of the present text", () -> pane().isCurrent());
  }

  /** Everything that is written on the diagram. For the UI thread. */
  List<String> words() {
    return figures()
        .flatMap(figure -> figure.shapes().stream())
        .filter(Shape.Words.class::isInstance)
        .map(shape -> ((Shape.Words) shape).text())
        .toList();
  }

  /** For the UI thread. */
  Stream<Figure> figures() {
    return pane().canvas().scene().stream().flatMap(scene -> scene.figures().stream());
  }

  Figure figure(String what, Predicate<Figure> test) {
    settle();
    return User.find(what, () -> figures().filter(test).findFirst());
  }

  Figure node(String state) {
    return figure(
        "the state " + state,
        it -> it.role() == Figure.Role.NODE && it.address().orElseThrow().name().equals(state));
  }

  Figure label(Slot slot) {
    return figure(
        "the label of " + slot,
        it -> it.role() == Figure.Role.LABEL && it.slot().equals(Optional.of(slot)));
  }

  /** The middle of a figure, on the display. */
  Point at(Figure figure) {
    return at(figure.box().centre());
  }

  Point at(org.patina.diagram.scene.Point place) {
    DiagramCanvas canvas = pane().canvas();
    return User.see(
        () -> User.middle(canvas.control(), canvas.toScreen(new Box(place.x(), place.y(), 0, 0))));
  }

  /** A place on the canvas, by shares of its width and height. */
  Point canvasAt(double across, double down) {
    Canvas canvas = pane().canvas().control();
    return User.see(
        () ->
            canvas.toDisplay(
                (int) (across * canvas.getClientArea().width),
                (int) (down * canvas.getClientArea().height)));
  }

  /** Waits for the box that opens over a label. */
  void awaitBox() {
    User.await(
        "a box to type in",
        () ->
            User.display().getFocusControl() instanceof Text box
                && box.getParent().equals(pane().canvas().control()));
  }

  void typeInPlace(String text) {
    awaitBox();
    User.type(text);
    User.press("Return");
  }

  void save() {
    User.press("ctrl+s");
    User.await("the save", () -> !editor.isDirty());
  }
}
