package org.patina.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.records.Logbook.leftOut;
import static org.patina.records.Logbook.lives;
import static org.patina.records.Logbook.warnings;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables with one row for each lifetime. All are made up. */
class LifeRecordsTest {
  private static final String AGES = "columns(age = \"t\", failed = \"f\") ";

  @TempDir Path folder;

  private Logbook seal() {
    return new Logbook(folder, "lifetime weibull(2, 10)");
  }

  @Test
  void aLifeMayBeCensoredTruncatedOrBracketed() {
    Records records =
        seal()
            .read(
                AGES + "columns(entry = \"e\", last_working = \"w\") missing \"NA\", \"0\"",
                """
                t,f,e,w
                5,1,,
                5,1.0,NA,
                7,No,2,6
                9,TRUE,2,6
                9,failed,4,3
                3,0,4,
                3,1,,4
                -1,0,,
                """);
    assertThat(lives(records)).containsExactly("0 5 5", "0 5 5", "2 7 -", "2 6 9", "4 4 9");
    assertThat(leftOut(records)).containsExactly("negative-age 1 [9]", "ages-reversed 2 [7, 8]");
  }

  @Test
  void datesBecomeAges() {
    Records records =
        seal()
            .read(
                "columns(asset = \"id\", installed = \"i\", date = \"d\", failed = \"f\", entry = \"e\")",
                """
                id,i,d,f,e
                A,2000-03-01,2008-03-01,1,2004-03-01
                A,2000-03-01,2008-03-01,1,2004-03-01
                A,2008-03-01,2012-03-01,0,2004-03-01
                """);
    assertThat(lives(records)).containsExactly("4 8 8", "0 4 -");
    assertThat(leftOut(records)).containsExactly("repeated 1 [3]");
    assertThat(warnings(records)).singleElement().asString().contains("repeated-asset 4");
  }

  @Test
  void survivorsAreNeverLostInBulk() {
    assertThat(seal().refusal(AGES, "t,f\n3,1\n4,1\n,0\n"))
        .contains("missing-cell 4", "would seem too short");
    assertThat(seal().refusal(AGES, "t,f\n3,1\n4,\n5,\n")).contains("missing-cell 3", "Write 1");
    assertThat(seal().refusal(AGES, "t,f\n3,1\n4,2\n")).contains("unknown-cell 3", "\"2\"");
  }
}
