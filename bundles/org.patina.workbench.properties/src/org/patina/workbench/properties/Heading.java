package org.patina.workbench.properties;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.events.HyperlinkAdapter;
import org.eclipse.ui.forms.events.HyperlinkEvent;
import org.eclipse.ui.forms.widgets.Twistie;
import org.patina.editing.form.Command;
import org.patina.editing.form.Section;
import org.patina.workbench.Icons;

/** The title of a section: with a part's icon, or with a handle to fold it. */
final class Heading {
  final Composite control;
  private final Control mark;
  private final Label title;
  private final Links tools;

  Heading(Composite parent, Section section, Runnable toggle, Consumer<Command> run) {
    control = Look.row(parent, 3);
    if (section.symbol().isEmpty()) {
      var handle = new Twistie(control, SWT.NONE);
      handle.addHyperlinkListener(
          new HyperlinkAdapter() {
            @Override
            public void linkActivated(HyperlinkEvent event) {
              toggle.run();
            }
          });
      mark = handle;
    } else {
      mark = new Label(control, SWT.NONE);
    }
    title = Look.inked(control, SWT.WRAP);
    title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    Look.filling().applyTo(title);
    if (mark instanceof Twistie) {
      title.addListener(SWT.MouseUp, event -> toggle.run());
    }
    tools = new Links(control, run);
    GridDataFactory.swtDefaults().applyTo(tools.control);
    ((GridLayout) control.getLayout()).marginBottom = 4;
    control.addPaintListener(
        event -> {
          Point size = control.getSize();
          event.gc.setForeground(Look.Ink.LINE.on(control));
          event.gc.drawLine(0, size.y - 1, size.x, size.y - 1);
        });
  }

  void show(Section section, boolean open, boolean first) {
    ((GridData) control.getLayoutData()).verticalIndent = first ? 0 : 8;
    title.setText(Look.literal(section.title()));
    if (mark instanceof Twistie handle) {
      handle.setExpanded(open);
      handle.setToolTipText(Look.literal(section.title()));
      handle.setData("org.patina.section", section.id());
    } else {
      ((Label) mark).setImage(Icons.image(section.symbol()));
    }
    tools.show(section.tools());
    tools.control.setVisible(!section.tools().isEmpty());
    ((GridData) tools.control.getLayoutData()).exclude = section.tools().isEmpty();
  }
}
