package org.patina.workbench.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.patina.report.Ranking;
import org.patina.study.Result;

/** A study's results, the best first, each with a bar for what it costs. */
final class RankingTable {
  private static final int NAME = 1;

  /** After the rank, the name and the value. */
  private static final int BAR = 3;

  private static final int LEAST_BAR = 50;
  private static final int MOST_BAR = 160;

  private final Table table;
  private Optional<Sight> shown = Optional.empty();
  private int[] widths = {};

  RankingTable(Composite parent, IntConsumer picked) {
    table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    table.setData("org.patina.field", "RANKING");
    table.setHeaderVisible(true);
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionIndex() >= 0) {
            picked.accept(table.getSelectionIndex());
          }
        });
    table.addListener(SWT.PaintItem, this::paintBar);
    table.addListener(SWT.PaintItem, this::fade);
    table.addListener(SWT.Resize, event -> fit());
  }

  Table control() {
    return table;
  }

  /** For an answer that has results. */
  void show(Sight sight) {
    boolean same = shown.filter(it -> it.answer().equals(sight.answer())).isPresent();
    shown = Optional.of(sight);
    if (!same) {
      fill(new Ranking(sight.answer().study(), sight.answer().figures()));
    }
    List<Result> results = sight.answer().study().results();

    table.setSelection(results.indexOf(sight.result().orElseThrow()));
    table.redraw();
  }

  private void fill(Ranking ranking) {
    widths = new int[0];
    table.removeAll();
    List<String> headings = withBar(ranking.headings());

    while (table.getColumnCount() > headings.size()) {
      table.getColumn(headings.size()).dispose();
    }
    while (table.getColumnCount() < headings.size()) {
      new TableColumn(table, table.getColumnCount() <= NAME ? SWT.LEFT : SWT.RIGHT);
    }
    var gc = new GC(table);
    int[] needed = new int[headings.size()];
    for (int column = 0; column < needed.length; column++) {
      table.getColumn(column).setText(headings.get(column).replace("&", "&&"));
      needed[column] = gc.stringExtent(headings.get(column)).x * 6 / 5 + 12;
    }
    table.getColumn(BAR).setToolTipText("The shorter the bar, the better");
    for (List<String> row : ranking.rows()) {
      List<String> cells = withBar(row);
      var item = new TableItem(table, SWT.NONE);
      item.setText(cells.toArray(String[]::new));
      item.setData(ranking.burden(ranking.study().results().get(table.indexOf(item))));
      Arrays.setAll(
          needed, column -> Math.max(needed[column], gc.stringExtent(cells.get(column)).x + 16));
    }
    gc.dispose();
    needed[BAR] = LEAST_BAR;
    widths = needed;
    fit();
  }

  /** Shows as many of the later columns as there is room for: the indicators repeat them. */
  private void fit() {
    if (widths.length == 0) {
      return;
    }
    int spare = table.getClientArea().width;
    int count = 0;
    while (count < widths.length && (count <= BAR || widths[count] <= spare)) {
      spare -= widths[count++];
    }
    int[] given = Arrays.copyOf(Arrays.copyOf(widths, count), widths.length);
    int forBar = Math.max(0, Math.min(spare, MOST_BAR - LEAST_BAR));
    given[BAR] += forBar;
    given[NAME] = Math.max(80, given[NAME] + spare - forBar);
    for (int column = 0; column < given.length; column++) {
      table.getColumn(column).setWidth(given[column]);
    }
  }

  private void paintBar(Event event) {
    if (event.index != BAR || shown.isEmpty() || !(event.item.getData() instanceof Double burden)) {
      return;
    }
    Sight sight = shown.get();
    int row = table.indexOf((TableItem) event.item);
    int length = Math.max(1, (int) Math.round(burden * (table.getColumn(BAR).getWidth() - 12)));
    int top = event.y + event.height / 2 - 4;
    boolean best = row == 0 && !sight.stale();
    Color colour =
        table.isSelected(row)
            ? event.gc.getForeground()
            : best ? sight.tints().bestBar() : sight.tints().bar();
    Color ink = event.gc.getForeground();
    Color paper = event.gc.getBackground();
    event.gc.setForeground(colour);
    event.gc.setBackground(colour);
    if (sight.answer().study().results().get(row).bound()) {
      event.gc.drawRectangle(event.x + 2, top, length - 1, 7);
    } else {
      event.gc.fillRectangle(event.x + 2, top, length, 8);
    }
    event.gc.setForeground(ink);
    event.gc.setBackground(paper);
  }

  /** A veil, because the theme would paint over a colour given to the text. */
  private void fade(Event event) {
    if (shown.filter(Sight::stale).isPresent()) {
      event.gc.setAlpha(130);
      event.gc.setBackground(table.getBackground());
      event.gc.fillRectangle(event.gc.getClipping());
      event.gc.setAlpha(255);
    }
  }

  private static List<String> withBar(List<String> cells) {
    List<String> all = new ArrayList<>(cells);
    all.add(BAR, "");
    return all;
  }
}
