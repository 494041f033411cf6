package org.patina.dossier.section;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patina.dossier.page.Block;
import org.patina.study.PatinaModel;

/** On made-up records: 24 failures in 1 + 2 + ... + 24 = 300 days, so a rate of 0.08. */
class FitSectionTest {
  private static final String LAMP =
      """
      time unit day
      param pace = 0.08
      component Lamp { state Lit failed state Dark Lit -> Dark rate pace replace Swap { cost 4 } }
      data Log of Lamp { file "log.csv" columns(asset = "tag", age = "age", condition = "seen") fit pace }
      study Light of Lamp { minimize average cost }
      """;

  @TempDir Path folder;

  @BeforeEach
  void keepRecords() throws IOException {
    Files.writeString(
        folder.resolve("log.csv"),
        IntStream.rangeClosed(1, 24)
            .mapToObj(it -> it + ",0,Lit\n" + it + "," + it + ",Dark\n")
            .collect(Collectors.joining("", "tag,age,seen\n", "")));
  }

  @Test
  void aModelThatHoldsTheEstimatesGetsNoWarning() {
    List<Block> blocks = blocks(LAMP);
    assertThat(warnings(blocks)).isEmpty();
    assertThat(blocks).contains(new Block.Sentences("The model holds these estimates."));
    assertThat(all(blocks, Block.Table.class).get(0).rows().get(0))
        .startsWith("pace", "0.08000", "0.08000");
    assertThat(all(blocks, Block.Exhibit.class))
        .isNotEmpty()
        .allSatisfy(it -> assertThat(it.picture().at(300, false).bounds().height()).isPositive());
  }

  @Test
  void otherValuesAreWarnedOf() {
    assertThat(warnings(blocks(LAMP.replace("0.08", "0.09"))))
        .singleElement()
        .asString()
        .contains("differ from the estimates for `pace`")
        .doesNotContain("outside");
    assertThat(warnings(blocks(LAMP.replace("0.08", "0.5"))))
        .singleElement()
        .asString()
        .contains("outside its 95% interval");
    assertThat(warnings(blocks(LAMP.replace("average cost", "average cost with pace = 0.5"))))
        .singleElement()
        .asString()
        .contains("Study Light", "`pace`");
  }

  @Test
  void aMissingTableLosesNoOtherAndDoesNotNameTheFolder() {
    String lost =
        "data Lost of Lamp { file \"lost.csv\" columns(asset = \"a\", age = \"b\", condition = \"c\") }\n";
    List<Block> blocks = blocks(LAMP.replace("data Log", lost + "data Log"));
    assertThat(String.join(" ", warnings(blocks)))
        .contains("could not be used", "lost.csv")
        .doesNotContain(folder.toString());
    assertThat(blocks).contains(new Block.Sentences("The model holds these estimates."));
  }

  private List<Block> blocks(String text) {
    PatinaModel model = PatinaModel.read(text);
    assertThat(model.hasErrors()).as("%s", model.problems()).isFalse();
    return FitSection.of(
        model,
        folder.resolve("lamp.patina"),
        doing -> {},
        bug -> {
          throw new AssertionError(bug);
        });
  }

  private static List<String> warnings(List<Block> blocks) {
    return all(blocks, Block.Warning.class).stream().map(Block.Warning::text).toList();
  }

  private static <T> List<T> all(List<Block> blocks, Class<T> kind) {
    return blocks.stream().filter(kind::isInstance).map(kind::cast).toList();
  }
}
