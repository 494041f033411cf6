package org.patina.sirius.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.sirius.OpenFile.FAN;
import static org.patina.sirius.OpenFile.captions;
import static org.patina.sirius.OpenFile.fan;
import static org.patina.sirius.OpenFile.lines;
import static org.patina.sirius.OpenFile.piece;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patina.model.PatinaFactory;
import org.patina.sirius.OpenFile;

class LooksTest {
  private final Looks looks = new Looks();
  @TempDir Path folder;
  private OpenFile file;

  @BeforeEach
  void open() throws IOException {
    file = OpenFile.of(folder, FAN);
  }

  private String colour(EObject shown, String use) {
    return "%02X%02X%02X"
        .formatted(
            looks.shade(shown, use, 0), looks.shade(shown, use, 1), looks.shade(shown, use, 2));
  }

  @Test
  void aLabelIsTheValueAsWrittenAndItsTipSaysWhatItMeans() {
    EObject transition = file.component().getTransitions().get(0);

    assertThat(looks.caption(transition)).isEqualTo("0.10");
    assertThat(looks.tip(transition)).contains("Good", "Worn", "rate per day");
    assertThat(looks.caption(piece(file.state("Broken"), "cost"))).isEqualTo("failed");
    assertThat(captions(lines(piece(file.component(), "heading"))))
        .containsExactly("Roof fan", "Time unit: day · Arrows: rates per day · Costs in EUR");
  }

  @Test
  void theColoursAreThoseOfTheBuiltInEditor() {
    assertThat(colour(file.state("Good"), "fill")).isEqualTo("DDF5F0");
    assertThat(colour(file.state("Good"), "ink")).isEqualTo("18242B");
    assertThat(colour(file.state("Broken"), "fill")).isEqualTo("96321C");
    assertThat(colour(file.state("Broken"), "ink")).isEqualTo("FFFFFF");
    assertThat(colour(file.component().getTransitions().get(0), "rim")).isEqualTo("4A5A64");
  }

  @Test
  void anErrorIsOnItsOwnPart() {
    file.reload(fan("rate 0.20", "rate speed"));
    EObject sound = file.component().getTransitions().get(0);
    EObject faulty = file.component().getTransitions().get(1);

    assertThat(looks.errors(faulty)).contains("`speed`").hasLineCount(1);
    assertThat(looks.warnings(faulty)).isEmpty();
    assertThat(looks.rimWidth(faulty)).isEqualTo(2);
    assertThat(colour(faulty, "rim")).isEqualTo("C4162A");
    assertThat(looks.errors(sound)).isEmpty();
    assertThat(looks.rimWidth(sound)).isEqualTo(1);
  }

  @Test
  void aWarningIsNoError() {
    file.reload(fan("failed state Broken", "failed state Broken\n  failed state Burnt"));

    assertThat(looks.warnings(file.state("Burnt"))).contains("`Burnt`");
    assertThat(looks.errors(file.state("Burnt"))).isEmpty();
    assertThat(colour(file.state("Burnt"), "rim")).isEqualTo("9A6200");
  }

  @Test
  void onlyNamesAndValuesCanBeTypedOver() {
    assertThat(looks.isEditable(file.state("Worn"))).isTrue();
    assertThat(looks.isEditable(piece(file.state("Worn"), "cell.cost.Swap"))).isTrue();
    assertThat(looks.isEditable(piece(file.state("Worn"), "cell.decision"))).isFalse();
    assertThat(looks.isEditable(piece(file.model(), "parameters"))).isFalse();
  }

  @Test
  void whatIsInNoFileIsBlank() {
    EObject loose = PatinaFactory.eINSTANCE.createState();

    assertThat(looks.caption(loose) + looks.tip(loose) + looks.errors(loose)).isEmpty();
    assertThat(colour(loose, "fill")).isEqualTo("FFFFFF");
    assertThat(colour(loose, "ink")).isEqualTo("000000");
  }
}
