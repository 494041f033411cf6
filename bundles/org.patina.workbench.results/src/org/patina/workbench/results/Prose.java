package org.patina.workbench.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** Styled text that can be read, selected and copied: paragraphs, pairs, bars and links. */
final class Prose {
  private static final int GUTTER = 14;

  /** A line of two cells. The second starts at a shared tab stop, or else ends at the margin. */
  private record Pair(int line, String left, String right, boolean flush) {}

  private record Bar(int line, double share, Color colour) {}

  private final StyledText widget;
  private final StringBuilder text = new StringBuilder();
  private final List<StyleRange> styles = new ArrayList<>();
  private final List<Pair> pairs = new ArrayList<>();
  private final List<Bar> bars = new ArrayList<>();
  private final List<Integer> gaps = new ArrayList<>();
  private int line = -1;
  private int barStart;
  private int barRoom;

  Prose(Composite parent, int style, String field) {
    widget = new StyledText(parent, style | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY);
    widget.setData("org.patina.field", field);
    widget.setCaret(null);
    widget.addListener(SWT.Resize, event -> align());
    widget.addPaintListener(event -> paintBars(event.gc));
    widget.addListener(
        SWT.MouseUp,
        event -> linkAt(event).filter(any -> event.button == 1).ifPresent(Runnable::run));
    widget.addListener(
        SWT.MouseMove,
        event ->
            widget.setCursor(
                event.display.getSystemCursor(
                    linkAt(event).isPresent() ? SWT.CURSOR_HAND : SWT.CURSOR_ARROW)));
  }

  StyledText control() {
    return widget;
  }

  /** Starts afresh. Nothing changes on the screen before {@link #show}. */
  void clear() {
    text.setLength(0);
    styles.clear();
    pairs.clear();
    bars.clear();
    gaps.clear();
    line = -1;
  }

  Prose line() {
    text.append(++line == 0 ? "" : "\n");
    return this;
  }

  /** A line with some room above it. */
  Prose paragraph() {
    if (line >= 0) {
      gaps.add(line + 1);
    }
    return line();
  }

  /** What a message puts in backticks is set in italics. */
  Prose words(String words, Color colour) {
    String[] pieces = words.split("`", -1);
    for (int at = 0; at < pieces.length; at++) {
      add(pieces[at], colour, at % 2 == 0 ? SWT.NORMAL : SWT.ITALIC);
    }
    return this;
  }

  Prose bold(String words, Color colour) {
    add(words, colour, SWT.BOLD);
    return this;
  }

  void link(String words, Color colour, Runnable work) {
    StyleRange style = add(words, colour, SWT.NORMAL);
    style.underline = true;
    style.data = work;
  }

  /** A line of a table of two columns. */
  void row(String left, Color leftColour, String right, Color rightColour) {
    pair(new Pair(line + 1, left, right, false), leftColour, rightColour);
  }

  /** A line with a name at the left and a figure at the right margin. */
  void figure(String name, Color nameColour, String value, Color valueColour) {
    pair(new Pair(line + 1, name, value, true), nameColour, valueColour);
  }

  /** Puts a bar between the name and the figure of the last line. */
  void bar(double share, Color colour) {
    bars.add(new Bar(line, share, colour));
  }

  void show() {
    widget.setText(text.toString());
    widget.setStyleRanges(styles.stream().filter(it -> it.length > 0).toArray(StyleRange[]::new));
    gaps.forEach(at -> widget.setLineVerticalIndent(at, 8));
    align();
  }

  private void pair(Pair pair, Color leftColour, Color rightColour) {
    line();
    pairs.add(pair);
    add(pair.left, leftColour, SWT.NORMAL);
    text.append('\t');
    add(pair.right, rightColour, SWT.NORMAL);
  }

  private StyleRange add(String words, Color colour, int font) {
    var style = new StyleRange(text.length(), words.length(), colour, null, font);
    // A plug-in's words may hold line ends, which would shift every line after them.
    text.append(words.replaceAll("\\p{Cntrl}", " "));
    styles.add(style);
    return style;
  }

  private void align() {
    if (pairs.isEmpty() || widget.getLineCount() != line + 1) {
      return;
    }
    int room = widget.getClientArea().width - widget.getLeftMargin() - widget.getRightMargin() - 4;
    var gc = new GC(widget);
    int column = Math.min(room * 3 / 5, widest(gc, it -> !it.flush, Pair::left) + GUTTER);
    int[] stops = new int[pairs.size()];
    Arrays.setAll(
        stops,
        at -> {
          Pair pair = pairs.get(at);
          int stop = pair.flush ? room - gc.stringExtent(pair.right).x : column;
          return Math.max(stop, gc.stringExtent(pair.left).x + 6);
        });
    // Each call lays the whole text out again, so like lines are set together.
    int first = 0;
    for (int next = 1; next <= stops.length; next++) {
      Pair pair = pairs.get(first);
      int count = next - first;
      if (next == stops.length
          || stops[next] != stops[first]
          || pairs.get(next).line != pair.line + count) {
        widget.setLineTabStops(pair.line, count, new int[] {stops[first]});
        widget.setLineWrapIndent(pair.line, count, pair.flush ? GUTTER : Math.max(0, column));
        first = next;
      }
    }
    Predicate<Pair> barred = pair -> bars.stream().anyMatch(bar -> bar.line == pair.line);
    barStart = widest(gc, barred, Pair::left) + GUTTER;
    barRoom = room - barStart - widest(gc, barred, Pair::right) - GUTTER;
    gc.dispose();
    widget.redraw();
  }

  private int widest(GC gc, Predicate<Pair> among, Function<Pair, String> cell) {
    return pairs.stream()
        .filter(among)
        .map(cell)
        .mapToInt(it -> gc.stringExtent(it).x)
        .max()
        .orElse(0);
  }

  private void paintBars(GC gc) {
    for (Bar bar : barRoom > 0 ? bars : List.<Bar>of()) {
      gc.setBackground(bar.colour);
      gc.fillRectangle(
          widget.getLeftMargin() + barStart,
          widget.getLinePixel(bar.line) + widget.getLineHeight() / 2 - 3,
          Math.max(1, (int) Math.round(bar.share * barRoom)),
          8);
    }
  }

  private Optional<Runnable> linkAt(Event event) {
    int offset = widget.getOffsetAtPoint(new Point(event.x, event.y));
    return styles.stream()
        .filter(it -> it.data != null && it.start <= offset && offset <= it.start + it.length)
        .map(it -> (Runnable) it.data)
        .findFirst();
  }
}
