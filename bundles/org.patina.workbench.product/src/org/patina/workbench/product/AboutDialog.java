package org.patina.workbench.product;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The version, and the installed libraries under the projects that libraries.txt names. */
final class AboutDialog extends Notice {
  private final Bundle product = FrameworkUtil.getBundle(AboutDialog.class);

  AboutDialog(Shell parent) {
    super(parent, "About Patina");
  }

  @Override
  void fill(Composite body) {
    Art.masthead(body, Art.TAGLINE);
    new Label(body, SWT.NONE)
        .setText(
            "Version %s (build %s), on Java %s.\nIt is built with the work of these projects:"
                .formatted(
                    release(product),
                    product.getVersion().getQualifier(),
                    System.getProperty("java.version")));
    var tree = new Tree(body, SWT.BORDER | SWT.FULL_SELECTION);
    tree.setHeaderVisible(true);
    tree.setData(Fields.KEY, "licences");
    column(tree, "Project", 44);
    column(tree, "Version", 11);
    column(tree, "Licence", 28);
    list(tree);
    GridDataFactory.fillDefaults().grab(true, true).hint(SWT.DEFAULT, 280).applyTo(tree);
  }

  private void column(Tree tree, String title, int characters) {
    var column = new TreeColumn(tree, SWT.NONE);
    column.setText(title);
    column.setWidth(convertWidthInCharsToPixels(characters));
  }

  private void list(Tree tree) {
    // Only a started bundle has a context, and ours is never started.
    Bundle runtime = FrameworkUtil.getBundle(Platform.class);
    List<Bundle> left = new ArrayList<>(List.of(runtime.getBundleContext().getBundles()));
    left.sort(Comparator.comparing(Bundle::getSymbolicName));
    for (String[] row : projects()) {
      List<Bundle> bundles =
          left.stream()
              .filter(
                  bundle ->
                      Stream.of(row[2].split(" ")).anyMatch(bundle.getSymbolicName()::startsWith))
              .toList();
      left.removeAll(bundles);
      List<String> versions = bundles.stream().map(AboutDialog::release).distinct().toList();
      if (!versions.isEmpty()) {
        var project = new TreeItem(tree, SWT.NONE);
        project.setText(
            new String[] {row[0], versions.size() == 1 ? versions.get(0) : "several", row[1]});
        for (Bundle bundle : bundles) {
          new TreeItem(project, SWT.NONE)
              .setText(new String[] {bundle.getSymbolicName(), release(bundle)});
        }
      }
    }
  }

  private List<String[]> projects() {
    try (InputStream table = product.getEntry("libraries.txt").openStream()) {
      return new String(table.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(" *\\| *"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String release(Bundle bundle) {
    Version version = bundle.getVersion();
    return new Version(version.getMajor(), version.getMinor(), version.getMicro()).toString();
  }
}
