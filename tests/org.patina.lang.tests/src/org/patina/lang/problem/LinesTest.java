package org.patina.lang.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinesTest {
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void findsLinesAndColumns(String end) {
    String text = "one" + end + end + "🙂 x" + end;
    var lines = new Lines(text);
    assertThat(IntStream.rangeClosed(1, 4).mapToObj(lines::text))
        .containsExactly("one", "", "🙂 x", "");
    assertThat(lines.line(0)).isEqualTo(1);
    assertThat(lines.line(3 + end.length() - 1)).isEqualTo(1);
    assertThat(lines.line(text.indexOf('x'))).isEqualTo(3);
    assertThat(lines.column(text.indexOf('x'))).isEqualTo(3);
    assertThat(lines.line(text.length())).isEqualTo(4);
    assertThat(lines.column(text.length())).isEqualTo(1);
    assertThat(Lines.lineEndOf(text)).isEqualTo(end);
  }

  @Test
  void anEmptyTextHasOneLine() {
    assertThat(new Lines("").line(0)).isEqualTo(1);
    assertThat(new Lines("").text(1)).isEmpty();
  }
}
