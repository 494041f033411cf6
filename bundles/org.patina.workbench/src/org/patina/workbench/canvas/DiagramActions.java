package org.patina.workbench.canvas;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.patina.workbench.Icons;

/** The diagram's tool bar and context menu. */
final class DiagramActions {
  private final Drawing drawing;
  private final DiagramCanvas canvas;
  private final IAction arrows;
  private final IAction arrange;
  private final IAction fit;
  private final IAction export;

  DiagramActions(
      Drawing drawing, DiagramCanvas canvas, IAction arrows, Runnable redraw, Runnable export) {
    this.drawing = drawing;
    this.canvas = canvas;
    this.arrows = arrows;
    this.export = push("Export as SVG or PNG...", "export", export);
    arrange = push("Arrange", "arrange", () -> drawing.arrange(redraw));
    fit = push("Fit to Window\t0", "fit", canvas::fit);
  }

  /** An action with a named icon, or with none if the name is empty. */
  static IAction push(String text, String icon, Runnable work) {
    return action(text, icon, IAction.AS_PUSH_BUTTON, any -> work.run());
  }

  static IAction toggle(String text, String icon, boolean on, Consumer<Boolean> work) {
    IAction action = action(text, icon, IAction.AS_CHECK_BOX, work);
    action.setChecked(on);
    return action;
  }

  /** Two short rows, which fit under the palette and leave the canvas its full height. */
  void addToolBars(Composite column, Consumer<Boolean> widen) {
    Control first =
        row(
            column,
            push("Zoom Out\t-", "zoom-out", () -> canvas.zoom(-1)),
            push("Zoom In\t+", "zoom-in", () -> canvas.zoom(1)),
            fit,
            arrange);
    GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.END).grab(false, true).applyTo(first);
    row(
        column,
        arrows,
        toggle("Show the Text", "text", true, shown -> widen.accept(!shown)),
        export);
  }

  private static Control row(Composite column, IAction... actions) {
    var bar = new ToolBarManager(SWT.FLAT);
    Stream.of(actions).forEach(bar::add);
    return bar.createControl(column);
  }

  void installMenu(IAction delete, IAction selectAll) {
    var menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        shown -> {
          if (drawing.editable().isPresent()) {
            if (!drawing.selection().isEmpty()) {
              menu.add(push("&Edit in Place\tF2", "", drawing::editSelection));
              menu.add(delete);
            }
            if (drawing.showsSystem()) {
              offerFitting(menu);
            } else if (drawing.selectedStates().size() == 2) {
              menu.add(
                  push(
                      "Connect by a &Transition\tT",
                      "transition",
                      () -> drawing.connectSelected(Tool.TRANSITION)));
            }
            menu.add(selectAll);
            menu.add(new Separator());
            List.of(arrows, arrange, export).forEach(menu::add);
          }
          menu.add(fit);
        });
    canvas.control().setMenu(menu.createContextMenu(canvas.control()));
    canvas.control().addDisposeListener(event -> menu.dispose());
  }

  private void offerFitting(MenuManager menu) {
    Fitter fitter = drawing.fitter();
    if (fitter.selectedPart().isPresent()) {
      menu.add(push("Edit the &Count\tC", "", fitter::editFigure));
      menu.add(push("&Open Its Component\tO", "component", fitter::openComponent));
    } else {
      menu.add(push("Edit the Set-up &Cost\tC", "", fitter::editFigure));
    }
    menu.add(push("Add a &Part\tP", "part", fitter::addPart));
  }

  private static IAction action(String text, String icon, int style, Consumer<Boolean> work) {
    var action =
        new Action(text, style) {
          @Override
          public void run() {
            work.accept(isChecked());
          }
        };
    action.setToolTipText(text.replaceFirst("\t(.*)", " ($1)"));
    if (!icon.isEmpty()) {
      action.setImageDescriptor(Icons.descriptor(icon));
    }
    return action;
  }
}
