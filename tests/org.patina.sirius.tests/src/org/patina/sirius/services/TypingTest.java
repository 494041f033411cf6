package org.patina.sirius.services;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.sirius.OpenFile.FAN;
import static org.patina.sirius.OpenFile.SIGN;
import static org.patina.sirius.OpenFile.captions;
import static org.patina.sirius.OpenFile.fan;
import static org.patina.sirius.OpenFile.lines;
import static org.patina.sirius.OpenFile.piece;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.sirius.OpenFile;
import org.patina.sirius.resource.LiveText;

class TypingTest {
  private final Typing typing = new Typing();
  @TempDir Path folder;
  private OpenFile file;

  @BeforeEach
  void open() throws IOException {
    file = OpenFile.of(folder, FAN);
  }

  private EObject shown(String what) {
    return switch (what) {
      case "state" -> file.state("Broken");
      case "transition" -> file.component().getTransitions().get(0);
      case "parameter" -> lines(piece(file.model(), "parameters")).get(0);
      case "title" -> piece(file.model(), "heading");
      case "case" -> lines(file.component().getActions().get(0)).get(0);
      default -> piece(file.state(what.split(" ", 2)[0]), what.split(" ", 2)[1]);
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          state                 | Broken      | Dead            | Broken        | Dead
          transition            | 0.10        | 1 / 9           | 0.10          | 1 / 9
          transition            | 0.10        | probability 0.3 | rate 0.10     | probability 0.3
          parameter             | price = 100 | 120             | = 100         | = 120
          parameter             | price = 100 | price = 1e2     | = 100         | = 1e2
          title                 | Roof fan    | A "big" fan     | Roof fan      | A ""big"" fan
          case                  | 400         | 4 * price       | 400           | 4 * price
          Worn cost             | 6           | 7               | cost 6        | cost 7
          Worn cell.running     | 6           | 7               | cost 6        | cost 7
          Broken cell.cost.Swap | 400         | 500             | 400           | 500
          Worn cell.cost.Swap   | ''          | 150             | { Broken      | { Worn: 150, Broken
          """)
  void typingChangesOnlyItsOwnWords(
      String what, String offered, String typed, String before, String after) throws IOException {
    assertThat(typing.typed(shown(what))).isEqualTo(offered);
    typing.type(shown(what), typed);

    assertThat(file.desk().refusals).isEmpty();
    assertThat(file.saved()).isEqualTo(fan(before, after));
  }

  @Test
  void aParameterIsRenamedAndChangedAtOnce() throws IOException {
    typing.type(shown("parameter"), "spare = 90");

    assertThat(file.saved())
        .isEqualTo(fan("price = 100", "spare = 90", "else: price", "else: spare"));
  }

  @Test
  void theRunningCostOfAFailedStateIsThatOfTheFailure() throws IOException {
    typing.type(shown("Broken cell.running"), "50");

    assertThat(file.saved()).containsIgnoringWhitespaces("failure { running cost 50 }");
    assertThat(captions(List.of(shown("Broken cell.running")))).containsExactly("50");
    assertThat(LiveText.of(file.model()).orElseThrow().snapshot().problems()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "state, Worn",
    "state, two words",
    "state,",
    "transition, 0.1 }",
    "transition, ''",
    "parameter, 2x = 5",
    "case, (1"
  })
  void whatDoesNotFitIsRefusedWhole(String what, String typed) throws IOException {
    typing.type(shown(what), typed);

    assertThat(file.desk().refusals).hasSize(1);
    assertThat(file.saved()).isEqualTo(FAN);
  }

  @Test
  void typesOverAPartAndTheSetUpCost() throws IOException {
    file.reload(SIGN);
    typing.type(OpenFile.piece(file.part(), "count"), "5");
    typing.type(file.part(), "Letters");
    typing.type(OpenFile.piece(file.system(), "setup"), "80");

    assertThat(typing.typed(OpenFile.piece(file.part(), "component"))).isEqualTo("Bulb");
    assertThat(file.saved())
        .isEqualTo(SIGN.replace("Bulbs: 2", "Letters: 5").replace("cost 100", "cost 80"));
  }
}
