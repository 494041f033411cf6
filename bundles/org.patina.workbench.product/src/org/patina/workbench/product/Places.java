package org.patina.workbench.product;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Control;
import org.osgi.service.prefs.BackingStoreException;
import org.patina.engine.chain.Threads;

/** The folders and files that are remembered from one start to the next. */
final class Places {
  private static final int MOST_RECENT = 9;
  private static final String FOLDER = "folder";
  private static final String EXAMPLES = "examples";
  private static final String RECENT = "recent.";

  private Places() {}

  /** The folder of the Models view. */
  static Optional<Path> folder() {
    return path(FOLDER);
  }

  static void setFolder(Path folder) {
    put(FOLDER, folder);
  }

  /** Tells a control, for as long as it lives, when another folder is opened. */
  static void onFolder(Control owner, Runnable changed) {
    IEclipsePreferences.IPreferenceChangeListener listener =
        event -> {
          if (event.getKey().equals(FOLDER)) {
            changed.run();
          }
        };
    store().addPreferenceChangeListener(listener);
    owner.addDisposeListener(event -> store().removePreferenceChangeListener(listener));
  }

  /** Where to propose a new model, or to start looking for one. */
  static Path start() {
    return folder().orElse(home().resolve("Patina"));
  }

  /** Where copies of the examples go. */
  static Path examples() {
    return path(EXAMPLES).orElse(home().resolve("Patina").resolve("examples"));
  }

  static void setExamples(Path folder) {
    put(EXAMPLES, folder);
  }

  /** The latest first. */
  static List<Path> recent() {
    return IntStream.range(0, MOST_RECENT).boxed().flatMap(i -> path(RECENT + i).stream()).toList();
  }

  static void visit(Path file) {
    keepRecent(Stream.concat(Stream.of(file), recent().stream()).distinct().toList());
  }

  static void forget(Path file) {
    keepRecent(recent().stream().filter(other -> !other.equals(file)).toList());
  }

  /** A file's folder, as {@link #brief} writes it. */
  static String folderOf(Path file) {
    return brief(Objects.requireNonNullElse(file.getParent(), file));
  }

  /** With {@code ~} for the home folder. */
  static String brief(Path path) {
    return path.equals(home())
        ? "~"
        : path.startsWith(home())
            ? "~" + File.separator + home().relativize(path)
            : path.toString();
  }

  static Path home() {
    return Path.of(System.getProperty("user.home"));
  }

  private static void keepRecent(List<Path> files) {
    for (int i = 0; i < MOST_RECENT; i++) {
      store().put(RECENT + i, i < files.size() ? files.get(i).toString() : "");
    }
    saveSoon();
  }

  private static Optional<Path> path(String key) {
    return Optional.of(store().get(key, "")).filter(it -> !it.isEmpty()).map(Path::of);
  }

  private static void put(String key, Path path) {
    store().put(key, path.toString());
    saveSoon();
  }

  /** A workbench that is killed should remember them too. */
  private static void saveSoon() {
    Threads.named("Patina settings").newThread(Places::save).start();
  }

  /** Writes them to disk. */
  static void save() {
    try {
      store().flush();
    } catch (BackingStoreException e) {
      ILog.of(Places.class).warn("The recent files cannot be saved", e);
    }
  }

  private static IEclipsePreferences store() {
    return InstanceScope.INSTANCE.getNode("org.patina.workbench.product");
  }
}
