package org.patina.workbench.canvas;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.jspecify.annotations.Nullable;
import org.patina.diagram.scene.Colour;
import org.patina.editing.Gesture;
import org.patina.workbench.Icons;
import org.patina.workbench.Themes;

/** The column of things that can be added. A native tool bar would centre their names. */
final class Palette {
  private static final int ROW = 26;
  private static final int GAP = 11;
  private static final int INDENT = 34;
  private static final String PART = "Part";

  /**
   * One thing to add.
   *
   * @param tool the one that it takes up, if any
   * @param leads whether it starts a group
   */
  private record Entry(
      String name, String icon, String tip, Optional<Tool> tool, boolean leads, Runnable work) {}

  private final Composite column;
  private final Drawing drawing;
  private final DiagramCanvas canvas;
  private final Map<Canvas, Entry> rows = new LinkedHashMap<>();
  private final List<Canvas> forComponents;
  private @Nullable Canvas hovered;

  Palette(Composite parent, Drawing drawing, DiagramCanvas canvas) {
    this.drawing = drawing;
    this.canvas = canvas;
    column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
    tool(
        Tool.SELECT,
        "Select",
        "select",
        "Select, move and edit (Esc)",
        () -> drawing.use(Tool.SELECT));
    add(
        new Entry(
            PART,
            "part",
            "One or more identical units of a component (P, or double-click the canvas)",
            Optional.empty(),
            false,
            () -> drawing.fitter().addPart()));
    int first = rows.size();
    tool(
        Tool.STATE,
        "State",
        "state",
        "A condition that the component can be in (S, or double-click the canvas)",
        () -> drawing.use(Tool.STATE));
    tool(
        Tool.FAILED_STATE,
        "Failed state",
        "failed",
        "A condition in which it is out of order (F)",
        () -> drawing.use(Tool.FAILED_STATE));
    tool(
        Tool.TRANSITION,
        "Transition",
        "transition",
        "How fast one state wears into another (T, or drag a state's blue handle)",
        () -> drawing.connectSelected(Tool.TRANSITION));
    add(
        new Entry(
            "Inspection",
            "inspect",
            "An action that reveals the condition",
            Optional.empty(),
            true,
            () -> drawing.addAction(Gesture.Work.INSPECT)));
    tool(
        Tool.REPAIR,
        "Repair",
        "repair",
        "An action that improves the condition",
        () -> drawing.addAction(Gesture.Work.REPAIR));
    add(
        new Entry(
            "Replacement",
            "replace",
            "An action that makes the component new",
            Optional.empty(),
            false,
            () -> drawing.addAction(Gesture.Work.REPLACE)));
    forComponents = rows.keySet().stream().skip(first).toList();
    addWholes();
    drawing.onTool(this::update);
    update();
  }

  private void addWholes() {
    add(
        new Entry(
            "Study",
            "study",
            "A question to solve: the lowest cost, or the highest availability",
            Optional.empty(),
            true,
            drawing::addStudy));
    add(
        new Entry(
            "Parameter",
            "parameter",
            "A named number, for use in any value",
            Optional.empty(),
            false,
            drawing::addParameter));
    add(
        new Entry(
            "Component",
            "component",
            "Another thing that wears out",
            Optional.empty(),
            false,
            this::offerComponents));
    add(
        new Entry(
            "System",
            "system",
            "Parts that share the cost of a stop",
            Optional.empty(),
            false,
            () -> drawing.fitter().addSystem()));
  }

  Control control() {
    return column;
  }

  /** A system has parts where a component has states and actions. */
  void update() {
    boolean system = canvas.picture().filter(Picture::isSystem).isPresent();
    rows.forEach(
        (row, entry) -> {
          boolean hidden = system ? forComponents.contains(row) : entry.name.equals(PART);
          if (row.getLayoutData() instanceof GridData cell && cell.exclude != hidden) {
            cell.exclude = hidden;
            row.setVisible(!hidden);
            row.requestLayout();
          }
          row.redraw();
        });
  }

  private void tool(Tool tool, String name, String icon, String tip, Runnable work) {
    add(new Entry(name, icon, tip, Optional.of(tool), false, work));
  }

