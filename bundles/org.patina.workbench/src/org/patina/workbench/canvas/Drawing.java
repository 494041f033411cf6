package org.patina.workbench.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.patina.diagram.Positions;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.editing.Address;
import org.patina.editing.Change;
import org.patina.editing.Gesture;
import org.patina.workbench.OpenModel;

/** What a user can do to a diagram, whether by mouse, key, palette or menu. */
final class Drawing {
  /** Moved states land on this grid, so that they line up easily. */
  static final int GRID = 10;

  private final OpenModel model;
  private final DiagramCanvas canvas;
  private final Moves moves;
  private final Banner banner;
  private final LabelEditor labels;
  private final List<Runnable> toolWatchers = new ArrayList<>();
  private Tool tool = Tool.SELECT;
  private boolean steady;
  private boolean locked = true;

  Drawing(OpenModel model, DiagramCanvas canvas, Moves moves, Banner banner) {
    this.model = model;
    this.canvas = canvas;
    this.moves = moves;
    this.banner = banner;
    labels = new LabelEditor(model, canvas, banner);
  }

  LabelEditor labels() {
    return labels;
  }

  /** The picture, unless the text has a syntax error: then the diagram takes no edits. */
  Optional<Picture> editable() {
    return canvas.picture().filter(any -> !locked);
  }

  void lock(boolean syntaxError) {
    locked = syntaxError;
    if (locked) {
      labels.cancel();
      use(Tool.SELECT);
    }
  }

  /** Whether the user has drawn, and so expects the states to stay where they are. */
  boolean isSteady() {
    return steady;
  }

  Tool tool() {
    return tool;
  }

  void use(Tool next) {
    tool = next;
    banner.hint(next.hint());
    toolWatchers.forEach(Runnable::run);
  }

  void onTool(Runnable watcher) {
    toolWatchers.add(watcher);
  }

  List<Address> selection() {
    return model.selection();
  }

  void select(List<Address> parts) {
    banner.refusal("");
    model.select(parts, canvas);
  }

  void selectAll() {
    editable()
        .ifPresent(
            picture ->
                select(
                    picture.parts().stream()
                        .filter(
                            part -> picture.isNode(part) || part.kind() == Address.Kind.TRANSITION)
                        .toList()));
  }

  /** The names of the selected states, or parts of a system. */
  List<String> selectedStates() {
    return editable().stream()
        .flatMap(picture -> selection().stream().filter(picture::isNode).map(Address::name))
        .toList();
  }

  void addComponent(Gesture.Wearing wearing) {
    add(new Gesture.AddComponent(wearing), change -> canvas.fit());
  }

  boolean showsSystem() {
    return editable().filter(Picture::isSystem).isPresent();
  }

  Fitter fitter() {
    return new Fitter(this, model, canvas, banner);
  }

  /** Adds a state at a place, or wherever there is room. */
  void addState(boolean failed, Optional<Point> place) {
    if (showsSystem()) {
      return;
    }
    Positions others = canvas.picture().map(Picture::positions).orElse(Positions.NONE);
    inComponent(
        component ->
            add(
                new Gesture.AddState(component, failed),
                change -> {
                  if (place.isPresent()) {
                    moves.moveWithLastStep(
                        component,
                        others.with(
                            Map.of(change.subject().orElseThrow().name(), snapped(place.get()))));
                  }
                }));
    place.ifPresent(any -> canvas.view().hold());
  }

  /** Joins two states by a transition or, with the repair tool, by a repair. */
  void connect(Tool how, String source, String target) {
    inComponent(
        component ->
            add(
                how == Tool.REPAIR
                    ? new Gesture.AddRepair(component, source, target)
                    : new Gesture.Connect(component, source, target),
                change -> {}));
  }

  /** Joins the two selected states, in the order of their selection, or else takes up the tool. */
  void connectSelected(Tool how) {
    List<String> states = selectedStates();
    if (showsSystem()) {
      return;
    }
    if (states.size() == 2) {
      connect(how, states.get(0), states.get(1));
    } else if (editable().isPresent()) {
      use(how);
    }
  }

  void reconnect(Address transition, String source, String target) {
    perform(new Gesture.Reconnect(transition, source, target), change -> {});
  }

  void addAction(Gesture.Work work) {
    if (work == Gesture.Work.REPAIR && editable().filter(Picture::isGraph).isPresent()) {
      connectSelected(Tool.REPAIR);
    } else {
      inComponent(component -> add(new Gesture.AddAction(component, work), change -> {}));
    }
  }

  void addParameter() {
    add(new Gesture.AddParameter(), change -> {});
  }

  void addStudy() {
    inComponent(component -> add(new Gesture.AddStudy(component), change -> {}));
  }

  void deleteSelection() {
    List<Address> parts =
        selection().stream().filter(part -> part.kind() != Address.Kind.MODEL).toList();
    if (!parts.isEmpty()) {
      perform(new Gesture.Delete(parts), change -> select(List.of()));
    }
  }

  void editSelection() {
    if (!selection().isEmpty()) {
      editable().flatMap(picture -> picture.mainLabel(selection().get(0))).ifPresent(this::edit);
    }
  }

  void edit(Figure label) {
    steady = true;
    labels.open(label);
  }

  /** Keeps the places that the picture's states have now. */
  void keep(Picture moved) {
    canvas.show(moved);
    moves.move("Move", moved.component(), moved.positions());
  }

  /** Forgets the component's places, so that it is laid out afresh. */
  void arrange(Runnable redraw) {
    editable()
        .ifPresent(
            picture -> {
              steady = false;
              moves.move("Arrange", picture.component(), Positions.NONE);
              canvas.fit();
              redraw.run();
            });
  }

  static Point snapped(Point point) {
    return new Point(
        GRID * Math.rint(point.x() / GRID) + 0.0, GRID * Math.rint(point.y() / GRID) + 0.0);
  }

  /** In a model with no component, the first thing drawn brings one with it. */
  private void inComponent(Consumer<String> work) {
    editable()
        .ifPresent(
            picture -> {
              if (picture.component().isEmpty()) {
                perform(
                    new Gesture.AddComponent(Gesture.Wearing.STATES),
                    change -> work.accept(change.subject().orElseThrow().name()));
              } else {
                work.accept(picture.component());
              }
            });
  }

  /** What is added has a made-up name or value, so the user gets to type over it at once. */
  void add(Gesture gesture, Consumer<Change> done) {
    if (!locked) {
      labels.expect();
      perform(
          gesture,
          change -> {
            done.accept(change);
            labels.openWhenShown(change.subject());
          });
    }
  }

  private void perform(Gesture gesture, Consumer<Change> done) {
    if (locked) {
      return;
    }
    steady = true;
    use(Tool.SELECT);
    banner.refusal("");
    canvas.control().setFocus();
    model.perform(
        gesture,
        done,
        reason -> {
          labels.openWhenShown(Optional.empty());
          banner.refusal(reason);
        });
  }
}
