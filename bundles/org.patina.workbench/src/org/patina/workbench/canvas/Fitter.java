package org.patina.workbench.canvas;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.patina.editing.Address;
import org.patina.editing.Gesture;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.workbench.OpenModel;

/** What a user can do to a system and its parts. */
record Fitter(Drawing drawing, OpenModel model, DiagramCanvas canvas, Banner banner) {
  void addSystem() {
    drawing.add(new Gesture.AddSystem(), change -> canvas.fit());
  }

  /** Adds a part where there is room. With several components to choose from, it asks which. */
  void addPart() {
    system()
        .ifPresent(
            picture -> {
              List<String> offered = picture.offered();
              if (offered.isEmpty()) {
                banner.refusal(
                    "A part is of a component with states. Add one from the palette first.");
              } else if (offered.size() == 1) {
                addPart(offered.get(0));
              } else {
                ask(offered);
              }
            });
  }

  /** Shows the component of the selected part. */
  void openComponent() {
    system()
        .flatMap(picture -> selectedPart().map(picture.kinds()::get))
        .ifPresent(name -> model.select(List.of(Address.component(name)), this));
  }

  /** Types over the selected part's count or, if none is selected, the set-up cost. */
  void editFigure() {
    system()
        .flatMap(
            picture ->
                picture.label(
                    selectedPart()
                        .map(name -> new Slot(picture.node(name), Property.COUNT))
                        .orElse(
                            new Slot(Address.system(picture.component()), Property.SETUP_COST))))
        .ifPresent(drawing::edit);
  }

  Optional<String> selectedPart() {
    return system().flatMap(any -> drawing.selectedStates().stream().findFirst());
  }

  private Optional<Picture> system() {
    return drawing.editable().filter(Picture::isSystem);
  }

  private void addPart(String component) {
    system()
        .ifPresent(it -> drawing.add(new Gesture.AddPart(it.component(), component), change -> {}));
  }

  private void ask(List<String> components) {
    var menu = new Menu(canvas.control());
    for (String component : components) {
      var item = new MenuItem(menu, SWT.PUSH);
      item.setText("New Part: " + component);
      item.addListener(SWT.Selection, event -> addPart(component));
    }
    // The choice arrives after the menu has gone.
    menu.addListener(SWT.Hide, event -> event.display.timerExec(1000, menu::dispose));
    var canvasOnScreen =
        canvas.control().getDisplay().map(canvas.control(), null, canvas.control().getClientArea());
    var pointer = canvas.control().getDisplay().getCursorLocation();
    menu.setLocation(
        canvasOnScreen.contains(pointer) ? pointer : canvas.control().toDisplay(4, 30));
    menu.setVisible(true);
  }
}
