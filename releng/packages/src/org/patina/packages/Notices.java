package org.patina.packages;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists a package's libraries, gathers their licences, and refuses one that is not on record. */
public final class Notices {
  private static final String HEADING =
      """
      Libraries in this package of Patina
      ===================================

      Each is the work of others, whose copyright and licence it keeps. This list says nothing
      about Patina's own code. A library is given as group:artifact:version on Maven Central,
      which also has its source, under the classifier "sources".

      The folder "licences" has the texts. Its subfolders hold the licences, notices and about
      files that each library carries, which also cover what the library took from others.
      """;

  /** How POMs spell the licences that they do not call by their short names. */
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "Apache-2.0", ".*Apache.* 2\\.0",
          "EPL-2.0", "(.*Eclipse Public License.*|EPL )2\\.0",
          "Bouncy-Castle", "Bouncy Castle Licence");

  private static final Set<String> WITHOUT_CONDITIONS = Set.of("0BSD", "Public domain");

  private static final Pattern LEGAL_FILE =
      Pattern.compile(
          "(META-INF/)?((LICEN[CS]E|NOTICE|COPYING|AL2|LGPL)[^/]*|licenses?/.+)"
              + "|about[^/]*\\.html|about_files/.+");

  private final List<Project> projects;
  private final Path texts;
  private final Path localRepository;
  private final Map<String, Artifact> origins = new TreeMap<>();

  private Notices(Path table, Path texts, Path localRepository, List<Path> repositories)
      throws IOException {
    this.projects = Project.read(table);
    this.texts = texts;
    this.localRepository = localRepository;
    for (Path repository : repositories) {
      origins.putAll(Artifact.ofBundles(repository));
    }
  }

  /**
   * Takes libraries.txt, the folder of licence texts, Maven's local repository and our two p2
   * repositories; and then pairs of a folder of bundles and the folder for its notices. Folders of
   * bundles with the same target are listed together.
   */
  public static void main(String[] arguments) throws IOException {
    List<Path> paths = Stream.of(arguments).map(Path::of).toList();
    var notices = new Notices(paths.get(0), paths.get(1), paths.get(2), paths.subList(3, 5));
    Map<Path, Map<String, Path>> packages = new LinkedHashMap<>();
    for (int i = 5; i < paths.size(); i += 2) {
      Map<String, Path> bundles = packages.computeIfAbsent(paths.get(i + 1), to -> new TreeMap<>());
      try (Stream<Path> files = Files.list(paths.get(i))) {
        files.forEach(file -> bundles.put(bundleName(file), file));
      }
      bundles.keySet().removeIf(bundle -> bundle.startsWith("org.patina."));
    }
    for (var entry : packages.entrySet()) {
      notices.write(entry.getValue(), entry.getKey());
    }
  }

  private static String bundleName(Path file) {
    return file.toFile().getName().replaceFirst("_\\d+\\.\\d+\\.\\d+.*", "");
  }

  private void write(Map<String, Path> bundles, Path target) throws IOException {
    Path licences = Files.createDirectories(target.resolve("licences"));
    Map<Project, StringBuilder> lists = new LinkedHashMap<>();
    projects.forEach(project -> lists.put(project, new StringBuilder()));
    for (var bundle : bundles.entrySet()) {
      String name = bundle.getKey();
      Project project =
          projects.stream()
              .filter(candidate -> candidate.holds(name))
              .findFirst()
              .orElseThrow(() -> fault(name, "has no row. Add one, from the library's POM."));
      Artifact artifact = Objects.requireNonNull(origins.get(name), name);
      check(name, project.licences().get(0), artifact.licences(localRepository));
      boolean hasOwn = copyLegalFiles(bundle.getValue(), licences.resolve(name));
      for (String licence : project.licences()) {
        Path text = texts.resolve(licence + ".txt");
        if (Files.exists(text)) {
          Files.copy(text, licences.resolve(licence + ".txt"), StandardCopyOption.REPLACE_EXISTING);
        } else if (!hasOwn && !WITHOUT_CONDITIONS.contains(licence)) {
          throw fault(name, "carries no text of its licence. Put the library's own in " + text);
        }
      }
      Objects.requireNonNull(lists.get(project))
          .append("  %-48s %s\n".formatted(name, artifact.coordinates()));
    }
    var all = new StringBuilder(HEADING);
    lists.values().removeIf(StringBuilder::isEmpty);
    lists.forEach(
        (project, list) ->
            all.append(
                "\n%s (%s)\n%s"
                    .formatted(project.name(), String.join(", ", project.licences()), list)));
    Files.writeString(target.resolve("THIRD-PARTY.txt"), all);
  }

  /** Where a POM names no licence, a text taken from the library's source is the evidence. */
  private void check(String bundle, String licence, List<String> named) {
    String spelling = SPELLINGS.getOrDefault(licence, Pattern.quote(licence));
    boolean agrees =
        named.isEmpty()
            ? Files.exists(texts.resolve(licence + ".txt"))
            : named.stream()
                .anyMatch(name -> name.equals(licence) || name.matches("(?i)" + spelling));
    if (!agrees) {
      throw fault(bundle, "is listed under " + licence + ", but its POM names " + named + ".");
    }
  }

  /** Tells whether the bundle, a jar or a folder, has any. */
  private static boolean copyLegalFiles(Path bundle, Path target) throws IOException {
    try (FileSystem jar = Files.isDirectory(bundle) ? null : FileSystems.newFileSystem(bundle)) {
      Path root = jar == null ? bundle : jar.getPath("/");
      try (Stream<Path> files = Files.walk(root, 3)) {
        for (Path file : files.toList()) {
          String name = root.relativize(file).toString().replace('\\', '/');
          if (LEGAL_FILE.matcher(name).matches() && Files.isRegularFile(file)) {
            Path copy = target.resolve(name.replace("META-INF/", ""));
            Files.createDirectories(copy.getParent());
            Files.write(copy, Files.readAllBytes(file));
          }
        }
      }
    }
    return Files.exists(target);
  }

  private static IllegalStateException fault(String bundle, String what) {
    return new IllegalStateException("libraries.txt: the bundled library " + bundle + " " + what);
  }
}
