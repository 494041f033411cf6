package org.patina.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The two commands that change a user's file. */
class RewritingTest {
  @TempDir Path folder;

  static Stream<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Run.ROOT.resolve("examples"))) {
      return files.filter(it -> it.toString().endsWith(".patina")).sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExampleIsCleanBeforeAndAfterWriting(Path example) throws IOException {
    Path model = Files.copy(example, folder.resolve("m.patina"));
    assertThat(Run.of("format", "--check", model).exit()).isZero();
    assertThat(Run.of("solve", model, "--write").exit()).isZero();
    String written = Files.readString(model);
    assertThat(written.replaceAll("(?s)\n  @solved.*?\n  }\n", ""))
        .isEqualTo(Files.readString(example));
    assertThat(Run.of("check", model).out()).isEmpty();
    assertThat(Run.of("format", "--check", model).exit()).isZero();
    assertThat(Run.of("solve", model, "--write").err()).contains("nothing new to store");
    assertThat(model).hasContent(written);
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,false", "windows-1252,false"})
  void writingKeepsEncodingLineEndsPermissionsAndLinks(String encoding, boolean mark)
      throws IOException {
    String text =
        (mark ? "\uFEFF" : "")
            + "// Lüfter, 5 €\r\n"
            + Files.readString(Run.example("bearing")).replace("\n", "\r\n");
    Charset charset = Charset.forName(encoding);
    Path model = Files.write(folder.resolve("m.patina"), text.getBytes(charset));
    Files.setPosixFilePermissions(model, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.patina"), model);
    assertThat(Run.of("solve", link, "--write").exit()).isZero();
    assertThat(new String(Files.readAllBytes(model), charset))
        .startsWith(text.substring(0, text.lastIndexOf('}')))
        .contains("    at age 493.05: Swap\r\n")
        .doesNotContainPattern("[^\r]\n");
    assertThat(link).isSymbolicLink();
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(model)))
        .isEqualTo("rw-r-----");
  }

  @ParameterizedTest
  @ValueSource(strings = {"format", "solve --write"})
  void aFileWithASyntaxErrorIsLeftAlone(String command) throws IOException {
    String text = Files.readString(Run.example("pump")).replace("rate 0.03", "rate   0,03");
    Path model = Files.writeString(folder.resolve("m.patina"), text);
    Run run = Run.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(model)).toArray());
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err()).contains("0.03");
    assertThat(model).hasContent(text);
  }

  @Test
  void writingRenewsAStalePolicyWithoutComplaining() throws IOException {
    Path model = Files.copy(Run.example("pump"), folder.resolve("m.patina"));
    Run.of("solve", model, "--write");
    Files.writeString(
        model,
        Files.readString(model)
            .replaceAll("(?<!in )\\bGood\\b(?!:)", "Fair")
            .replace("New, Good", "New, Fair"));
    assertThat(Run.of("check", model).out()).contains("[stale-policy]").doesNotContain("error");
    assertThat(Run.of("solve", model, "--write").err()).doesNotContain("stale");
    assertThat(Run.of("check", model).out()).isEmpty();
  }

  @Test
  void aPolicySolvedUnderASetValueIsNotStale() throws IOException {
    Path model = Files.copy(Run.example("pump"), folder.resolve("m.patina"));
    Run.of("solve", model, "--write", "--set", "breakdown=20000");
    assertThat(Files.readString(model)).contains("set breakdown = 20000");
    assertThat(Run.of("check", model).out()).isEmpty();
  }

  @Test
  void formatCheckReportsAndFormatMends() throws IOException {
    Path model = Files.writeString(folder.resolve("m.patina"), "param   a=1 // kept\n");
    assertThat(Run.of("format", "--check", model).exit()).isEqualTo(1);
    assertThat(model).hasContent("param   a=1 // kept\n");
    assertThat(Run.of("format", model).exit()).isZero();
    assertThat(model).hasContent("param a = 1 // kept\n");
  }
}
