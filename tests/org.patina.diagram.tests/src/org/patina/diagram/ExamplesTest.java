package org.patina.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Figure;
import org.patina.editing.Gestures;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.study.PatinaModel;
import org.patina.study.StudyResult;

/** Every example, as it is and under each result. */
class ExamplesTest {
  static List<String> examples() throws IOException {
    return Drawn.examples();
  }

  @ParameterizedTest
  @MethodSource("examples")
  void isTidyAndLegibleUnderEveryResult(String example) {
    String text = Drawn.example(example);
    PatinaModel model = PatinaModel.read(text);
    List<Optional<Overlay>> overlays = new ArrayList<>(List.of(Optional.empty()));
    for (String name : model.studyNames()) {
      StudyResult study = model.solve(name);
      study
          .results()
          .forEach(result -> overlays.add(Optional.of(new Overlay(study, result, false))));
      overlays.add(Optional.of(new Overlay(study, study.best().orElseThrow(), true)));
    }
    List<Box> sizes = Drawn.of(text).all(Figure.Role.NODE).stream().map(Figure::box).toList();
    for (Optional<Overlay> overlay : overlays) {
      for (boolean dark : List.of(false, true)) {
        Drawn drawn = Drawn.of(text, overlay, new Look(dark, true));
        String shown =
            overlay.map(it -> it.study().name() + " " + it.result().name()).orElse("plain");
        assertThat(Tidiness.faults(drawn)).as(shown).isEmpty();
        assertThat(Sight.faintWords(drawn)).as(shown).isEmpty();
        assertThat(drawn.all(Figure.Role.NODE)).map(Figure::box).isEqualTo(sizes);
        assertThat(drawn.scene().bounds().width()).isLessThan(600 / 0.85);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everySlotHoldsWhatItsLabelShows(String example) {
    String text = Drawn.example(example);
    Document document = Language.parse(text);
    for (Figure label : Drawn.of(text).all(Figure.Role.LABEL)) {
      if (label.slot().isPresent()) {
        String held =
            Gestures.text(document, label.slot().get())
                .replaceAll("\\s+", " ")
                .replaceAll("^\\{ | }$", "");
        assertThat(label.tip())
            .as("%s", label.slot())
            .contains(held.isEmpty() ? "not given" : held);
      }
    }
  }

  @Test
  void theSolvedPumpIsLegibleOnASmallCanvas() {
    String pump = Drawn.example("pump");
    Box bounds = Drawn.of(pump, Drawn.solved(pump, "sequential_inspection")).scene().bounds();
    assertThat(Math.min(600 / bounds.width(), 520 / bounds.height())).isGreaterThan(0.9);
  }
}
