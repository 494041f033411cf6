package org.patina.lang.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFileTest {
  private static final String TEXT = "model \"Größe €\"\r\nparam x = 1\n// end\r";

  private final Path folder;
  private final Path path;

  ModelFileTest(@TempDir Path folder) {
    this.folder = folder;
    this.path = folder.resolve("pump.patina");
  }

  private static void assertRefused(Executable action, String code, String words) {
    assertThatThrownBy(action::execute)
        .hasMessageContaining(words)
        .isInstanceOfSatisfying(FileException.class, e -> assertThat(e.code()).isEqualTo(code));
  }

  private ModelFile stored(byte[] bytes) throws IOException, FileException {
    return ModelFile.read(Files.write(path, bytes));
  }

  private ModelFile stored() throws IOException, FileException {
    return stored(TEXT.getBytes(StandardCharsets.UTF_8));
  }

  private void assertNoOtherFile() {
    assertThat(folder.toFile().list()).containsExactly("pump.patina");
  }

  private void assumePosix() {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void keepsEveryByteThatWasNotEdited(Charset charset, boolean marked) throws Exception {
    String mark = marked ? "\uFEFF" : "";
    ModelFile file = stored((mark + TEXT).getBytes(charset));
    assertThat(file.text()).isEqualTo(TEXT);
    assertThat(file.notice().isPresent()).isEqualTo(charset.name().equals("windows-1252"));

    String edited = TEXT.replace("1", "22");
    assertThat(file.write(edited)).isTrue();
    assertThat(path).hasBinaryContent((mark + edited).getBytes(charset));
    assertNoOtherFile();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a", "// \uFFFD"})
  void readsShortFilesAsUtf8(String text) throws Exception {
    assertThat(stored(text.getBytes(StandardCharsets.UTF_8)).text()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "89504e470d0a1a0a0000000d4948445200000010, file-not-text, not a text file",
    "6100000062000000, file-not-text, not a text file",
    "efbbbf610ae9, file-encoding, line 2",
    "c3a9c3a90a0ae920, file-encoding, line 3",
    "fffe610062, file-encoding, UTF-16LE",
    "618120, file-encoding, Windows-1252"
  })
  void refusesBytesThatItCouldNotWriteBack(String hex, String code, String words) {
    assertRefused(() -> stored(HexFormat.of().parseHex(hex)), code, words);
  }

  @Test
  void refusesWhatIsNotAFile() {
    assertRefused(() -> ModelFile.read(path), "file-missing", "no such file");
    assertRefused(() -> ModelFile.read(folder), "file-is-folder", "folder");
  }

  @Test
  void readsAndWritesUpTo16Megabytes() throws Exception {
    String largest = " ".repeat(16 * 1024 * 1024);
    ModelFile file = stored(largest.getBytes(StandardCharsets.UTF_8));
    assertRefused(() -> file.write(largest + " "), "file-too-large", "16 MB");
    assertRefused(
        () -> stored((largest + " ").getBytes(StandardCharsets.UTF_8)), "file-too-large", "16 MB");
  }

  @Test
  void leavesAnUnchangedFileUntouched() throws Exception {
    ModelFile file = stored();
    Files.setLastModifiedTime(path, FileTime.fromMillis(0));
    assertThat(file.write(TEXT)).isFalse();
    assertThat(Files.getLastModifiedTime(path).toMillis()).isZero();
  }

  @Test
  void writesMoreThanOnce() throws Exception {
    ModelFile file = stored();
    assertThat(file.write("// first")).isTrue();
    assertThat(file.write(TEXT)).isTrue();
    assertThat(Files.readString(path)).isEqualTo(TEXT);
  }

  @Test
  void refusesAFileThatChangedMeanwhile() throws Exception {
    ModelFile file = stored();
    String theirs = TEXT.replace('1', '2');
    Files.writeString(path, theirs);
    assertRefused(() -> file.write("// ours"), "file-changed", "changed");
    assertThat(Files.readString(path)).isEqualTo(theirs);
    assertNoOtherFile();

    Files.delete(path);
    assertRefused(() -> file.write("// ours"), "file-changed", "deleted");
  }

  @Test
  void refusesTextThatTheEncodingCannotHold() throws Exception {
    byte[] bytes = TEXT.getBytes(Encoding.WINDOWS_1252);
    assertRefused(() -> stored(bytes).write("// λ"), "file-encoding", "U+03BB");
    assertThat(path).hasBinaryContent(bytes);
  }

  @Test
  void keepsPermissionsAndSymbolicLinks() throws Exception {
    assumePosix();
    stored();
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.patina"), path.getFileName());
    ModelFile.read(link).write("// new");
    assertThat(link).isSymbolicLink();
    assertThat(Files.readString(path)).isEqualTo("// new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
        .isEqualTo("rw-rw----");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void refusesAReadOnlyFileOrFolder(boolean wholeFolder) throws Exception {
    assumePosix();
    ModelFile file = stored();
    Path locked = wholeFolder ? folder : path;
    Files.setPosixFilePermissions(locked, PosixFilePermissions.fromString("r-x------"));
    assertRefused(
        () -> file.write("// new"), "file-read-only", wholeFolder ? "folder is" : "file is");
    Files.setPosixFilePermissions(locked, PosixFilePermissions.fromString("rwx------"));
    assertThat(Files.readString(path)).isEqualTo(TEXT);
    assertNoOtherFile();
  }
}
