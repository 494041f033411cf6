package org.patina.sirius.resource;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.patina.sirius.OpenFile.FAN;
import static org.patina.sirius.OpenFile.fan;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.model.Model;
import org.patina.model.PatinaFactory;
import org.patina.sirius.OpenFile;
import org.patina.sirius.services.Tools;
import org.patina.sirius.services.Typing;

/** Whatever happens to a file, no save loses a byte that the user did not mean to change. */
class SavingTest {
  private static final String BROKEN = fan("Good -> Worn", "Good => Worn");
  private static final String CAUSE = "my fan.patina has a syntax error in line 14: ";

  @TempDir Path folder;

  private OpenFile edited() throws IOException {
    OpenFile file = OpenFile.of(folder, FAN);
    file.model().setTitle("Mine");
    return file;
  }

  private static void assertNotSaved(OpenFile file, String cause) throws IOException {
    byte[] before = Files.readAllBytes(file.path());
    assertThatIOException()
        .isThrownBy(() -> file.resource().save(null))
        .withMessageStartingWith("my fan.patina was not saved. ")
        .withMessageContaining(cause);
    assertThat(file.desk().refusals).last().asString().contains(cause);
    assertThat(file.path()).hasBinaryContent(before);
    assertThat(file.path().getParent().toFile().list()).containsExactly("my fan.patina");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, false",
    "UTF-8, true, false",
    "UTF-8, false, true",
    "UTF-16LE, true, true",
    "UTF-16BE, true, false",
    "UTF-16LE, false, false",
    "windows-1252, false, true"
  })
  void theEncodingAndLineEndsStay(String charset, boolean marked, boolean windows)
      throws IOException {
    String mark = marked ? "\uFEFF" : "";
    String end = windows ? "\r\n" : "\n";
    byte[] bytes = (mark + FAN.replace("\n", end)).getBytes(charset);
    OpenFile file = OpenFile.of(folder, bytes);
    var stream = new ByteArrayOutputStream();

    file.resource().save(stream, null);
    file.resource().save(null);

    assertThat(stream.toByteArray()).isEqualTo(bytes);
    assertThat(file.path()).hasBinaryContent(bytes);
    assertThat(file.desk().written).isEmpty();

    new Tools().addState(file.component(), true);
    file.model().setTitle("Lüfter");
    file.resource().save(null);

    String after =
        fan("Roof fan", "Lüfter", "state Broken\n", "state Broken\n  failed state Failed\n");
    assertThat(file.path()).hasBinaryContent((mark + after.replace("\n", end)).getBytes(charset));
    assertThat(file.desk().written).containsExactly(file.resource().getURI());
    assertThat(file.resource().isModified()).isFalse();
  }

  @Test
  void aLetterThatTheEncodingLacksIsNotSavedAsAQuestionMark() throws IOException {
    OpenFile file = OpenFile.of(folder, FAN.getBytes("windows-1252"));
    file.model().setTitle("λ");

    assertNotSaved(file, "Windows-1252, which cannot hold `λ`");
  }

  @Test
  void halfAModelIsNeitherLoadedNorSaved() throws IOException {
    OpenFile file = OpenFile.blank(folder);
    Files.writeString(file.path(), BROKEN);

    assertThatIOException()
        .isThrownBy(() -> file.resource().load(null))
        .withMessageStartingWith(CAUSE);
    assertThat(file.resource().getContents()).isEmpty();
    assertNotSaved(file, "could not be loaded");

    file.resource().getContents().add(PatinaFactory.eINSTANCE.createModel());
    file.desk().consents = true;
    assertNotSaved(file, "could not be loaded");
  }

  @Test
  void aFileThatIsReloadedBrokenShowsItsLastSoundVersionUntilItIsMended() throws IOException {
    OpenFile file = OpenFile.of(folder, FAN);
    file.desk().consents = true;
    file.reload(BROKEN);

    assertThat(file.component().getTransitions()).hasSize(2);
    assertThat(OpenFile.captions(OpenFile.lines(OpenFile.piece(file.component(), "heading"))))
        .anyMatch(it -> it.startsWith(CAUSE));
    new Typing().type(file.state("Worn"), "Noisy");
    assertThat(file.desk().refusals).singleElement().asString().startsWith(CAUSE);
    assertThat(file.saved()).isEqualTo(BROKEN);

    file.model().setTitle("Mine");
    assertNotSaved(file, CAUSE);

    file.reload(fan("0.20", "0.25"));
    new Typing().type(file.state("Broken"), "Dead");
    assertThat(file.saved()).isEqualTo(fan("0.20", "0.25", "Broken", "Dead"));
  }

  @Test
  void aFileThatIsBrokenOnDiskIsNotOverwrittenEvenWithConsent() throws IOException {
    OpenFile file = edited();
    file.desk().consents = true;
    Files.writeString(file.path(), BROKEN);

    assertNotSaved(file, CAUSE);
    assertThat(file.desk().questions).isEmpty();
  }

  @Test
  void anotherWritersChangesAreOverwrittenOnlyWithConsent() throws IOException {
    OpenFile file = edited();
    Files.writeString(file.path(), FAN + "// theirs\n");

    assertNotSaved(file, "changed elsewhere");
    file.desk().consents = true;

    assertThat(file.saved()).isEqualTo(fan("Roof fan", "Mine"));
    assertThat(file.desk().questions).containsExactly("my fan.patina", "my fan.patina");
  }

  @Test
  void withoutEditsAnotherWritersChangesStay() throws IOException {
    OpenFile file = OpenFile.of(folder, FAN);
    file.desk().consents = true;
    Files.writeString(file.path(), FAN + "// theirs\n");

    assertThat(file.saved()).isEqualTo(FAN + "// theirs\n");
  }

  @Test
  void itsOwnLastSaveIsNoConflict() throws IOException {
    OpenFile file = edited();
    file.saved();
    file.model().setTitle("Again");

    assertThat(file.saved()).isEqualTo(fan("Roof fan", "Again"));
    assertThat(file.desk().questions).isEmpty();
  }

  @Test
  void anEmptyFileIsAModelToBeginWith() throws IOException {
    OpenFile file = OpenFile.of(folder, "");
    new Tools().addComponent(file.model(), "STATES");

    assertThat(file.saved()).isEqualTo("time unit day\n\ncomponent Component {\n}\n");
  }

  @Test
  void aDeletedFileIsWrittenAgain() throws IOException {
    OpenFile file = OpenFile.of(folder, FAN);
    Files.delete(file.path());

    assertThat(file.saved()).isEqualTo(FAN);
  }

  @Test
  void aNewResourceIsWrittenAsTextAndCanThenBeEdited() throws IOException {
    OpenFile file = OpenFile.blank(folder);
    Model model = PatinaFactory.eINSTANCE.createModel();
    model.setTitle("New");
    file.resource().getContents().add(model);

    assertThat(file.saved()).isEqualTo("model \"New\"\n");
    new Typing().type(OpenFile.piece(model, "heading"), "Newer");
    assertThat(file.saved()).isEqualTo("model \"Newer\"\n");
  }

  @Test
  void aCopyInANewResourceIsReadBackEqual(@TempDir Path other) throws IOException {
    Model original = OpenFile.of(other, FAN).model();
    OpenFile file = OpenFile.blank(folder);
    file.resource().getContents().add(EcoreUtil.copy(original));

    file.reload(file.saved());

    assertThat(EcoreUtil.equals(file.model(), original)).isTrue();
  }

  @Test
  void aNewResourceDoesNotOverwriteAFileUnasked() throws IOException {
    OpenFile file = OpenFile.blank(folder);
    Files.writeString(file.path(), FAN);
    file.resource().getContents().add(PatinaFactory.eINSTANCE.createModel());

    assertNotSaved(file, "changed elsewhere");
  }

  @Test
  void anEmptiedResourceDoesNotEmptyItsFile() throws IOException {
    OpenFile file = OpenFile.of(folder, FAN);
    file.resource().getContents().clear();

    assertNotSaved(file, "was taken out");
  }

  @Test
  void aReadOnlyFileKeepsItsEditsForLater() throws IOException {
    OpenFile file = edited();
    assertThat(file.path().toFile().setReadOnly()).isTrue();

    assertNotSaved(file, "The file is read-only.");

    assertThat(file.path().toFile().setWritable(true)).isTrue();
    assertThat(file.saved()).isEqualTo(fan("Roof fan", "Mine"));
  }

  @Test
  void onlyALocalFileIsSaved() throws IOException {
    OpenFile file = edited();
    file.resource().setURI(URI.createPlatformPluginURI("/shipped/my fan.patina", true));

    assertNotSaved(file, "not on a local disk");
  }

  @ParameterizedTest
  @CsvSource({"0, 100, This is not a text file", "32, 17000000, 16 MB"})
  void aBinaryOrHugeFileIsNeitherLoadedNorOverwritten(byte filler, int size, String cause)
      throws IOException {
    OpenFile earlier = edited();
    OpenFile reloaded = edited();
    OpenFile file = OpenFile.blank(folder);
    byte[] bytes = new byte[size];
    Arrays.fill(bytes, filler);
    Files.write(file.path(), bytes);

    assertThatIOException()
        .isThrownBy(() -> file.resource().load(null))
        .withMessageStartingWith("my fan.patina cannot be read. ")
        .withMessageContaining(cause);
    reloaded.resource().unload();
    reloaded.resource().load(null);
    reloaded.model().setTitle("Mine");
    file.resource().getContents().add(PatinaFactory.eINSTANCE.createModel());

    for (OpenFile each : List.of(earlier, reloaded, file)) {
      each.desk().consents = true;
      assertThatIOException()
          .isThrownBy(() -> each.resource().save(null))
          .withMessageContaining(cause);
    }
    assertThat(Arrays.equals(Files.readAllBytes(file.path()), bytes)).isTrue();
  }
}
