package org.patina.sirius;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.sirius.resource.LiveText;
import org.patina.sirius.resource.PatinaResource;
import org.patina.sirius.resource.Snapshot;

class ExampleProjectTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("patina.root"), "examples");
  private static final Path PROJECT = EXAMPLES.resolve("modelling-project");

  @ParameterizedTest
  @ValueSource(strings = {"pump.patina", "crane.patina"})
  void eachFigureStandsForAPartOfAModelWhosePoliciesAreFresh(String name) throws IOException {
    var resource =
        new PatinaResource(URI.createFileURI(PROJECT.resolve(name).toString()), new FakeDesk());
    resource.load(Map.of());
    Snapshot snapshot = LiveText.of(resource.getContents().get(0)).orElseThrow().snapshot();
    assertThat(snapshot.problems()).isEmpty();
    assertThat(snapshot.document().text()).contains("@solved");
    List<String> fragments =
        Pattern.compile("href=\"" + name + "#([^\"]+)\"")
            .matcher(Files.readString(PROJECT.resolve("representations.aird")))
            .results()
            .map(it -> it.group(1))
            .toList();
    assertThat(fragments)
        .hasSizeGreaterThan(50)
        .allSatisfy(it -> assertThat(snapshot.tile(resource.getEObject(it))).as(it).isPresent());
  }
}
