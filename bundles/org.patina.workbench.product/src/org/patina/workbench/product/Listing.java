package org.patina.workbench.product;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The models in a folder and below it, at one moment.
 *
 * @param children of each folder that leads to a model: folders first, then models, by name
 */
record Listing(Path root, Map<Path, List<Path>> children, Extent extent) {
  /** How much of the folder was read. */
  enum Extent {
    WHOLE,
    PART,
    NONE
  }

  /** Someone will open their home folder, or a whole drive. */
  private static final int MOST_ENTRIES = 20_000;

  /** Reads the nearest folders first. Hidden ones, and links to folders, are passed over. */
  static Listing of(Path root) {
    List<Path> models = new ArrayList<>();
    Deque<Path> folders = new ArrayDeque<>(List.of(root));
    int seen = 0;
    while (!folders.isEmpty() && seen < MOST_ENTRIES) {
      Path folder = folders.remove();
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
        for (Iterator<Path> all = entries.iterator();
            all.hasNext() && seen < MOST_ENTRIES;
            seen++) {
          Path entry = all.next();
          if (name(entry).startsWith(".")) {
            continue;
          }
          if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
            folders.add(entry);
          } else if (name(entry).endsWith(".patina") && Files.isRegularFile(entry)) {
            models.add(entry);
          }
        }
      } catch (IOException | DirectoryIteratorException unreadable) {
        if (folder.equals(root)) {
          return new Listing(root, Map.of(), Extent.NONE);
        }
      }
    }
    return new Listing(root, tree(root, models), seen < MOST_ENTRIES ? Extent.WHOLE : Extent.PART);
  }

  static String name(Path path) {
    return Objects.requireNonNullElse(path.getFileName(), path).toString();
  }

  boolean isFolder(Path path) {
    return children.containsKey(path);
  }

  private static Map<Path, List<Path>> tree(Path root, List<Path> models) {
    Map<Path, Set<Path>> found = new HashMap<>();
    for (Path model : models) {
      for (Path at = model; !at.equals(root); at = Objects.requireNonNull(at.getParent())) {
        found.computeIfAbsent(at.getParent(), any -> new HashSet<>()).add(at);
      }
    }
    Comparator<Path> order =
        Comparator.<Path, Boolean>comparing(path -> !found.containsKey(path))
            .thenComparing(Listing::name, String.CASE_INSENSITIVE_ORDER)
            .thenComparing(Comparator.naturalOrder());
    Map<Path, List<Path>> sorted = new HashMap<>();
    found.forEach((folder, entries) -> sorted.put(folder, entries.stream().sorted(order).toList()));
    return sorted;
  }
}
