package org.patina.workbench.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.patina.editing.form.Command;

/** Commands side by side. They are reused, so that one keeps the focus when it is done. */
final class Links {
  final Composite control;
  private final Consumer<Command> run;
  private final List<Link> links = new ArrayList<>();

  Links(Composite parent, Consumer<Command> run) {
    this.run = run;
    control = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(14).applyTo(control);
  }

  void show(List<Command> commands) {
    while (links.size() > commands.size()) {
      links.remove(links.size() - 1).dispose();
    }
    while (links.size() < commands.size()) {
      var link = new Link(control, SWT.NONE);
      link.addListener(SWT.Selection, event -> run.accept((Command) link.getData()));
      links.add(link);
    }
    for (int i = 0; i < commands.size(); i++) {
      links.get(i).setData(commands.get(i));
      // Labels hold fixed words and names, and a name has no signs of markup.
      links.get(i).setText("<a>" + commands.get(i).label() + "</a>");
    }
  }
}
