package org.patina.workbench.canvas;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.patina.diagram.Look;
import org.patina.diagram.Overlay;
import org.patina.diagram.scene.Figure;
import org.patina.editing.Address;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.workbench.OpenModel;
import org.patina.workbench.Reading;
import org.patina.workbench.Themes;

/** The diagram side of the editor: palette, tool bar and canvas, kept in step with the model. */
public final class DiagramPane implements OpenModel.Listener {
  private final OpenModel model;
  private final Composite pane;
  private final DiagramCanvas canvas;
  private final Banner banner;
  private final Drawing drawing;
  private final Mouse mouse;
  private final Palette palette;
  private final Combo components;
  private final Draughtsman draughtsman;
  private final IAction arrows;
  private final IAction delete;
  private final IAction selectAll;
  private Runnable onShown = () -> {};
  private Optional<Address> focus = Optional.empty();
  private Optional<Address> toReveal = Optional.empty();
  private int refreshes;
  private Optional<String> shownText = Optional.empty();
  private boolean dark;

  /**
   * Fills a parent with the diagram.
   *
   * @param widen gives the diagram the text's room too, or gives it back
   */
  public DiagramPane(Composite parent, OpenModel model, Moves moves, Consumer<Boolean> widen) {
    this.model = model;
    draughtsman = new Draughtsman(moves.placements());
    pane = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).spacing(0, 0).applyTo(pane);
    var side = new Composite(pane, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).margins(4, 4).applyTo(side);
    GridDataFactory.fillDefaults().grab(false, true).hint(SWT.DEFAULT, 50).applyTo(side);
    GridDataFactory.fillDefaults().applyTo(new Label(pane, SWT.SEPARATOR | SWT.VERTICAL));
    components = new Combo(side, SWT.READ_ONLY);
    components.setToolTipText("The component or system that is drawn");
    components.setVisible(false);
    GridDataFactory.fillDefaults().hint(60, SWT.DEFAULT).exclude(true).applyTo(components);
    canvas = new DiagramCanvas(pane, model);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas.control());
    banner = new Banner(canvas.control());
    drawing = new Drawing(model, canvas, moves, banner);
    palette = new Palette(side, drawing, canvas);
    GridDataFactory.fillDefaults().applyTo(palette.control());
    mouse = new Mouse(drawing, canvas);
    mouse.install();
    new Keyboard(drawing, canvas, mouse).install();
    arrows =
        DiagramActions.toggle("Show Repairs and Replacements", "repair", true, any -> refresh());
    delete = DiagramActions.push("&Delete\tDel", "", drawing::deleteSelection);
    selectAll = DiagramActions.push("Select &All", "", drawing::selectAll);
    var actions = new DiagramActions(drawing, canvas, arrows, this::refresh, this::export);
    actions.addToolBars(side, widen);
    actions.installMenu(delete, selectAll);
    components.addListener(SWT.Selection, event -> choose(components.getText()));
    // The theme colours a control after it is made, and again whenever the user picks another.
    canvas
        .control()
        .addPaintListener(
            event -> {
              if (dark != Themes.isDark(pane)) {
                refresh();
              }
            });
    model.listen(this);
  }

  public DiagramCanvas canvas() {
    return canvas;
  }

  /** What the strip along the canvas says; empty if it is not shown. */
  public String message() {
    return banner.text();
  }

  /** Whether the diagram has caught up with the text. */
  public boolean isCurrent() {
    return shownText.equals(Optional.of(model.text()));
  }

  public IAction deleteAction() {
    return delete;
  }

  public IAction selectAllAction() {
    return selectAll;
  }

  public void setFocus() {
    canvas.control().forceFocus();
  }

  public void notice(Optional<String> text) {
    banner.notice(text.orElse(""));
  }

  /** Runs something after each new picture. */
  public void onShown(Runnable watcher) {
    onShown = watcher;
  }

  public void export() {
    drawing
        .editable()
        .ifPresent(shown -> Export.ask(pane.getShell(), model, shown, arrows.isChecked()));
  }

  /** Draws the model afresh, in the background. */
  public void refresh() {
    dark = Themes.isDark(pane);
    int ticket = ++refreshes;
    shownText = Optional.empty();
    var wish =
        new Draughtsman.Wish(
            focus, new Look(dark, arrows.isChecked()), model.overlay(), drawing.isSteady());
    model.ask(
        reading -> Map.entry(reading, draughtsman.draw(reading, wish)),
        drawn -> {
          if (ticket == refreshes && drawn.getKey().text().equals(model.text())) {
            show(drawn.getKey(), drawn.getValue());
          }
        });
  }

  @Override
  public void read(Reading reading) {
    refresh();
  }

  @Override
  public void overlaid(Optional<Overlay> overlay) {
    refresh();
  }

  @Override
  public void selected(List<Address> parts, Object origin) {
    canvas.control().redraw();
    if (!origin.equals(canvas) && !parts.isEmpty()) {
      toReveal = Optional.of(parts.get(0));
      if (!revealSelection()) {
        focus = toReveal;
        refresh();
      }
    }
  }

  private void choose(String name) {
    model.ask(
        reading -> reading.addresses().flatMap(all -> all.find(Address.system(name))).isPresent(),
        isSystem ->
            model.select(
                List.of(isSystem ? Address.system(name) : Address.component(name)), components));
  }

  private void show(Reading reading, Optional<Picture> picture) {
    shownText = Optional.of(reading.text());
    drawing.lock(picture.isEmpty());
    canvas.dim(picture.isEmpty());
    banner.lock(picture.isEmpty() ? lockMessage(reading) : "");
    if (picture.isPresent()) {
      if (mouse.isMoving()
          && canvas
              .picture()
              .filter(old -> !old.diagram().states().equals(picture.get().diagram().states()))
              .isPresent()) {
        mouse.cancel();
      }
      if (!mouse.isMoving()) {
        canvas.show(picture.get());
      }
      focus = Optional.empty();
      list(picture.get());
      revealSelection();
      toReveal = Optional.empty();
      drawing.labels().shown(picture.get());
    }
    palette.update();
    onShown.run();
  }

  /** Scrolls to a part that was selected elsewhere, and tells whether the picture has it. */
  private boolean revealSelection() {
    Optional<Figure> figure =
        toReveal.flatMap(
            part ->
                canvas.picture().flatMap(picture -> picture.of(Set.of(part)).stream().findFirst()));
    figure.ifPresent(it -> canvas.reveal(it.box()));
    toReveal = toReveal.filter(any -> figure.isEmpty());
    return figure.isPresent();
  }

  private void list(Picture picture) {
    if (!List.of(components.getItems()).equals(picture.components())) {
      components.setItems(picture.components().toArray(String[]::new));
    }
    int place = picture.components().indexOf(picture.component());
    components.select(place);
    model.turnTo(Math.max(0, place));
    boolean needless = picture.components().size() < 2;
    if (components.getLayoutData() instanceof GridData cell && cell.exclude != needless) {
      cell.exclude = needless;
      components.setVisible(!needless);
      components.requestLayout();
    }
  }

  private String lockMessage(Reading reading) {
    Problem first = reading.problems().stream().filter(Problem::isError).findFirst().orElseThrow();
    return "Line "
        + new Lines(reading.text()).line(first.span().offset())
        + ": "
        + first.message()
        + "\n"
        + (canvas.picture().isPresent()
            ? "This is the last good picture. It takes no edits until the text is corrected."
            : "The diagram appears once the text is corrected.");
  }
}
