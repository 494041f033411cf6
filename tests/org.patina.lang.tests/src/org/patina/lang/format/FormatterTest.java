package org.patina.lang.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.lang.Language;
import org.patina.lang.Samples;

class FormatterTest {
  private static String format(String text) {
    return Formatter.format(Language.parse(text));
  }

  /** In the table, ¶ is a line break. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      param  x=- 1+f ( a,b )^2*5 % | param x = -1 + f(a, b) ^ 2 * 5%¶
      ¶¶param x = 1¶¶¶¶param y = 2 param z = 3¶¶ | param x = 1¶¶param y = 2¶param z = 3¶
      component A¶{¶¶state¶B{running cost 1}¶¶} | component A {¶  state B { running cost 1 }¶}¶
      component A { failure { cost 1 noticed 0 } } | component A {¶  failure {¶    cost 1¶    noticed 0¶  }¶}¶
      component A { step 1¶} | component A {¶  step 1¶}¶
      component A {  } | component A {}¶
      param x = by state {¶A: 1,¶else: 2¶} | param x = by state {¶  A: 1,¶  else: 2¶}¶
      param x = 1¶+ 2 | param x = 1¶  + 2¶
      param x = 1// one¶   // two¶param y = /*three*/2 | param x = 1 // one¶// two¶param y = /*three*/ 2¶
      component A { // why¶step 1¶// last¶} | component A { // why¶  step 1¶  // last¶}¶
      study S of A { @solved() policy P {} } | study S of A {¶  @solved()¶  policy P {}¶}¶
      study S of A { policy P { when chance of B,C>=.4 after 2 M :R on signal H:R } } | study S of A {¶  policy P {¶    when chance of B, C >= .4 after 2 M: R¶    on signal H: R¶  }¶}¶
      study S of A {¶policy P {¶when expected by state{B:-1,C:2}< - 1:R after 1¶}¶} | study S of A {¶  policy P {¶    when expected by state { B: -1, C: 2 } < -1: R after 1¶  }¶}¶
      param x = max( 0,5 ) | param x = max(0,5)¶
      component A { state Worn running cost  8 } | component A {¶  state Worn running cost 8¶}¶
      ¶ ¶ | ''
      """)
  void laysOut(String before, String after) {
    assertThat(format(before.replace("¶", "\n"))).isEqualTo(after.replace("¶", "\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void leavesFormattedModelsAloneAndKeepsLineEnds(String end) {
    for (String sample : Samples.all()) {
      assertThat(Formatter.edits(Language.parse(sample.replace("\n", end)))).isEmpty();
    }
    assertThat(format("param x = 1" + end + "param y = 1 param z = 1"))
        .isEqualTo("param x = 1\nparam y = 1\nparam z = 1\n".replace("\n", end));
  }

  @Test
  void changesOnlyWhiteSpaceAndOnlyOnce() {
    var random = new Random(3);
    for (String sample : Samples.all()) {
      for (int round = 0; round < 20; round++) {
        String scrambled = Samples.scrambled(sample, random);
        String formatted = format(scrambled);
        assertThat(Samples.tokensAndComments(formatted))
            .isEqualTo(Samples.tokensAndComments(scrambled));
        assertThat(format(formatted)).isEqualTo(formatted);
        assertThat(Language.parse(formatted).syntaxProblems())
            .hasSameSizeAs(Language.parse(scrambled).syntaxProblems());
      }
    }
  }
}
