package org.patina.workbench.canvas;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.patina.editing.Gesture;
import org.patina.workbench.Icons;

/** The column of things that can be added. */
final class Palette {
  private final ToolBar bar;
  private final Drawing drawing;
  private final Map<Tool, ToolItem> tools = new EnumMap<>(Tool.class);
  private final List<ToolItem> forGraphs = new ArrayList<>();

  Palette(Composite parent, Drawing drawing, DiagramCanvas canvas) {
    this.drawing = drawing;
    bar = new ToolBar(parent, SWT.VERTICAL | SWT.FLAT | SWT.RIGHT);
    tool(
        Tool.SELECT,
        "Select",
        "select",
        "Select, move and edit (Esc)",
        () -> drawing.use(Tool.SELECT));
    forGraphs.add(
        tool(
            Tool.STATE,
            "State",
            "state",
            "A condition that the component can be in (S, or double-click the canvas)",
            () -> drawing.use(Tool.STATE)));
    forGraphs.add(
        tool(
            Tool.FAILED_STATE,
            "Failed state",
            "failed",
            "A condition in which it is out of order (F)",
            () -> drawing.use(Tool.FAILED_STATE)));
    forGraphs.add(
        tool(
            Tool.TRANSITION,
            "Transition",
            "transition",
            "How fast one state wears into another (T, or drag a state's blue handle)",
            () -> drawing.connectSelected(Tool.TRANSITION)));
    new ToolItem(bar, SWT.SEPARATOR);
    item(
        SWT.PUSH,
        "Inspection",
        "inspect",
        "An action that reveals the condition",
        () -> drawing.addAction(Gesture.Work.INSPECT));
    tool(
        Tool.REPAIR,
        "Repair",
        "repair",
        "An action that improves the condition",
        () -> drawing.addAction(Gesture.Work.REPAIR));
    item(
        SWT.PUSH,
        "Replacement",
        "replace",
        "An action that makes the component new",
        () -> drawing.addAction(Gesture.Work.REPLACE));
    new ToolItem(bar, SWT.SEPARATOR);
    item(
        SWT.PUSH,
        "Parameter",
        "parameter",
        "A named number, for use in any value",
        drawing::addParameter);
    item(
        SWT.PUSH,
        "Study",
        "study",
        "A question to solve: the lowest cost, or the highest availability",
        drawing::addStudy);
    item(SWT.PUSH, "Component", "component", "Another thing that wears out", this::offerComponents);
    for (ToolItem item : bar.getItems()) {
      item.addListener(
          SWT.Selection,
          event -> {
            canvas.control().setFocus();
            update();
          });
    }
    drawing.onTool(this::update);
    update();
  }

  Control control() {
    return bar;
  }

  void update() {
    tools.forEach((tool, item) -> item.setSelection(tool == drawing.tool()));
    for (ToolItem item : bar.getItems()) {
      item.setEnabled(
          drawing
              .editable()
              .filter(picture -> picture.isGraph() || !forGraphs.contains(item))
              .isPresent());
    }
  }

  private ToolItem tool(Tool tool, String name, String icon, String tip, Runnable work) {
    ToolItem item = item(SWT.CHECK, name, icon, tip, work);
    tools.put(tool, item);
    return item;
  }

  private ToolItem item(int style, String name, String icon, String tip, Runnable work) {
    var item = new ToolItem(bar, style);
    item.setText(name);
    item.setImage(Icons.image(icon));
    item.setToolTipText(tip);
    item.addListener(SWT.Selection, event -> work.run());
    return item;
  }

  private void offerComponents() {
    var menu = new Menu(bar);
    offer(menu, "With &States: it passes through conditions", Gesture.Wearing.STATES);
    offer(menu, "With &Wear: a measure grows to a limit", Gesture.Wearing.WEAR);
    offer(menu, "With a &Lifetime: it works until it fails", Gesture.Wearing.LIFETIME);
    menu.addListener(SWT.Hide, event -> bar.getDisplay().timerExec(1000, menu::dispose));
    Rectangle under = bar.getItem(bar.getItemCount() - 1).getBounds();
    menu.setLocation(bar.toDisplay(under.x + under.width, under.y));
    menu.setVisible(true);
  }

  private void offer(Menu menu, String text, Gesture.Wearing wearing) {
    var item = new MenuItem(menu, SWT.PUSH);
    item.setText(text);
    item.addListener(SWT.Selection, event -> drawing.addComponent(wearing));
  }
}
