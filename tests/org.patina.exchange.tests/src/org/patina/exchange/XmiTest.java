package org.patina.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.engine.Refusal;
import org.patina.lang.Language;
import org.patina.lang.diff.ModelDiff;
import org.patina.lang.fingerprint.Fingerprint;
import org.patina.model.Binary;
import org.patina.model.Model;
import org.patina.model.NumberLiteral;
import org.patina.model.Operator;
import org.patina.study.PatinaModel;

class XmiTest {
  private static final String HEAD =
      "<patina:Model xmlns:patina='urn:patina:model:1' xmlns:xmi='http://www.omg.org/XMI' xmi:version='2.0'"
          + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

  private static final String EVERYTHING =
      Samples.read(Samples.FOLDER.resolve("everything.patina"));

  @TempDir Path folder;

  private String imported(String xml) {
    return XmiReader.text(Samples.write(folder.resolve("model.xmi"), xml));
  }

  private static void assertSameMeaning(Model old, Model now) {
    var diff = new ModelDiff(old, now);
    assertThat(diff.changes()).isEmpty();
    assertThat(diff.stored().differ()).isFalse();
    assertThat(fingerprints(now)).isEqualTo(fingerprints(old));
  }

  private static List<String> fingerprints(Model model) {
    return model.getStudies().stream()
        .map(it -> Fingerprint.of(it, "", Map.of(), Map.of()))
        .toList();
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Samples.ROOT.resolve("examples"))) {
      return Stream.concat(
              files.filter(it -> it.toString().endsWith(".patina")).sorted(),
              Stream.of(Samples.ROOT.resolve("tests/org.patina.lang.tests/samples/system.patina")))
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleKeepsItsMeaning(Path example) {
    Model model = Samples.parsed(Samples.read(example));
    assertSameMeaning(model, Samples.parsed(imported(XmiWriter.of(model))));
  }

  @Test
  void theFirstReleasedFormatStillOpensAndItsPolicyIsFresh() {
    PatinaModel read = PatinaModel.read(XmiReader.text(Samples.FOLDER.resolve("everything.xmi")));
    assertThat(read.problems()).noneMatch(it -> it.isError() || it.code().equals("stale-policy"));
    assertThat(read.stored("Lighting")).hasSize(1);
    assertSameMeaning(Samples.parsed(EVERYTHING), read.document().model().orElseThrow());
  }

  @Test
  void plainEmfLoadsAndValidatesItWithTheMetamodelAlone() throws IOException {
    Samples.write(folder.resolve("patina.ecore"), XmiWriter.metamodel());
    Path file = Samples.write(folder.resolve("all.xmi"), XmiWriter.of(Samples.parsed(EVERYTHING)));
    ResourceSet plain = new ResourceSetImpl();
    plain.setPackageRegistry(new org.eclipse.emf.ecore.impl.EPackageRegistryImpl());
    plain.getPackageRegistry().put(EcorePackage.eNS_URI, EcorePackage.eINSTANCE);
    plain
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new XMIResourceFactoryImpl());
    plain
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("ecore", new XMIResourceFactoryImpl());
    Resource resource = plain.getResource(URI.createFileURI(file.toString()), true);

    assertThat(resource.getContents().get(0)).isNotInstanceOf(Model.class);
    assertThat(EcoreUtil.ExternalCrossReferencer.find(resource).keySet())
        .allMatch(it -> it.eClass().getEPackage() == EcorePackage.eINSTANCE);
    assertThat(resource.getContents())
        .allSatisfy(
            root -> assertThat(Diagnostician.INSTANCE.validate(root).getChildren()).isEmpty());
    // Saved by another tool: references by position, and as links.
    var saved = new ByteArrayOutputStream();
    resource.getAllContents().forEachRemaining(part -> ((XMLResource) resource).setID(part, null));
    resource.save(
        saved,
        Map.of(
            XMLResource.OPTION_USE_ENCODED_ATTRIBUTE_STYLE,
            true,
            XMLResource.OPTION_ENCODING,
            "UTF-16"));
    Files.write(file, saved.toByteArray());
    assertSameMeaning(Samples.parsed(EVERYTHING), Samples.parsed(XmiReader.text(file)));
  }

  @Test
  void mutatedNumbersAndOperatorsComeBackExactly() {
    var random = new Random(7);
    for (int round = 0; round < 12; round++) {
      Model model = Samples.parsed(EVERYTHING);
      EcoreUtil.resolveAll(model);
      model
          .eAllContents()
          .forEachRemaining(
              part -> {
                if (part instanceof NumberLiteral number) {
                  number.setValue(random.nextDouble() * Math.pow(10, random.nextInt(60) - 30));
                } else if (part instanceof Binary binary) {
                  binary.setOperator(Operator.get(random.nextInt(Operator.VALUES.size())));
                }
              });
      String xmi = XmiWriter.of(model);
      assertThat(XmiWriter.of(Samples.parsed(imported(xmi)))).isEqualTo(xmi);
    }
  }

  @Test
  void aDamagedFileIsReadOrRefusedButNeverCrashes() {
    List<String> lines = XmiWriter.of(Samples.parsed(EVERYTHING)).lines().toList();
    var random = new Random(11);
    int refused = 0;
    for (int round = 0; round < 40; round++) {
      List<String> damaged = new ArrayList<>(lines);
      int at = random.nextInt(lines.size());
      String value =
          List.of("", "State1", "Input1", "-1", "NaN", "/7/@x.y", "a b", "#//@studies.9")
              .get(round % 8);
      damaged.set(
          at,
          round % 5 == 0
              ? ""
              : lines.get(at).replaceFirst("\"[^\"]*\"(/?>)", "\"" + value + "\"$1"));
      try {
        assertThat(Language.parse(imported(String.join("\n", damaged))).model()).isPresent();
      } catch (Refusal refusal) {
        assertThat(refusal.reason()).doesNotContain("Exception", "org.");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(20);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          <!DOCTYPE m [<!ENTITY e SYSTEM 'other.txt'>]>HEAD title='&e;'/> | Line 1 has a DOCTYPE
          <uml:Model xmlns:uml='urn:uml'/> | "uml:Model" of "urn:uml", which is no Patina model
          <patina:Model xmlns:patina='urn:patina:model:2'/> | Use a later Patina
          HEAD><parameters name='a'> | not well-formed
          HEAD colour='red'/> | has "colour", which the metamodel does not have
          HEAD><studies name='S' asset='Gone'/></patina:Model> | refers to "Gone", which is not in the file
          HEAD><studies name='S'><asset xsi:type='patina:Component' href='other.xmi#/'/></studies></patina:Model> | another file
          HEAD><studies name='S' asset='patina:Component other.xmi#/'/></patina:Model> | another file
          HEAD><parameters name='a'><value xsi:type='patina:Sum'/></parameters></patina:Model> | the type "Sum"
          HEAD><parameters name='a'><value xsi:type='patina:NumberLiteral' value='x'/></parameters></patina:Model> | the value "x"
          HEAD><parameters name='a'/></patina:Model> | `a` has no value
          HEAD><components name='two words'/></patina:Model> | cannot have `two words` as its name
          <xmi:XMI xmlns:xmi='http://www.omg.org/XMI'/> | holds 0 models
          """)
  void whatIsForeignOrBrokenIsNamed(String xml, String message) {
    Samples.write(folder.resolve("other.xmi"), HEAD + "/>");
    assertThatThrownBy(() -> imported(xml.replace("HEAD", HEAD)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void aSchemaLocationIsNotOpened() {
    Samples.write(
        folder.resolve("own.ecore"),
        XmiWriter.metamodel().replace("urn:patina:model:1", "urn:own"));
    String xml =
        HEAD
            + " xmlns:own='urn:own' xsi:schemaLocation='urn:own own.ecore'><parameters xsi:type='own:Parameter'/></patina:Model>";
    assertThatThrownBy(() -> imported(xml))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("namespace \"urn:own\"");
  }

  @Test
  void sizeAndDepthAreBounded() throws IOException {
    assertThatThrownBy(() -> imported(HEAD + ">" + "<a>".repeat(3000)))
        .hasMessageContaining("deeper than any formula");
    Path huge = folder.resolve("huge.xmi");
    try (var sparse = new java.io.RandomAccessFile(huge.toFile(), "rw")) {
      sparse.setLength(XmiReader.MOST_BYTES + 1L);
    }
    assertThatThrownBy(() -> XmiReader.text(huge)).hasMessageContaining("larger than 128 MB");
  }

  @Test
  void aControlCharacterIsRefused() {
    assertThatThrownBy(() -> XmiWriter.of(Samples.parsed("model \"a\u0007\"")))
        .hasMessageContaining("control character in the title");
  }
}
