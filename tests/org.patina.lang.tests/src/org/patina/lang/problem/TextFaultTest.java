package org.patina.lang.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TextFaultTest {
  @Test
  void theManualListsExactlyTheseCodes() throws IOException {
    String page = Files.readString(Path.of(System.getProperty("patina.root"), "docs", "files.md"));
    Matcher rows = Pattern.compile("(?m)^\\| `([a-z-]+)` \\|").matcher(page);
    assertThat(rows.results().map(row -> row.group(1)).toList())
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(TextFault.values()).map(TextFault::code).toList());
  }
}
