package org.patina.workbench.canvas;

import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Canvas;
import org.patina.diagram.scene.Colour;
import org.patina.workbench.Themes;

/** A strip along the foot of the canvas for the one thing that the user most needs to know. */
final class Banner {
  private final Canvas strip;
  private final TextLayout layout;
  private String lock = "";
  private String refusal = "";
  private String hint = "";
  private String notice = "";

  /** It floats over the canvas, so that nothing moves under the mouse when it appears. */
  Banner(Canvas canvas) {
    strip = new Canvas(canvas, SWT.NO_FOCUS | SWT.DOUBLE_BUFFERED);
    layout = new TextLayout(canvas.getDisplay());
    strip.addDisposeListener(event -> layout.dispose());
    strip.addPaintListener(event -> paint(event.gc));
    strip.addListener(
        SWT.MouseUp,
        event -> {
          notice = "";
          refusal("");
        });
    strip
        .getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = text()));
    canvas.addListener(SWT.Resize, event -> update());
    update();
  }

  String text() {
    return Stream.of(lock, refusal, hint, notice)
        .filter(it -> !it.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** Why the diagram takes no edits. As with the others, empty text takes it back. */
  void lock(String text) {
    lock = text;
    update();
  }

  /** Why the last gesture was not carried out. */
  void refusal(String text) {
    refusal = text;
    update();
  }

  /** What the tool in hand does. */
  void hint(String text) {
    hint = text;
    update();
  }

  /** Something about the file. */
  void notice(String text) {
    notice = text;
    update();
  }

  private void update() {
    Rectangle area = strip.getParent().getClientArea();
    layout.setFont(strip.getFont());
    write(text());
    layout.setWidth(Math.max(50, area.width - 28));
    int height = layout.getBounds().height + 14;
    strip.setBounds(0, area.height - height, area.width, height);
    strip.setVisible(!text().isEmpty());
    strip.redraw();
  }

  /** Messages put the model's words in backticks. Here they are bold instead. */
  private void write(String message) {
    String[] pieces = message.split("`", -1);
    boolean paired = pieces.length % 2 == 1;
    // Setting the same text again would keep its old styles.
    layout.setText("");
    layout.setText(paired ? String.join("", pieces) : message);
    var bold =
        new TextStyle(
            JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT), null, null);
    int start = 0;
    for (int at = 0; paired && at < pieces.length; at++) {
      if (at % 2 == 1 && !pieces[at].isEmpty()) {
        layout.setStyle(bold, start, start + pieces[at].length() - 1);
      }
      start += pieces[at].length();
    }
  }

  private void paint(GC gc) {
    boolean calm = lock.isEmpty() && refusal.isEmpty() && !hint.isEmpty();
    boolean dark = Themes.isDark(strip.getParent().getParent());
    int paper = calm ? (dark ? 0x1D3A52 : 0xE3F0FB) : (dark ? 0x54401A : 0xFFF1D6);
    gc.setBackground(ScenePainter.colour(new Colour(paper)));
    gc.fillRectangle(strip.getClientArea());
    gc.setBackground(ScenePainter.colour(new Colour(calm ? 0x1F8FFF : 0xE69F00)));
    gc.fillRectangle(0, 0, 4, strip.getClientArea().height);
    gc.setForeground(ScenePainter.colour(new Colour(dark ? 0xF0F0F0 : 0x22272B)));
    layout.draw(gc, 14, 7);
  }
}
