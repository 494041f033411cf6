package org.patina.dossier.section;

import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;

class SubjectTest {
  @Test
  void eachThreadGetsAModelOfItsOwn() {
    Subject pump = Subjects.example("pump");
    assertThat(pump.read()).isNotSameAs(pump.read());
    assertThat(pump.read().studyNames()).containsExactly("Compare");
  }
}
