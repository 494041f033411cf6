package org.patina.packages;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A row of libraries.txt.
 *
 * @param licences the first is one that the POM names
 * @param bundles the beginnings of its bundles' names
 */
record Project(String name, List<String> licences, List<String> bundles) {
  static List<Project> read(Path table) throws IOException {
    return Files.readAllLines(table).stream()
        .filter(line -> !line.startsWith("#"))
        .map(line -> line.split(" *\\| *"))
        .map(row -> new Project(row[0], List.of(row[1].split(", ")), List.of(row[2].split(" "))))
        .toList();
  }

  boolean holds(String bundle) {
    return bundles.stream().anyMatch(bundle::startsWith);
  }
}
