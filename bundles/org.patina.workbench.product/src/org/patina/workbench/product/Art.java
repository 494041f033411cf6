package org.patina.workbench.product;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.osgi.framework.FrameworkUtil;
import org.patina.study.templates.Template;

/** The product's looks: the SVG pictures in {@code icons}, and its type. */
final class Art {
  static final Color VERDIGRIS = new Color(0x2A, 0x9D, 0x8F);
  static final String TAGLINE = "When to inspect, when to repair, when to replace.";

  private Art() {}

  static ImageDescriptor descriptor(String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Art.class).getEntry("icons/" + name + ".svg"));
  }

  /** It lives as long as its owner. */
  static Image image(String name, Control owner) {
    return JFaceResources.managerFor(owner).create(descriptor(name));
  }

  static Image image(Template kind, Control owner) {
    return image("kind-" + kind.key(), owner);
  }

  /** The system's font, larger or smaller by some points. It lives as long as its owner. */
  static Font font(int style, int points, Control owner) {
    return JFaceResources.managerFor(owner)
        .create(
            FontDescriptor.createFrom(owner.getDisplay().getSystemFont())
                .setStyle(style)
                .increaseHeight(points));
  }

  static Label label(Composite parent, String text, int style, int points) {
    var label = new Label(parent, SWT.NONE);
    label.setText(text);
    label.setFont(font(style, points, label));
    return label;
  }

  /** The icon, the name and a line below it. */
  static Composite masthead(Composite parent, String line) {
    var head = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(18, 0).applyTo(head);
    var icon = new Label(head, SWT.NONE);
    icon.setImage(image("patina", icon));
    GridDataFactory.swtDefaults().span(1, 2).applyTo(icon);
    label(head, "Patina", SWT.BOLD, 14);
    label(head, line, SWT.NORMAL, 1);
    return head;
  }
}
