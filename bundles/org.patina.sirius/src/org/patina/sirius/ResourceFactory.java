package org.patina.sirius;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.patina.sirius.hooks.Watch;
import org.patina.sirius.resource.PatinaResource;

/** Opens {@code .patina} files for EMF, in an Eclipse. */
public final class ResourceFactory implements Resource.Factory {
  @Override
  public Resource createResource(URI uri) {
    var resource = new PatinaResource(uri, new WorkbenchDesk());
    resource.tolerateDamage();
    resource.eAdapters().add(new Watch());
    return resource;
  }
}
