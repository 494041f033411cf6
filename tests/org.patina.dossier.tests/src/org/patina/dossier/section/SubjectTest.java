package org.patina.dossier.section;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SubjectTest {
  @Test
  void eachThreadGetsAModelOfItsOwn() {
    Subject pump = Subjects.example("pump");
    assertThat(pump.read()).isNotSameAs(pump.read());
    assertThat(pump.read().studyNames()).containsExactly("Compare");
  }
}
