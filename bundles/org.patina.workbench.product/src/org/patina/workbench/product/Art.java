package org.patina.workbench.product;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.osgi.framework.FrameworkUtil;

/** The SVG pictures in this bundle's {@code icons} folder. */
final class Art {
  private Art() {}

  static ImageDescriptor descriptor(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Art.class).getEntry("icons/" + name + ".svg"));
  }

  /** It lives as long as its owner. */
  static Image image(String name, Control owner) {
    return JFaceResources.managerFor(owner).create(descriptor(name));
  }
}
