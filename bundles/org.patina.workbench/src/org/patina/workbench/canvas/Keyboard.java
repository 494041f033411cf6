package org.patina.workbench.canvas;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.patina.editing.Address;

/** The keys of the canvas. With them alone, a model can be drawn. */
final class Keyboard {
  private static final int PAN_PIXELS = 40;

  private final Drawing drawing;
  private final DiagramCanvas canvas;
  private final Mouse mouse;

  Keyboard(Drawing drawing, DiagramCanvas canvas, Mouse mouse) {
    this.drawing = drawing;
    this.canvas = canvas;
    this.mouse = mouse;
  }

  void install() {
    canvas.control().addListener(SWT.KeyDown, this::pressed);
    // Ctrl+Tab leaves the canvas; Tab walks through what is on it.
    canvas
        .control()
        .addTraverseListener(
            event ->
                event.doit =
                    (event.stateMask & SWT.CTRL) != 0
                        && (event.detail == SWT.TRAVERSE_TAB_NEXT
                            || event.detail == SWT.TRAVERSE_TAB_PREVIOUS));
  }

  private void pressed(Event event) {
    boolean shift = (event.stateMask & SWT.SHIFT) != 0;
    boolean command = (event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0;
    if (!canvas.control().isFocusControl()
        || (!command && drawing.labels().takes(event.character))) {
      return;
    }
    switch (event.keyCode) {
      case SWT.ESC -> escape();
      case SWT.CR, SWT.KEYPAD_CR, SWT.F2 -> drawing.editSelection();
      case SWT.DEL, SWT.BS -> drawing.deleteSelection();
      case SWT.TAB -> walk(shift ? -1 : 1);
      case SWT.ARROW_LEFT -> arrow(-1, 0, shift);
      case SWT.ARROW_RIGHT -> arrow(1, 0, shift);
      case SWT.ARROW_UP -> arrow(0, -1, shift);
      case SWT.ARROW_DOWN -> arrow(0, 1, shift);
      default -> {
        if (!command) {
          letter(Character.toLowerCase(event.character));
        }
      }
    }
  }

  private void letter(char key) {
    switch (key) {
      case 's' -> drawing.addState(false, Optional.empty());
      case 'f' -> drawing.addState(true, Optional.empty());
      case 't' -> drawing.connectSelected(Tool.TRANSITION);
      case 'p' -> drawing.fitter().addPart();
      case 'c' -> drawing.fitter().editFigure();
      case 'o' -> drawing.fitter().openComponent();
      case '+', '=' -> canvas.zoom(1);
      case '-' -> canvas.zoom(-1);
      case '0' -> canvas.fit();
      default -> {}
    }
  }

  private void escape() {
    if (!mouse.cancel() && drawing.tool() == Tool.SELECT) {
      drawing.select(List.of());
    }
    drawing.use(Tool.SELECT);
  }

  private void walk(int step) {
    List<Address> parts = drawing.editable().map(Picture::parts).orElse(List.of());
    if (!parts.isEmpty()) {
      List<Address> selection = drawing.selection();
      int now = selection.isEmpty() ? -1 : parts.indexOf(selection.get(selection.size() - 1));
      Address next =
          parts.get(
              now < 0 && step < 0 ? parts.size() - 1 : Math.floorMod(now + step, parts.size()));
      drawing.select(List.of(next));
      reveal(next);
    }
  }

  /** Moves the selected states, or the view. With Shift, it picks a second state to connect to. */
  private void arrow(int right, int down, boolean shift) {
    List<String> states = drawing.selectedStates();
    if (states.isEmpty()) {
      canvas.pan(right * PAN_PIXELS, down * PAN_PIXELS);
      return;
    }
    Picture picture = drawing.editable().orElseThrow();
    if (shift) {
      List<String> all = picture.diagram().states();
      String next =
          all.get(
              Math.floorMod(all.indexOf(states.get(states.size() - 1)) + right + down, all.size()));
      drawing.select(Stream.of(states.get(0), next).distinct().map(picture::node).toList());
      reveal(picture.node(next));
    } else {
      canvas.view().hold();
      drawing.keep(picture.shifted(states, right * Drawing.GRID, down * Drawing.GRID));
    }
  }

  private void reveal(Address part) {
    canvas
        .picture()
        .flatMap(picture -> picture.of(Set.of(part)).stream().findFirst())
        .ifPresent(figure -> canvas.reveal(figure.box()));
  }
}
