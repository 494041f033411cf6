package org.patina.sirius.session.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.draw2d.Connection;
import org.eclipse.draw2d.FigureCanvas;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.palette.CreationToolEntry;
import org.eclipse.gef.palette.PaletteContainer;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.gef.tools.CreationTool;
import org.eclipse.gmf.runtime.diagram.ui.editparts.DiagramEditPart;
import org.eclipse.gmf.runtime.diagram.ui.parts.DiagramEditor;
import org.eclipse.gmf.runtime.notation.View;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.description.EdgeMapping;
import org.eclipse.sirius.diagram.description.Layer;
import org.eclipse.sirius.diagram.description.tool.ReconnectionKind;
import org.eclipse.sirius.diagram.tools.api.command.ChangeLayerActivationCommand;
import org.eclipse.sirius.diagram.ui.edit.api.part.IDiagramElementEditPart;
import org.eclipse.sirius.diagram.ui.edit.api.part.IDiagramNameEditPart;
import org.eclipse.sirius.diagram.ui.internal.edit.parts.DNodeListElementEditPart;
import org.eclipse.sirius.viewpoint.description.tool.OperationAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IEditorPart;

/** An open diagram, worked with mouse events on its canvas, its palette and its menus. */
final class Drawing {
  private final Project project;
  private final DiagramEditor editor;
  private final GraphicalViewer viewer;

  Drawing(Project project, IEditorPart editor) {
    this.project = project;
    this.editor = (DiagramEditor) editor;
    viewer = this.editor.getDiagramGraphicalViewer();
  }

  private DDiagram diagram() {
    return (DDiagram) editor.getDiagram().getElement();
  }

  private static DDiagramElement element(EditPart part) {
    return (DDiagramElement) ((View) part.getModel()).getElement();
  }

  private Stream<IDiagramElementEditPart> parts() {
    viewer.flush();
    List<?> edges = editor.getDiagramEditPart().getConnections();
    return Stream.concat(within(editor.getDiagramEditPart()), edges.stream())
        .filter(it -> it instanceof IDiagramElementEditPart)
        .filter(
            it -> !(it instanceof IDiagramNameEditPart) || it instanceof DNodeListElementEditPart)
        .map(IDiagramElementEditPart.class::cast);
  }

  private static Stream<Object> within(EditPart part) {
    List<?> children = part.getChildren();
    return Stream.concat(Stream.of(part), children.stream().flatMap(it -> within((EditPart) it)));
  }

  /** Its label, after that of what it is in; an arrow has its ends there. */
  private static String name(EObject shown) {
    String own = ((DDiagramElement) shown).getName().replaceAll("[\\s\\h]+", " ").strip();
    if (shown instanceof DEdge edge) {
      return (name(edge.getSourceNode()) + " > " + name(edge.getTargetNode()) + " " + own).strip();
    }
    return shown.eContainer() instanceof DDiagramElement holder ? name(holder) + " / " + own : own;
  }

  /** The names of all figures, such as {@code Worn} and {@code inspect Check / cost: 60}. */
  List<String> labels() {
    return Ui.get(() -> parts().map(it -> name(element(it))).toList());
  }

  /** The figure with this name or else the first whose name starts so. */
  private IDiagramElementEditPart part(String name) {
    return parts()
        .filter(it -> name(element(it)).equals(name))
        .findFirst()
        .or(() -> parts().filter(it -> name(element(it)).startsWith(name)).findFirst())
        .orElseThrow(
            () ->
                new AssertionError(
                    name + " is not among " + parts().map(it -> name(element(it))).toList()));
  }

  /** The bounds of the states and cards. */
  Map<String, Rectangle> boxes() {
    return Ui.get(
        () ->
            parts()
                .filter(it -> it.getParent() instanceof DiagramEditPart)
                .collect(
                    Collectors.toMap(
                        it -> name(element(it)), it -> it.getFigure().getBounds().getCopy())));
  }

  Map<String, Point> places() {
    Map<String, Point> places = new TreeMap<>();
    boxes().forEach((name, box) -> places.put(name, box.getLocation()));
    return places;
  }

