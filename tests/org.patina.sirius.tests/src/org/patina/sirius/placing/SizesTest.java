package org.patina.sirius.placing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.sirius.OpenFile.FAN;
import static org.patina.sirius.OpenFile.fan;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patina.sirius.OpenFile;

class SizesTest {
  private final Sizes sizes = new Sizes();
  @TempDir Path folder;
  private OpenFile file;

  @BeforeEach
  void open() throws IOException {
    file = OpenFile.of(folder, FAN);
  }

  @Test
  void aStateGrowsWithItsNameButNotWithoutEnd() {
    String middling = "BearingRattlesLoudly";
    String endless = "W".repeat(200);
    file.reload(fan("Worn", middling, "Broken", endless));

    assertThat(sizes.figureWidth(file.state("Good"), false)).isEqualTo(13);
    assertThat(sizes.figureWidth(file.state(middling), false)).isBetween(14, 23);
    assertThat(sizes.figureWidth(file.state(endless), false)).isEqualTo(23);
  }

  @Test
  void aDecisionHasMoreRoomUnderAHorizon() {
    int usual = sizes.decisionHeight(file.state("Worn"));
    file.reload(fan("average cost", "total cost over 30"));

    assertThat(sizes.decisionHeight(file.state("Worn"))).isGreaterThan(usual);
  }

  @Test
  void theCardsOfTheOverviewAreEquallyWide() {
    assertThat(sizes.figureWidth(file.component(), true)).isEqualTo(29);
    assertThat(sizes.figureWidth(file.model().getStudies().get(0), true)).isEqualTo(29);
  }
}
