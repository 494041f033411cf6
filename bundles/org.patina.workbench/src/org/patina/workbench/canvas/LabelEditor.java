package org.patina.workbench.canvas;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;
import org.patina.diagram.scene.Figure;
import org.patina.editing.Address;
import org.patina.editing.Gesture;
import org.patina.editing.Gestures;
import org.patina.editing.Slot;
import org.patina.workbench.Background;
import org.patina.workbench.OpenModel;
import org.patina.workbench.Reading;

/** A text box over a label. Enter or a click elsewhere keeps what was typed; Esc does not. */
final class LabelEditor {
  private static final int NARROWEST = 110;

  private final OpenModel model;
  private final DiagramCanvas canvas;
  private final Banner banner;
  private @Nullable Text box;
  private Optional<Address> awaited = Optional.empty();

  /** What a quick typist has typed while a box was on its way; null if none is. */
  private @Nullable StringBuilder ahead;

  LabelEditor(OpenModel model, DiagramCanvas canvas, Banner banner) {
    this.model = model;
    this.canvas = canvas;
    this.banner = banner;
  }

  /** From now on, keys are meant for a box that is yet to open. */
  void expect() {
    if (ahead == null) {
      ahead = new StringBuilder();
    }
  }

  /** Returns whether a box on its way has taken the key. */
  boolean takes(char key) {
    if (ahead != null && key != 0) {
      ahead.append(key);
    }
    return ahead != null;
  }

  /** Opens on a part's main label, once the picture has it. With no part, nothing opens. */
  void openWhenShown(Optional<Address> part) {
    awaited = part;
    if (part.isEmpty()) {
      ahead = null;
    }
  }

  /** The canvas has the picture of the present text. */
  void shown(Picture picture) {
    if (awaited.isPresent()) {
      Optional<Figure> label = picture.mainLabel(awaited.get());
      awaited = Optional.empty();
      label.ifPresentOrElse(this::open, () -> ahead = null);
    }
  }

  void open(Figure label) {
    Slot slot = label.slot().orElseThrow();
    expect();
    model.ask(
        reading -> textOf(reading, slot),
        text -> {
          String typed = String.valueOf(Objects.requireNonNullElse(ahead, ""));
          ahead = null;
          text.ifPresent(old -> open(label, old, typed));
        });
  }

  void cancel() {
    openWhenShown(Optional.empty());
    close();
  }

  private static Optional<String> textOf(Reading reading, Slot slot) {
    return reading
        .addresses()
        .flatMap(all -> all.find(slot.owner()))
        .map(any -> Gestures.text(reading.document(), slot));
  }

  private void open(Figure label, String old, String keys) {
    String typed = keys.split("[\r\n\u001b]", -1)[0].replaceAll("\\p{Cntrl}", "");
    if (keys.indexOf(SWT.ESC) >= 0) {
      return;
    }
    if (keys.indexOf(SWT.CR) >= 0) {
      commit(label, old, typed.isEmpty() ? old : typed);
    } else if (old.lines().count() > 1) {
      banner.refusal("This value takes several lines. Edit it in the text.");
    } else {
      Text field = show(label, old, typed.isEmpty() ? old : typed);
      field.setSelection(typed.length(), field.getCharCount());
    }
  }

  private Text show(Figure label, String old, String text) {
    close();
    canvas.reveal(label.box());
    var field = new Text(canvas.control(), SWT.SINGLE | SWT.BORDER);
    box = field;
    field.setText(text);
    place(field, label);
    field.addModifyListener(event -> place(field, label));
    field.addTraverseListener(
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            event.doit = false;
            banner.refusal("");
            close();
          }
        });
    Listener keep =
        event -> {
          if (field.equals(box)) {
            String typed = field.getText();
            close();
            commit(label, old, typed);
          }
        };
    field.addListener(SWT.DefaultSelection, keep);
    field.addListener(SWT.FocusOut, keep);
    field.setFocus();
    return field;
  }

  private void place(Text field, Figure label) {
    Rectangle over = canvas.toScreen(label.box());
    Rectangle area = canvas.control().getClientArea();
    var size = field.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    int width = Math.min(area.width, Math.max(NARROWEST, Math.max(over.width, size.x + 16)));
    int left = Math.max(0, Math.min(area.width - width, over.x + (over.width - width) / 2));
    field.setBounds(left, over.y + (over.height - size.y) / 2, width, size.y);
  }

  private void commit(Figure label, String old, String typed) {
    if (typed.strip().equals(old)) {
      return;
    }
    model.perform(
        new Gesture.Fill(label.slot().orElseThrow(), typed),
        change -> banner.refusal(""),
        reason -> {
          banner.refusal(reason);
          // The user gets another try, unless they have moved on.
          if (canvas.control().isFocusControl()
              && ahead == null
              && model.selection().contains(label.slot().orElseThrow().owner())) {
            show(label, old, typed).selectAll();
          }
        });
  }

  private void close() {
    Text field = box;
    box = null;
    if (field != null) {
      if (field.isFocusControl()) {
        canvas.control().forceFocus();
      }
      field.setVisible(false);
      // GTK still uses the widget while its event is handled.
      Background.onScreen(field::dispose);
    }
  }
}
