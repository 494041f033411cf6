package org.patina.workbench.results;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.patina.dossier.page.Block;
import org.patina.workbench.canvas.Easel;

/** A section of the report on a page that scrolls. Narrow charts stand side by side if they fit. */
final class ChartPage {
  private static final int MARGIN = 12;
  private static final int GAP = 20;
  private static final int NARROWEST = 300;
  private static final int HALF = 380;
  private static final int WIDEST = 900;
  private static final int STEP = 40;

  /** Something on the page. */
  interface Part {
    /** Takes its place, and returns its height. */
    int place(int x, int y, int width);

    default boolean isNarrow() {
      return false;
    }
  }

  private final ScrolledComposite scroller;
  private final Composite sheet;
  private final Easel easel;
  private final List<Part> parts = new ArrayList<>();
  private int laidOutFor;

  ChartPage(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    scroller.setData(AdviceBox.UNTHEMED, true);
    sheet = new Composite(scroller, SWT.NONE);
    sheet.setData(AdviceBox.UNTHEMED, true);
    sheet.setData("org.patina.field", "CHARTS");
    scroller.setContent(sheet);
    scroller.setShowFocusedControl(true);
    // A bar that hides itself would not tell that there are more charts below.
    scroller.setScrollbarsMode(SWT.NONE);
    scroller.getVerticalBar().setIncrement(STEP);
    scroller.addListener(SWT.Resize, event -> layOut());
    easel = new Easel(scroller);
  }

  Control control() {
    return scroller;
  }

  void show(List<Block> blocks, boolean stale, Tints tints, boolean keepPlace) {
    int place = keepPlace ? scroller.getOrigin().y : 0;
    Stream.of(sheet.getChildren()).forEach(Control::dispose);
    parts.clear();
    scroller.setBackground(tints.chartPaper());
    sheet.setBackground(tints.chartPaper());
    if (stale) {
      add(
          label(
              sheet,
              "Out of date: these charts are of the model as it was when it was solved.",
              tints.warning(),
              true));
    }
    blocks.forEach(block -> add(block, stale, tints));
    laidOutFor = 0;
    layOut();
    scroller.setOrigin(0, place);
  }

  private void add(Block block, boolean stale, Tints tints) {
    Color ink = stale ? tints.faint() : tints.ink();
    if (block instanceof Block.Exhibit exhibit) {
      var chart = new ChartFigure(sheet, easel, exhibit, stale, tints);
      chart.canvas().addListener(SWT.KeyDown, event -> scroll(event.keyCode));
      parts.add(chart);
    } else if (block instanceof Block.Heading it) {
      add(label(sheet, it.text(), ink, true));
    } else if (block instanceof Block.Sentences it) {
      add(label(sheet, it.text(), ink, false));
    } else if (block instanceof Block.Warning it) {
      add(label(sheet, it.text(), tints.warning(), false));
    } else if (block instanceof Block.Points it) {
      it.items().forEach(item -> add(label(sheet, "• " + item, ink, false)));
    } else if (block instanceof Block.Headlines it) {
      it.items()
          .forEach(
              item ->
                  add(
                      label(
                          sheet,
                          item.label() + ": " + item.figure() + " " + item.remark(),
                          ink,
                          false)));
    } else if (block instanceof Block.Listing it) {
      add(label(sheet, String.join("\n", it.lines()), ink, false));
    } else if (block instanceof Block.Table it) {
      add(table(it, ink, tints.faint()));
    }
  }

  private void add(Control control) {
    parts.add((x, y, width) -> fit(control, x, y, width));
  }

  private Control table(Block.Table table, Color ink, Color faint) {
    var grid = new Composite(sheet, SWT.NONE);
    grid.setData(AdviceBox.UNTHEMED, true);
    grid.setBackground(sheet.getBackground());
    GridLayoutFactory.fillDefaults()
        .numColumns(table.headings().size())
        .spacing(14, 3)
        .applyTo(grid);
    for (int row = -1; row < table.rows().size(); row++) {
      List<String> cells = row < 0 ? table.headings() : table.rows().get(row);
      for (int at = 0; at < cells.size(); at++) {
        Label cell =
            label(grid, cells.get(at), row < 0 ? faint : ink, row >= 0 && row == table.stressed());
        cell.setAlignment(table.alignment().charAt(at) == 'r' ? SWT.RIGHT : SWT.LEFT);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(cell);
      }
    }
    return grid;
  }

  static Label label(Composite parent, String text, Color colour, boolean bold) {
    var label = new Label(parent, SWT.WRAP);
    label.setData(AdviceBox.UNTHEMED, true);
    label.setText(text.replace("&", "&&").replace("`", ""));
    label.setBackground(parent.getBackground());
    label.setForeground(colour);
    if (bold) {
      label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    }
    return label;
  }

  /** Gives a control the height that it needs at a width, and returns that. */
  static int fit(Control control, int x, int y, int width) {
    int height = control.computeSize(width, SWT.DEFAULT).y;
    control.setBounds(x, y, width, height);
    return height;
  }

  private void layOut() {
    // The bar's room is always kept, or its coming and going would lay the page out without end.
    int width =
        Math.max(
            NARROWEST, scroller.getSize().x - scroller.getVerticalBar().getSize().x - 2 * MARGIN);
    if (width != laidOutFor) {
      laidOutFor = width;
      sheet.setSize(width + 2 * MARGIN, place(width));
    }
    scroller
        .getVerticalBar()
        .setPageIncrement(Math.max(STEP, scroller.getClientArea().height - STEP));
  }

  private int place(int width) {
    int half = Math.min(WIDEST, (width - GAP) / 2);
    int y = MARGIN;
    int next = 0;
    while (next < parts.size()) {
      Part part = parts.get(next++);
      if (half >= HALF && part.isNarrow() && next < parts.size() && parts.get(next).isNarrow()) {
        y +=
            Math.max(
                part.place(MARGIN, y, half), parts.get(next++).place(MARGIN + half + GAP, y, half));
      } else {
        y += part.place(MARGIN, y, Math.min(WIDEST, width));
      }
      y += MARGIN;
    }
    return y;
  }

  private void scroll(int key) {
    int page = scroller.getVerticalBar().getPageIncrement();
    int down =
        switch (key) {
          case SWT.ARROW_DOWN -> STEP;
          case SWT.ARROW_UP -> -STEP;
          case SWT.PAGE_DOWN -> page;
          case SWT.PAGE_UP -> -page;
          case SWT.END -> sheet.getSize().y;
          case SWT.HOME -> -sheet.getSize().y;
          default -> 0;
        };
    scroller.setOrigin(scroller.getOrigin().x, Math.max(0, scroller.getOrigin().y + down));
  }
}
