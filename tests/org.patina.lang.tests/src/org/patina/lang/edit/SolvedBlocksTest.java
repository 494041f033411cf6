package org.patina.lang.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.lang.Language;
import org.patina.lang.Samples;
import org.patina.lang.format.Formatter;

class SolvedBlocksTest {
  private static List<String> block(String name) {
    return List.of("@solved(value = 2)", "policy " + name + " {", "  every 2: Swap", "}");
  }

  private static String write(String text, String... policies) {
    return SolvedBlocks.replace(
        Language.parse(text),
        Map.of("S", Stream.of(policies).map(SolvedBlocksTest::block).toList()));
  }

  /** ¶ is a line break, oldX a stale block, and newX the block that the solver writes. */
  private static String expand(String pattern) {
    return pattern
        .replaceAll("old(\\w)", "@solved(value = 1)¶  policy $1 { every 1: Swap }")
        .replaceAll("new(\\w)", "@solved(value = 2)¶  policy $1 {¶    every 2: Swap¶  }")
        .replace("¶", "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {¶  strategy s¶} | A B | {¶  strategy s¶¶  newA¶¶  newB¶}
      {¶  strategy s // why  ¶} | A | {¶  strategy s // why  ¶¶  newA¶}
      { strategy s } // why | A | {¶  strategy s¶¶  newA¶} // why
      {} | A | {¶  newA¶}
      {¶  oldB // why¶  policy  Mine{}¶} | A B | {¶  newB // why¶  policy  Mine{}¶¶  newA¶}
      {¶  strategy s¶¶  oldA¶¶  oldB¶¶  oldC¶} | B | {¶  strategy s¶¶  newB¶}
      {¶  oldA¶¶  oldB¶¶  strategy s¶} | '' | {¶  strategy s¶}
      {¶  oldA¶} | '' | {¶}
      {¶  oldA¶} | B | {¶  newB¶}
      {¶  oldA¶¶  oldA¶} | A | {¶  newA¶}
      {¶  // above¶  oldA strategy s¶} | '' | {¶  // above¶  strategy s¶}
      {¶  @solved() // one¶  policy A { /* two */ }¶} | A | {¶  // one¶  /* two */¶  newA¶}
      { @solved() policy A { // one¶} } | '' | {¶  // one¶}
      """)
  void replacesOnlyItsOwnBlocks(String before, String names, String after) {
    String[] policies =
        Pattern.compile("\\w")
            .matcher(names)
            .results()
            .map(name -> name.group())
            .toArray(String[]::new);
    String other = expand("study Other of C {¶  oldA¶}¶study S of C ");
    for (String end : List.of("\n", "\r\n", "\r")) {
      String written = write((other + expand(before)).replace("\n", end), policies);
      assertThat(written).isEqualTo((other + expand(after)).replace("\n", end));
      assertThat(write(written, policies)).isEqualTo(written);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\t", "    "})
  void followsTheIndentationOfTheStudyOrElseOfTheFile(String step) {
    assertThat(write(expand("study S of C {¶  strategy s¶}").replace("  ", step), "A"))
        .isEqualTo(expand("study S of C {¶  strategy s¶¶  newA¶}").replace("  ", step));
    assertThat(write(expand("component C {¶  step 1¶}¶study S of C {}").replace("  ", step), "A"))
        .endsWith(expand("{¶  newA¶}").replace("  ", step));
  }

  @Test
  void losesNoCommentAndSettlesAtOnceInAnyLayout() {
    var random = new Random(4);
    String study =
        expand("study S of C { oldA strategy s oldB oldC policy Mine {} oldD } param x = 1");
    for (int round = 0; round < 200; round++) {
      String[] policies =
          Stream.of("A", "B", "C", "D", "E")
              .filter(unused -> random.nextBoolean())
              .toArray(String[]::new);
      String text = Samples.scrambled(study, random);
      String written = write(text, policies);
      assertThat(Samples.comments(written)).isEqualTo(Samples.comments(text));
      assertThat(Samples.tokens(written)).isEqualTo(Samples.tokens(write(study, policies)));
      assertThat(write(written, policies)).isEqualTo(written);

      String tidy = write(Formatter.format(Language.parse(text)), policies);
      assertThat(Formatter.format(Language.parse(tidy))).isEqualTo(tidy);
    }
  }

  @Test
  void refusesAStudyThatIsNotThere() {
    assertThatThrownBy(() -> write("study T of C {}", "A")).hasMessageContaining("No such study");
  }
}
