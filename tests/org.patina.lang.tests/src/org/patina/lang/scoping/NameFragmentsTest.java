package org.patina.lang.scoping;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.patina.lang.validation.Checked;
import org.patina.model.Model;

class NameFragmentsTest {
  @Test
  void aNamedPartIsFoundAfterLinesMove() {
    Model before = Checked.model("component Pump { state New state Worn }");
    Model after =
        Checked.model("component Fan { } component Pump { state New state Good state Worn }");
    String fragment =
        before.eResource().getURIFragment(before.getComponents().get(0).getStates().get(1));
    assertThat(fragment).isEqualTo("components.Pump/states.Worn");
    assertThat(after.eResource().getEObject(fragment))
        .isSameAs(after.getComponents().get(1).getStates().get(2));
  }

  @Test
  void everyPartIsFoundByItsOwnFragment() {
    Resource resource =
        Checked.model("param a = 1 param a = 2 component C { state A A -> A rate a }").eResource();
    assertThat(resource.getAllContents())
        .toIterable()
        .isNotEmpty()
        .allMatch(part -> part.equals(resource.getEObject(resource.getURIFragment(part))));
  }
}
