package org.patina.sirius.resource;

import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.impl.DynamicEObjectImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.patina.editing.Address;
import org.patina.editing.live.Revision;

/**
 * Holds what the EMF model cannot, above all the text, as a feature of an object. So whatever
 * records the model's changes records this one too, and Undo brings back deleted comments.
 */
final class Memory extends DynamicEObjectImpl {
  private static final EAttribute CONTENTS = contents();

  private final Resource.Internal resource;

  /**
   * What is remembered.
   *
   * @param picked the stored policies to show, by the name of their component or system
   */
  record Contents(Revision revision, Map<String, Address> picked) {}

  Memory(Resource.Internal resource, Contents first) {
    super(CONTENTS.getEContainingClass());
    this.resource = resource;
    eSet(CONTENTS, first);
  }

  Contents get() {
    return (Contents) eGet(CONTENTS);
  }

  void set(Contents contents) {
    record(contents);
    // New text may give the same model, as when 0.5 becomes 0.50.
    resource.setModified(true);
  }

  /** Changes nothing, but a transaction that has heard of nothing would not ask its listeners. */
  void touch() {
    record(get());
  }

  private void record(Contents contents) {
    for (var adapter : resource.eAdapters()) {
      if (adapter instanceof ChangeRecorder && !eAdapters().contains(adapter)) {
        eAdapters().add(adapter);
      }
    }
    eSet(CONTENTS, contents);
  }

  @Override
  public Resource.Internal eDirectResource() {
    return resource;
  }

  private static EAttribute contents() {
    EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
    attribute.setName("contents");
    attribute.setEType(EcorePackage.Literals.EJAVA_OBJECT);
    EClass type = EcoreFactory.eINSTANCE.createEClass();
    type.setName("Memory");
    type.getEStructuralFeatures().add(attribute);
    EPackage home = EcoreFactory.eINSTANCE.createEPackage();
    home.setName("memory");
    // EMF's live validation switches off each provider of constraints that meets a class without.
    home.setNsURI("urn:patina:memory");
    home.getEClassifiers().add(type);
    return attribute;
  }
}
