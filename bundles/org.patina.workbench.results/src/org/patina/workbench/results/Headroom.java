package org.patina.workbench.results;

import org.eclipse.e4.ui.model.application.ui.MElementContainer;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MPartSashContainer;
import org.eclipse.ui.IViewSite;

/** Makes the view tall enough for a chart, and gives the room back afterwards. */
final class Headroom {
  /** The view's height over that of its neighbours. */
  private static final double RATIO = 1.5;

  private final MPart part;
  private Runnable undo = () -> {};

  Headroom(IViewSite site) {
    part = site.getService(MPart.class);
  }

  /** Moves the sash above the view, if it has one. */
  void take() {
    MUIElement placed = part.getCurSharedRef() == null ? part : part.getCurSharedRef();
    MElementContainer<MUIElement> stack = placed.getParent();
    MUIElement around = stack == null ? null : stack.getParent();
    if (stack == null || !(around instanceof MPartSashContainer sash) || sash.isHorizontal()) {
      return;
    }
    double others =
        sash.getChildren().stream()
            .filter(it -> !it.equals(stack) && it.isToBeRendered() && it.isVisible())
            .mapToDouble(Headroom::weight)
            .sum();
    if (weight(stack) < RATIO * others) {
      String before = stack.getContainerData();
      String after = String.valueOf(Math.round(RATIO * others));
      stack.setContainerData(after);
      undo =
          () -> {
            // A sash that the user has moved since stays where it was put.
            if (after.equals(stack.getContainerData())) {
              stack.setContainerData(before);
            }
          };
    }
  }

  void giveBack() {
    undo.run();
    undo = () -> {};
  }

  private static int weight(MUIElement element) {
    String data = element.getContainerData();
    return data != null && data.matches("\\d{1,9}") ? Integer.parseInt(data) : 0;
  }
}