  /** The points of each arrow. */
  Map<String, String> routes() {
    Map<String, String> routes = new TreeMap<>();
    Ui.run(
        () ->
            parts()
                .filter(it -> it.getFigure() instanceof Connection)
                .forEach(
                    it ->
                        routes.put(
                            name(element(it)),
                            Arrays.toString(
                                ((Connection) it.getFigure()).getPoints().toIntArray()))));
    return routes;
  }

  void assertTidy() {
    Map<String, Rectangle> boxes = boxes();
    boxes.forEach(
        (name, box) -> {
          assertThat(box.getLocation()).as("place of " + name).isNotEqualTo(new Point(0, 0));
          assertThat(boxes.keySet())
              .as("what overlaps " + name + " in " + boxes)
              .filteredOn(other -> boxes.get(other).intersects(box))
              .containsExactly(name);
        });
  }

  /** The kinds of mark on a figure. */
  List<String> decorations(String name) {
    return Ui.get(
        () -> {
          DDiagramElement shown = element(part(name));
          return Stream.concat(
                  shown.getDecorations().stream(), shown.getTransientDecorations().stream())
              .map(it -> it.getDescription().getName())
              .toList();
        });
  }

  /** Uses a tool of the palette on empty canvas. Returns where, in the diagram's coordinates. */
  Point create(String tool) {
    int right = boxes().values().stream().mapToInt(Rectangle::right).max().orElse(0);
    var place = new Point(right + 40, 30);
    Ui.run(
        () -> {
          // The canvas ends with the last figure unless the window is wider.
          canvas().scrollTo(0, 0);
          place.x = Math.min(place.x, canvas().getClientArea().width - 30);
          place.y = place.x > right ? place.y : 4;
          pick(tool);
          click(place);
        });
    return place;
  }

  /** Uses a tool of the palette on one figure, or from one to another. */
  void apply(String tool, String... figures) {
    Ui.run(() -> pick(tool));
    for (String figure : figures) {
      Ui.run(() -> click(spot(part(figure))));
    }
    Ui.run(() -> viewer.getEditDomain().loadDefaultTool());
  }

  private void pick(String label) {
    var palette = viewer.getEditDomain().getPaletteViewer();
    CreationToolEntry entry =
        entries(palette.getPaletteRoot())
            .filter(it -> it.getLabel().equals(label))
            .findFirst()
            .orElseThrow(() -> new AssertionError("The palette has no " + label));
    var factory = (CreationFactory) entry.getToolProperty(CreationTool.PROPERTY_CREATION_FACTORY);
    project.use((EObject) factory.getNewObject());
    palette.setActiveTool(entry);
  }

  private static Stream<CreationToolEntry> entries(Object entry) {
    if (entry instanceof PaletteContainer drawer) {
      List<?> children = drawer.getChildren();
      return children.stream().flatMap(Drawing::entries);
    }
    return entry instanceof CreationToolEntry tool ? Stream.of(tool) : Stream.empty();
  }

  /** Drags the start or the end of an arrow to a figure. */
  void reconnect(String arrow, boolean start, String figure) {
    select(arrow);
    Ui.run(
        () -> {
          var kind =
              start
                  ? ReconnectionKind.RECONNECT_SOURCE_LITERAL
                  : ReconnectionKind.RECONNECT_TARGET_LITERAL;
          ((EdgeMapping) element(part(arrow)).getMapping())
              .getReconnections().stream()
                  .filter(it -> it.getReconnectionKind() == kind)
                  .forEach(project::use);
          Point to = spot(part(figure));
          var line = (Connection) part(arrow).getFigure();
          Point from = start ? line.getPoints().getFirstPoint() : line.getPoints().getLastPoint();
          line.translateToAbsolute(from);
          drag(from, to);
        });
  }

  void move(String figure, int right, int down) {
    select(figure);
    Ui.run(
        () -> {
          Point from = spot(part(figure));
          drag(from, from.getTranslated(right, down));
        });
  }

  void doubleClick(String figure) {
    Ui.run(
        () -> {
          project.use(element(part(figure)).getDiagramElementMapping().getDoubleClickDescription());
          Point at = spot(part(figure));
          click(at);
          mouse(SWT.MouseDown, at, 1, 0);
          mouse(SWT.MouseDoubleClick, at, 1, 0);
          mouse(SWT.MouseUp, at, 1, SWT.BUTTON1);
        });
  }

