package org.patina.sirius.session.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gmf.runtime.diagram.ui.menus.PopupMenu;
import org.eclipse.sirius.business.api.componentization.ViewpointRegistry;
import org.eclipse.sirius.table.metamodel.table.description.LabelEditTool;
import org.eclipse.sirius.table.metamodel.table.description.TableMapping;
import org.eclipse.sirius.table.metamodel.table.description.TableTool;
import org.eclipse.sirius.viewpoint.description.RepresentationDescription;
import org.eclipse.sirius.viewpoint.description.tool.AbstractToolDescription;
import org.eclipse.sirius.viewpoint.description.tool.GroupMenu;
import org.eclipse.sirius.viewpoint.description.tool.OperationAction;
import org.junit.jupiter.api.Test;

class CoverageTest {
  /** Such as {@code overview/Delete}. A table's typing goes by the name of its cells. */
  static String name(EObject tool) {
    EObject representation = tool;
    while (!(representation instanceof RepresentationDescription description)) {
      representation = representation.eContainer();
    }
    String own =
        tool instanceof LabelEditTool
            ? ((TableMapping) tool.eContainer()).getName()
            : ((AbstractToolDescription) tool).getName();
    return description.getName()
        + (tool instanceof OperationAction && own.equals("Solve") ? "/menu/" : "/")
        + own;
  }

  @Test
  void everyToolOfTheViewpointHasATest() {
    List<String> tools = new ArrayList<>();
    ViewpointRegistry.getInstance().getViewpoints().stream()
        .filter(it -> it.getName().equals("patina"))
        .findFirst()
        .orElseThrow()
        .eAllContents()
        .forEachRemaining(
            it -> {
              if (it instanceof TableTool
                  || (it instanceof AbstractToolDescription
                      && !(it instanceof GroupMenu)
                      && !(it instanceof PopupMenu))) {
                tools.add(name(it));
              }
            });
    Set<String> tested =
        Stream.of(
                DiagramToolsTest.class,
                OverviewTest.class,
                PolicyTest.class,
                SystemTest.class,
                TableTest.class,
                TypingTest.class)
            .flatMap(it -> Stream.of(it.getDeclaredMethods()))
            .filter(it -> it.isAnnotationPresent(Applies.class))
            .map(it -> it.getAnnotation(Applies.class).value())
            .collect(Collectors.toSet());
    assertThat(tested).containsExactlyInAnyOrderElementsOf(tools);
  }
}
