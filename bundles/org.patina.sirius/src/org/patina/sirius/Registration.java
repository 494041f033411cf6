package org.patina.sirius;

import org.patina.sirius.bridge.Unseen;

/** Registers the viewpoint. Only Sirius makes one of these, as it starts. */
public final class Registration {
  public Registration() {
    Object registry =
        Unseen.callStatic(
            "org.eclipse.sirius.business.api.componentization.ViewpointRegistry", "getInstance");
    Unseen.call(registry, "registerFromPlugin", "org.patina.sirius/description/patina.odesign");
  }
}