  /** Types over a label. Returns what the field held when it opened. */
  String type(String figure, String text) {
    assertThat(opensField(figure)).as(figure + " can be typed over").isTrue();
    return Ui.enter(canvas(), text);
  }

  boolean opensField(String figure) {
    select(figure);
    Ui.run(
        () -> {
          project.use(element(part(figure)).getDiagramElementMapping().getLabelDirectEdit());
          part(figure).performRequest(new Request(RequestConstants.REQ_DIRECT_EDIT));
        });
    return Ui.get(() -> Ui.field(canvas()).isPresent());
  }

  void delete(String... figures) {
    assertThat(canDelete(figures)).as("Delete is offered").isTrue();
    choose("Delete from Model", figures);
  }

  boolean canDelete(String... figures) {
    for (String figure : figures) {
      project.use(
          Ui.get(() -> element(part(figure)).getDiagramElementMapping().getDeletionDescription()));
    }
    return offers("Delete from Model", figures);
  }

  boolean offers(String item, String... figures) {
    select(figures);
    return Ui.get(() -> Ui.item(canvas().getMenu(), item).filter(MenuItem::isEnabled).isPresent());
  }

  /** Chooses from the context menu of some figures or, with none, of the background. */
  void choose(String item, String... figures) {
    select(figures);
    Ui.run(
        () -> {
          diagram()
              .getDescription()
              .eAllContents()
              .forEachRemaining(
                  it -> {
                    if (it instanceof OperationAction action && item.equals(action.getLabel())) {
                      project.use(action);
                    }
                  });
          Ui.choose(canvas().getMenu(), item);
        });
  }

  void toggleLayer(String name) {
    Layer layer =
        diagram().getDescription().getAdditionalLayers().stream()
            .filter(it -> it.getName().equals(name))
            .findFirst()
            .orElseThrow();
    project.execute(
        new ChangeLayerActivationCommand(
            editor.getEditingDomain(), diagram(), layer, new NullProgressMonitor()));
  }

  void select(String... figures) {
    Ui.run(
        () -> {
          Ui.page().activate(editor);
          viewer.setSelection(new StructuredSelection(Stream.of(figures).map(this::part).toList()));
        });
  }

  private FigureCanvas canvas() {
    return (FigureCanvas) viewer.getControl();
  }

  /** A point on the canvas where the mouse meets this figure, and nothing that lies over it. */
  private Point spot(IDiagramElementEditPart part) {
    Rectangle box = part.getFigure().getBounds().getCopy();
    part.getFigure().translateToAbsolute(box);
    if (!canvas().getClientArea().contains(box.right(), box.bottom()) || box.x < 0 || box.y < 0) {
      Point view = canvas().getViewport().getViewLocation().getCopy();
      canvas().scrollTo(view.x + box.x - 100, view.y + box.y - 100);
      box.translate(view.getTranslated(canvas().getViewport().getViewLocation().getNegated()));
    }
    for (int y = box.y + 8; y < box.bottom(); y += 3) {
      for (int x = box.getCenter().x; x < box.right(); x += 7) {
        if (viewer.findObjectAt(new Point(x, y)).getModel() instanceof View view
            && element(part).equals(view.getElement())) {
          return new Point(x, y);
        }
      }
    }
    throw new AssertionError(name(element(part)) + " cannot be reached with the mouse.");
  }

  private void click(Point at) {
    mouse(SWT.MouseMove, at, 0, 0);
    mouse(SWT.MouseDown, at, 1, 0);
    mouse(SWT.MouseUp, at, 1, SWT.BUTTON1);
  }

  private void drag(Point from, Point to) {
    mouse(SWT.MouseMove, from, 0, 0);
    mouse(SWT.MouseDown, from, 1, 0);
    mouse(SWT.MouseMove, from.getTranslated(to).scale(0.5), 0, SWT.BUTTON1);
    mouse(SWT.MouseMove, to, 0, SWT.BUTTON1);
    mouse(SWT.MouseUp, to, 1, SWT.BUTTON1);
  }

  private void mouse(int type, Point at, int button, int held) {
    var event = new Event();
    event.x = at.x;
    event.y = at.y;
    event.button = button;
    event.stateMask = held;
    canvas().notifyListeners(type, event);
  }
}
