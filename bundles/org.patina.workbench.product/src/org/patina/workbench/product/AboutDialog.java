package org.patina.workbench.product;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The version, and the licences of what is bundled. */
final class AboutDialog extends Notice {
  private static final String APACHE = "Apache License 2.0";
  private static final String ECLIPSE = "Eclipse Public License 2.0";

  /** Other people's work. */
  private record Library(String name, String licence) {}

  private static final List<Library> LIBRARIES =
      List.of(
          new Library("Eclipse Platform, Equinox and SWT", ECLIPSE),
          new Library("Eclipse Modeling Framework", ECLIPSE),
          new Library("Eclipse Xtext", ECLIPSE),
          new Library("Eclipse Layout Kernel", ECLIPSE),
          new Library("ANTLR runtime", "BSD 3-Clause"),
          new Library("AOP Alliance", "Public domain"),
          new Library("Apache Batik and XML Graphics", APACHE),
          new Library("Apache Commons", APACHE),
          new Library("Apache Felix SCR", APACHE),
          new Library("Bouncy Castle", "Bouncy Castle Licence (MIT)"),
          new Library("Gson, Guava and Guice", APACHE),
          new Library("ICU4J", "Unicode License 3"),
          new Library("Jakarta Annotations", ECLIPSE),
          new Library("Jakarta Dependency Injection", APACHE),
          new Library("Java Native Access", APACHE),
          new Library("JSVG", "MIT License"),
          new Library("OSGi APIs", APACHE),
          new Library("picocli", APACHE),
          new Library("reload4j", APACHE),
          new Library("XML APIs", APACHE + ", W3C"),
          new Library("XZ for Java", "BSD Zero Clause"));

  AboutDialog(Shell parent) {
    super(parent, "About Patina");
  }

  @Override
  void fill(Composite body) {
    Version version = FrameworkUtil.getBundle(AboutDialog.class).getVersion();
    Art.masthead(body, Art.TAGLINE);
    new Label(body, SWT.NONE)
        .setText(
            "Version %s (build %s), on Java %s.\nIt is built with the work of these projects:"
                .formatted(
                    new Version(version.getMajor(), version.getMinor(), version.getMicro()),
                    version.getQualifier(),
                    System.getProperty("java.version")));
    var table = new Table(body, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setData(Fields.KEY, "licences");
    Stream.of("Project", "Licence").forEach(name -> new TableColumn(table, SWT.NONE).setText(name));
    for (Library library : LIBRARIES) {
      new TableItem(table, SWT.NONE).setText(new String[] {library.name, library.licence});
    }
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
    GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 280).applyTo(table);
  }
}
