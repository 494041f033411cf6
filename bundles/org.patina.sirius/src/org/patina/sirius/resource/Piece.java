package org.patina.sirius.resource;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.impl.EObjectImpl;
import org.eclipse.emf.ecore.resource.Resource;
import org.jspecify.annotations.Nullable;

/**
 * Something that is drawn but is no object of the model, such as the line of a card. Sirius needs
 * an object in a resource for each figure, so a piece claims its holder's resource without being
 * among its contents.
 */
public final class Piece extends EObjectImpl {
  private final EObject holder;
  private final String key;

  Piece(EObject holder, String key) {
    this.holder = holder;
    this.key = key;
  }

  /** An object of the model, or another piece. */
  public EObject holder() {
    return holder;
  }

  /** That of its tile. */
  public String key() {
    return key;
  }

  @Override
  public Resource.@Nullable Internal eDirectResource() {
    return eIsProxy() ? null : (Resource.Internal) holder.eResource();
  }

  @Override
  public String toString() {
    return key;
  }
}
