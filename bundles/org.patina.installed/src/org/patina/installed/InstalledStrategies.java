package org.patina.installed;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.patina.engine.solving.Strategies;
import org.patina.engine.strategy.Strategy;
import org.patina.study.Plugins;

/**
 * The strategies of the installed bundles and of dropped-in jars. {@link java.util.ServiceLoader}
 * does not see across bundles, so their service files are read here.
 *
 * @param rejected a sentence for each plug-in that is left out
 */
public record InstalledStrategies(Strategies strategies, List<String> rejected) {
  private static final String SERVICES = "META-INF/services/" + Strategy.class.getName();

  /** The first call loads them, so it is not for the UI thread. */
  public static InstalledStrategies get() {
    return Once.LOADED;
  }

  private static InstalledStrategies load() {
    List<Strategy> found = new ArrayList<>();
    List<String> rejected = new ArrayList<>();
    Bundle own = FrameworkUtil.getBundle(InstalledStrategies.class);
    for (Bundle bundle : own.getBundleContext().getBundles()) {
      try {
        found.addAll(strategiesOf(bundle));
      } catch (IOException | ReflectiveOperationException | LinkageError | RuntimeException e) {
        rejected.add(
            bundle.getSymbolicName()
                + ": The plug-in is left out, because it fails to load: "
                + e
                + ".");
      }
    }
    Strategies all =
        Plugins.load(
            new Strategies(found),
            Plugins.usualPlaces(),
            (jar, why) -> rejected.add(jar + ": " + why));
    return new InstalledStrategies(all, List.copyOf(rejected));
  }

  private static List<Strategy> strategiesOf(Bundle bundle)
      throws IOException, ReflectiveOperationException {
    List<Strategy> found = new ArrayList<>();
    URL entry = bundle.getEntry(SERVICES);
    if (entry != null) {
      try (InputStream in = entry.openStream()) {
        for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
          String name = line.replaceFirst("#.*", "").strip();
          if (!name.isEmpty()) {
            found.add(
                bundle.loadClass(name).asSubclass(Strategy.class).getConstructor().newInstance());
          }
        }
      }
    }
    return found;
  }

  private static final class Once {
    static final InstalledStrategies LOADED = load();
  }
}
