package org.patina.site.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.osgi.framework.BundleException;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;

/** Without a range, p2 would install Patina beside a library that it cannot work with. */
class RangesTest {
  static List<Path> manifests() throws IOException {
    try (Stream<Path> bundles = Files.list(Installation.ROOT.resolve("bundles"))) {
      return bundles.map(it -> it.resolve("META-INF/MANIFEST.MF")).filter(Files::exists).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("manifests")
  void eachLibraryHasALowerBoundAndEndsAtItsNextMajorVersion(Path manifest)
      throws IOException, BundleException {
    try (InputStream in = Files.newInputStream(manifest)) {
      Map<String, String> headers = ManifestElement.parseBundleManifest(in, null);
      check(headers, "Require-Bundle", "bundle-version");
      check(headers, "Import-Package", "version");
    }
  }

  private static void check(Map<String, String> headers, String header, String attribute)
      throws BundleException {
    if (!headers.containsKey(header)) {
      return;
    }
    for (ManifestElement need : ManifestElement.parseHeader(header, headers.get(header))) {
      // Java's own packages have no version.
      if (!need.getValue().matches("(org\\.patina|javax|org\\.xml)\\..*")) {
        String what = headers.get("Bundle-SymbolicName") + " needs " + need;
        assertThat(need.getAttribute(attribute)).as(what).isNotNull();
        var range = new VersionRange(need.getAttribute(attribute));
        assertThat(range.getLeft()).as(what).isGreaterThan(Version.emptyVersion);
        assertThat(range.getRightType()).as(what).isEqualTo(VersionRange.RIGHT_OPEN);
        assertThat(range.getRight())
            .as(what)
            .isEqualTo(new Version(range.getLeft().getMajor() + 1, 0, 0));
      }
    }
  }
}
