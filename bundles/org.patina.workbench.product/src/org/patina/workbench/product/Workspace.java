package org.patina.workbench.product;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;

/**
 * The folder in which the platform keeps the window's layout and the settings. It holds no models.
 * Each running workbench needs one of its own.
 */
final class Workspace {
  private static final int MOST_AT_ONCE = 50;
  private static final String SETTINGS = ".metadata/.plugins/org.eclipse.core.runtime/.settings";

  private Workspace() {}

  /** Takes the first that is free, unless the caller has named one with {@code -data}. */
  static void claim() throws IOException {
    Location location = Platform.getInstanceLocation();
    if (location.isSet()) {
      return;
    }
    Path first = Places.home().resolve(".patina/workbench/window-1");
    for (int number = 1; number <= MOST_AT_ONCE; number++) {
      Path folder = Files.createDirectories(first.resolveSibling("window-" + number));
      // The platform reads this URL without decoding it.
      var url = new URL("file", "", folder.toString().replace(File.separatorChar, '/') + "/");
      if (location.set(url, true)) {
        if (number > 1) {
          copySettings(first.resolve(SETTINGS), folder.resolve(SETTINGS));
        }
        return;
      }
    }
    throw new IOException(first + " cannot be locked");
  }

  /** A further workbench starts with the theme, font and recent files of the first. */
  private static void copySettings(Path from, Path to) throws IOException {
    if (Files.isDirectory(from)) {
      Files.createDirectories(to);
      try (DirectoryStream<Path> files = Files.newDirectoryStream(from, "*.prefs")) {
        for (Path file : files) {
          Files.copy(file, to.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }
}