  private void add(Entry entry) {
    var row = new Canvas(column, SWT.DOUBLE_BUFFERED);
    rows.put(row, entry);
    var gc = new GC(row);
    Point name = gc.stringExtent(entry.name);
    // The column keeps its width, whichever rows it shows.
    int widest = Math.max(name.x, gc.stringExtent("Replacement").x);
    gc.dispose();
    GridDataFactory.fillDefaults()
        .indent(0, entry.leads ? GAP : 0)
        .hint(INDENT + widest + 8, Math.max(ROW, name.y + 6))
        .applyTo(row);
    row.setToolTipText(entry.tip);
    row.setData("org.patina.field", "PALETTE:" + entry.name);
    row.getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(event -> event.result = entry.name));
    row.addPaintListener(event -> paint(event.gc, row, entry));
    for (int type : List.of(SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut)) {
      row.addListener(
          type,
          event -> {
            hovered = type == SWT.MouseEnter || type == SWT.FocusIn ? row : null;
            update();
          });
    }
    row.addListener(SWT.MouseUp, event -> released(row, entry, event));
    row.addTraverseListener(event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
    row.addListener(
        SWT.KeyDown,
        event -> {
          if ((event.character == ' ' || event.character == SWT.CR) && isOffered(entry)) {
            // The keyboard cannot point at a place for a state.
            entry
                .tool
                .filter(Tool::places)
                .ifPresentOrElse(
                    tool -> drawing.addState(tool == Tool.FAILED_STATE, Optional.empty()),
                    () -> choose(entry));
          }
        });
  }

  /** A click chooses; a drag onto the canvas does so too, and drops a state where it ends. */
  private void released(Canvas row, Entry entry, Event event) {
    Point onCanvas = row.getDisplay().map(row, canvas.control(), event.x, event.y);
    boolean dropped = canvas.control().getClientArea().contains(onCanvas);
    if (event.button != 1 || !isOffered(entry)) {
      return;
    }
    if (dropped && entry.tool.filter(Tool::places).isPresent()) {
      drawing.addState(
          entry.tool.get() == Tool.FAILED_STATE,
          Optional.of(canvas.view().toScene(onCanvas.x, onCanvas.y)));
    } else if (dropped || row.getClientArea().contains(event.x, event.y)) {
      choose(entry);
    }
  }

  private void choose(Entry entry) {
    canvas.control().forceFocus();
    entry.work.run();
  }

  private boolean isOffered(Entry entry) {
    boolean needsGraph =
        entry.tool.filter(tool -> tool.places() || tool == Tool.TRANSITION).isPresent();
    return drawing.editable().filter(picture -> picture.isGraph() || !needsGraph).isPresent();
  }

  private void paint(GC gc, Canvas row, Entry entry) {
    Rectangle area = row.getClientArea();
    boolean inHand = entry.tool.equals(Optional.of(drawing.tool()));
    gc.setBackground(column.getBackground());
    gc.fillRectangle(area);
    gc.setAntialias(SWT.ON);
    if (isOffered(entry) && (inHand || row.equals(hovered))) {
      gc.setAlpha(inHand ? 60 : 28);
      gc.setBackground(ScenePainter.colour(Marks.ACCENT));
      gc.fillRoundRectangle(0, 1, area.width, area.height - 2, 8, 8);
    }
    gc.setAlpha(isOffered(entry) ? 255 : 90);
    gc.setForeground(ScenePainter.colour(new Colour(Themes.isDark(column) ? 0xE6E9EC : 0x22272B)));
    gc.drawImage(Icons.image(entry.icon), 9, (area.height - 16) / 2);
    gc.drawString(entry.name, INDENT, (area.height - gc.stringExtent(entry.name).y) / 2, true);
  }

  private void offerComponents() {
    var menu = new Menu(column);
    offer(menu, "With &States: it passes through conditions", Gesture.Wearing.STATES);
    offer(menu, "With &Wear: a measure grows to a limit", Gesture.Wearing.WEAR);
    offer(menu, "With a &Lifetime: it works until it fails", Gesture.Wearing.LIFETIME);
    // The choice arrives after the menu has gone.
    menu.addListener(SWT.Hide, event -> event.display.timerExec(1000, menu::dispose));
    Rectangle row = column.getChildren()[rows.size() - 2].getBounds();
    menu.setLocation(column.toDisplay(row.x + row.width, row.y));
    menu.setVisible(true);
  }

  private void offer(Menu menu, String text, Gesture.Wearing wearing) {
    var item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> drawing.addComponent(wearing));
  }
}
