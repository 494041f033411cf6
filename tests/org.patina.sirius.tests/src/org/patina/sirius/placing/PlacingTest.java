package org.patina.sirius.placing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.sirius.OpenFile.FAN;
import static org.patina.sirius.OpenFile.fan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patina.diagram.scene.Box;
import org.patina.model.Component;
import org.patina.sirius.OpenFile;
import org.patina.sirius.bridge.Notation;

/** On a stand-in for the notation model, with just the features that places need. */
class PlacingTest {
  private final Placing placing = new Placing();
  private final EPackage notation = EcoreFactory.eINSTANCE.createEPackage();

  @TempDir Path folder;

  private EObject make(String name, Map<String, Object> values) {
    EClass type = EcoreFactory.eINSTANCE.createEClass();
    type.setName(name);
    notation.getEClassifiers().add(type);
    for (String key : values.keySet()) {
      EStructuralFeature feature = EcoreFactory.eINSTANCE.createEAttribute();
      feature.setName(key);
      feature.setEType(EcorePackage.Literals.EJAVA_OBJECT);
      type.getEStructuralFeatures().add(feature);
    }
    EObject made = EcoreUtil.create(type);
    values.forEach((key, value) -> made.eSet(type.getEStructuralFeature(key), value));
    return made;
  }

  private EObject node(EObject shown) {
    return make(
        "Node",
        Map.of(
            "element", make("DNodeContainer", Map.of("target", shown)),
            "layoutConstraint", make("Bounds", Map.of("x", 0, "y", 0, "width", -1, "height", -1))));
  }

  /** Where Good, Worn and Broken are after arranging a diagram of this bundle's viewpoint. */
  private List<Box> arranged(String bundle) throws IOException {
    Component fan = OpenFile.of(folder, FAN).component();
    List<EObject> nodes = fan.getStates().stream().map(this::node).toList();
    EObject description = make("DiagramDescription", Map.of());
    new ResourceImpl(URI.createPlatformPluginURI(bundle + "/a.odesign", true))
        .getContents()
        .add(description);
    EObject element = make("DSemanticDiagram", Map.of("target", fan, "description", description));
    EObject data = make("Diagram", Map.of("element", element, "children", nodes));
    EObject entry = make("AnnotationEntry", Map.of("data", data));
    EObject view = make("DSemanticDiagram", Map.of("ownedAnnotationEntries", List.of(entry)));

    assertThat(placing.arrange(view)).isSameAs(view);
    return nodes.stream().map(Notation::bounds).toList();
  }

  @Test
  void aChainIsArrangedFromLeftToRight() throws IOException {
    List<Box> boxes = arranged("org.patina.sirius");

    assertThat(boxes).allMatch(it -> it.x() > 0 && it.y() > 0);
    assertThat(boxes.get(1).x()).isGreaterThan(boxes.get(0).x() + 130);
    assertThat(boxes.get(2).x()).isGreaterThan(boxes.get(1).x() + 130);
  }

  @Test
  void anotherViewpointsDiagramIsLeftAlone() throws IOException {
    assertThat(arranged("com.example.design")).containsOnly(new Box(0, 0, -1, -1));
  }
}
