package org.patina.packages.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each package lists exactly the libraries that it holds. */
class LicencesTest {
  private static final Pattern BUNDLE = Pattern.compile("(?m)(?:^|/)plugins/([^/\n]+?)_\\d+\\.");
  private static final Pattern LISTED =
      Pattern.compile("(?m)^  (\\S+) +[^:\\s]+:[^:\\s]+:\\d\\S*$");

  @ParameterizedTest
  @ValueSource(strings = {"*-windows-*.zip", "*-macos-*.zip", "*-update-site-*.zip"})
  void inAZip(String glob) throws Exception {
    try (var zip = new ZipFile(Packages.named(glob).toFile())) {
      String names = String.join("\n", zip.stream().map(ZipEntry::getName).toList());
      assertListed(names, notices(zip));
      assertThat(names).contains("licences/EPL-2.0.txt", "licences/Unicode-3.0.txt");
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void inTheWorkbenchForLinux(@TempDir Path folder) throws Exception {
    Path archive = Packages.named("*-linux-*.tar.gz");
    String names =
        Packages.run(folder, Map.of(), "tar", "xzvf", archive, "--strip-components=1").quietly();
    assertListed(names, Files.readString(folder.resolve("THIRD-PARTY.txt")));
    assertThat(folder.resolve("patina-ide")).isExecutable();
  }

  @Test
  void inTheDebianPackage(@TempDir Path folder) throws Exception {
    assumeTrue(Files.exists(Path.of("/usr/bin/dpkg-deb")));
    String names =
        Packages.run(folder, Map.of(), "dpkg-deb", "--vextract", Packages.named("*.deb"), ".")
            .quietly();
    assertListed(
        names + joinedInTheJar(),
        Files.readString(folder.resolve("usr/share/doc/patina/copyright")));
    assertThat(Packages.run(folder, Map.of(), folder.resolve("usr/bin/patina"), "-V").quietly())
        .matches("patina [0-9.]+\n");
  }

  @Test
  void inTheCommandLine() throws Exception {
    try (var zip = new ZipFile(Packages.named("patina-[0-9]*.zip").toFile())) {
      assertListed(joinedInTheJar(), notices(zip));
      assertThat(zip.stream().map(entry -> entry.getName().replaceFirst(".*?/licences/", "")))
          .contains("Apache-2.0.txt", "BSD-3-Clause.txt", "org.apache.commons.math3/NOTICE.txt");
    }
  }

  private static String joinedInTheJar() throws Exception {
    Path joined = Packages.ROOT.resolve("releng/commandline/target/repository/plugins");
    try (Stream<Path> jars = Files.list(joined)) {
      return String.join("\n", jars.map(jar -> "plugins/" + jar.getFileName()).toList());
    }
  }

  private static void assertListed(String files, String notices) {
    List<String> held =
        BUNDLE
            .matcher(files)
            .results()
            .map(match -> match.group(1))
            .filter(bundle -> !bundle.startsWith("org.patina."))
            .distinct()
            .toList();
    assertThat(LISTED.matcher(notices).results().map(match -> match.group(1)))
        .contains("picocli")
        .containsExactlyInAnyOrderElementsOf(held);
  }

  private static String notices(ZipFile zip) throws Exception {
    ZipEntry list =
        zip.stream().filter(entry -> entry.getName().endsWith("THIRD-PARTY.txt")).findAny().get();
    return new String(zip.getInputStream(list).readAllBytes(), StandardCharsets.UTF_8);
  }
}
