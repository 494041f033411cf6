package org.patina.lang.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextEditTest {
  @Test
  void appliesEditsToTheOriginalOffsets() {
    List<TextEdit> edits =
        List.of(
            TextEdit.between(4, 6, ""),
            TextEdit.between(1, 2, "BB"),
            TextEdit.between(1, 1, "x"),
            TextEdit.between(1, 1, "y"));
    assertThat(TextEdit.apply("abcdef", edits)).isEqualTo("axyBBcd");
  }

  @Test
  void refusesOverlappingEdits() {
    List<TextEdit> edits = List.of(TextEdit.between(0, 2, ""), TextEdit.between(1, 3, ""));
    assertThatThrownBy(() -> TextEdit.apply("abc", edits))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
