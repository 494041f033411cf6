package org.patina.site.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.patina.diagram.Diagram;
import org.patina.diagram.Look;
import org.patina.diagram.PictureFormat;
import org.patina.installed.InstalledStrategies;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.problem.Lines;
import org.patina.report.CsvReport;
import org.patina.report.JsonReport;
import org.patina.study.PatinaModel;
import org.patina.study.StudyResult;

/** Runs inside an installation, uses each library through Patina, and writes down what it got. */
public final class Probe implements IApplication {
  private final Path examples = Path.of(System.getProperty("patina.root"), "examples");
  private final Path findings = Path.of(System.getProperty("probe.findings"));

  @Override
  public Object start(IApplicationContext context) throws IOException, ClassNotFoundException {
    List<String> unresolved = new ArrayList<>();
    for (Bundle bundle : all()) {
      if (bundle.getState() == Bundle.INSTALLED) {
        unresolved.add(bundle.getSymbolicName());
      } else if (bundle.getSymbolicName().equals("org.patina.sirius")) {
        loadClasses(bundle);
      }
    }
    Files.write(findings.resolve("unresolved"), unresolved);
    solve();
    draw();
    open();
    return EXIT_OK;
  }

  @Override
  public void stop() {}

  private static Bundle[] all() {
    return FrameworkUtil.getBundle(IApplication.class).getBundleContext().getBundles();
  }

  /** Any of them may be named by an extension, so none may need Sirius to be loaded. */
  private static void loadClasses(Bundle bundle) throws ClassNotFoundException {
    int own = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
    for (String file : bundle.adapt(BundleWiring.class).listResources("/", "*.class", own)) {
      bundle.loadClass(file.replaceFirst("\\.class$", "").replace('/', '.'));
    }
  }

  /** As any EMF editor would, and after the language has started and registered what it likes. */
  private void open() throws IOException {
    URI pump = URI.createFileURI(examples.resolve("pump.patina").toString());
    Resource resource = new ResourceSetImpl().getResource(pump, true);
    Files.writeString(
        findings.resolve("resource"),
        FrameworkUtil.getBundle(resource.getClass()).getSymbolicName()
            + " read a "
            + resource.getContents().get(0).eClass().getName());
  }

  private void solve() throws IOException {
    String text = Files.readString(examples.resolve("carbonation.patina"));
    PatinaModel model =
        PatinaModel.of(Language.parse(text), InstalledStrategies.get().strategies(), Map.of());
    List<StudyResult> solved = List.of(model.solve("Discounted"));
    Files.writeString(findings.resolve("csv"), CsvReport.of(solved));
    Files.writeString(
        findings.resolve("json"), JsonReport.of(model.title(), solved, new Lines(text)));
  }

  private void draw() throws IOException {
    Document pump = Language.parse(Files.readString(examples.resolve("pump.patina")));
    Diagram diagram = Diagram.of(pump, "Pump", List.of(), Optional.empty(), new Look(false, true));
    Files.write(
        findings.resolve("svg"), PictureFormat.SVG.bytes(diagram.scene(diagram.arranged())));
  }
}
