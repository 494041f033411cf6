package org.patina.workbench.product;

import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.patina.workbench.Themes;

/** A large button with a picture, a title and a line or two of text. */
final class Card {
  private static final int PAD = 10;
  private static final int CORNER = 12;

  private final Canvas canvas;
  private final String title;
  private final String text;
  private final Image picture;
  private final Font large;
  private final Font small;
  private boolean hovered;

  Card(Composite parent, Image picture, String title, String text, Runnable action) {
    this.picture = picture;
    this.title = title;
    this.text = text;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    large = Art.font(SWT.BOLD, 0, canvas);
    small = Art.font(SWT.NORMAL, -1, canvas);
    canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
    canvas.setData(Fields.KEY, title);
    canvas.addPaintListener(event -> paint(event.gc));
    for (int type : new int[] {SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut}) {
      canvas.addListener(type, this::look);
    }
    canvas.addTraverseListener(event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1
              && event.count <= 1
              && canvas.getClientArea().contains(event.x, event.y)) {
            action.run();
          }
        });
    canvas.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR || event.character == ' ') {
            action.run();
          }
        });
    describe();
  }

  Control control() {
    return canvas;
  }

  /** The height that holds the picture, and the title with so many lines of text. */
  int height(int lines) {
    var gc = new GC(canvas);
    gc.setFont(large);
    int words = gc.getFontMetrics().getHeight();
    gc.setFont(small);
    words += lines * gc.getFontMetrics().getHeight();
    gc.dispose();
    return Math.max(words, picture.getBounds().height) + 2 * PAD;
  }

  private void describe() {
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = title + ". " + text));
    canvas
        .getAccessible()
        .addAccessibleControlListener(
            new AccessibleControlAdapter() {
              @Override
              public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_PUSHBUTTON;
              }
            });
  }

  private void look(Event event) {
    hovered = event.type == SWT.MouseEnter || (hovered && event.type != SWT.MouseExit);
    canvas.redraw();
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    boolean dark = Themes.isDark(canvas.getParent());
    Color page = canvas.getParent().getBackground();
    Color ink = dark ? new Color(0xEE, 0xF1, 0xF3) : new Color(0x1F, 0x29, 0x33);
    Color face = mix(page, new Color(255, 255, 255), dark ? 0.06 : 1);
    gc.setBackground(page);
    gc.fillRectangle(area);
    gc.setAntialias(SWT.ON);
    gc.setBackground(hovered ? mix(face, Art.VERDIGRIS, 0.1) : face);
    gc.fillRoundRectangle(1, 1, area.width - 2, area.height - 2, CORNER, CORNER);
    gc.setForeground(hovered || canvas.isFocusControl() ? Art.VERDIGRIS : mix(page, ink, 0.16));
    gc.setLineWidth(canvas.isFocusControl() ? 2 : 1);
    gc.drawRoundRectangle(1, 1, area.width - 3, area.height - 3, CORNER, CORNER);
    Rectangle size = picture.getBounds();
    gc.drawImage(picture, PAD + 2, (area.height - size.height) / 2);

    int left = size.width + 2 * PAD + 4;
    var words = new TextLayout(canvas.getDisplay());
    words.setText(title + "\n" + text);
    words.setFont(small);
    words.setStyle(new TextStyle(large, ink, null), 0, title.length());
    words.setWidth(Math.max(1, area.width - left - PAD));
    gc.setForeground(mix(face, ink, 0.74));
    words.draw(gc, left, Math.max(2, (area.height - words.getBounds().height) / 2));
    words.dispose();
  }

  private static Color mix(Color from, Color to, double share) {
    return new Color(
        (int) (from.getRed() + share * (to.getRed() - from.getRed())),
        (int) (from.getGreen() + share * (to.getGreen() - from.getGreen())),
        (int) (from.getBlue() + share * (to.getBlue() - from.getBlue())));
  }
}
