package org.patina.api.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.api.tests.Samples.LAMP;
import static org.patina.api.tests.Samples.PATINA;
import static org.patina.api.tests.Samples.refused;
import static org.patina.api.tests.Samples.study;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patina.api.Model;
import org.patina.api.Problem;
import org.patina.api.Solution;

class WritingBackTest {
  @TempDir Path folder;

  @Test
  void policiesAreStoredInTheFilesOwnEncoding() throws IOException {
    String text = LAMP.replace("\n", "\r\n");
    for (String name : List.of("UTF-8", "UTF-16", "windows-1252")) {
      Charset charset = Charset.forName(name);
      Path file = Files.writeString(folder.resolve(name + ".patina"), text, charset);
      Model model = PATINA.load(file);
      assertThat(model.text()).isEqualTo(text);
      assertThat(model.problems().stream().map(Problem::code).toList())
          .isEqualTo(name.equals("windows-1252") ? List.of("file-encoding") : List.of());
      Solution solution = model.solve();
      String annotated = solution.annotatedText();
      assertThat(annotated)
          .startsWith(text.substring(0, text.lastIndexOf('}')))
          .contains("@solved");
      assertThat(solution.write()).isTrue();
      assertThat(file).hasBinaryContent(annotated.getBytes(charset));
      assertThat(solution.write()).isFalse();
      assertThat(PATINA.load(file).solve().write()).isFalse();
    }
  }

  @Test
  void nobodyElsesChangeIsWrittenOver() throws IOException {
    Path file = folder.resolve("lamp.patina");
    Model model = PATINA.load(Files.writeString(file, LAMP + study("Other", "")));
    Solution first = model.solve("Plain");
    first.write();
    refused("file-changed", file.toString(), model.solve("Other")::write);
    assertThat(Files.readString(file)).isEqualTo(first.annotatedText());

    Solution later = PATINA.load(file).solve();
    Files.writeString(file, "// edited");
    refused("file-changed", file.toString(), later::write);
    assertThat(file).hasContent("// edited");
  }

  @Test
  void whatIsNoModelsFileIsRefused() throws IOException {
    refused("file-missing", "none.patina", () -> PATINA.load(folder.resolve("none.patina")));
    refused("file-is-folder", "folder", () -> PATINA.load(folder));
    Path binary = Files.write(folder.resolve("binary"), new byte[64]);
    refused("file-not-text", "zero byte", () -> PATINA.load(binary));
  }

  @Test
  void textIsHeldToTheLimitsOfAFile() {
    refused("file-too-large", "16 MB", () -> PATINA.parse(" ".repeat((16 << 20) + 1)));
    assertThat(PATINA.parse("\uFEFF" + LAMP).text()).isEqualTo(LAMP);
    refused("no-file", "annotatedText", PATINA.parse(LAMP).solve()::write);
  }
}
