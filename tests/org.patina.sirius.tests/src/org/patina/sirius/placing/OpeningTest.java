package org.patina.sirius.placing;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.emf.ecore.EcoreFactory;
import org.junit.jupiter.api.Test;
import org.patina.model.Component;
import org.patina.model.PatinaFactory;

/** Making the diagram takes Sirius, so {@code OverviewTest} of the session tests checks that. */
class OpeningTest {
  private final Opening opening = new Opening();

  @Test
  void outsideADiagramTheComponentIsPassedOnWithoutCallingSirius() {
    Component component = PatinaFactory.eINSTANCE.createComponent();

    assertThat(opening.withDiagram(component, EcoreFactory.eINSTANCE.createEObject()))
        .isSameAs(component);
  }
}
