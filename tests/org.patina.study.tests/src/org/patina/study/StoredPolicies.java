package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.patina.lang.problem.Problem;

/** Checks that the policies written into a file are the ones that were priced. */
final class StoredPolicies {
  private static final Pattern BLOCK =
      Pattern.compile("@solved\\(.*value = ([^,]+), inputs.*\\s+policy (\\S+)");

  private StoredPolicies() {}

  /** Returns the text with its annotations. */
  static String assertRoundTrip(String text) {
    PatinaModel model = Studies.checked(text);
    List<StudyResult> results = model.studyNames().stream().map(model::solve).toList();
    assertThat(results.stream().flatMap(it -> it.problems().stream()))
        .as(text)
        .noneMatch(Problem::isError);
    String written = model.annotated(results);

    PatinaModel again = PatinaModel.read(written);
    assertThat(again.problems().stream().map(Problem::message).toList())
        .as(written)
        .isEqualTo(model.problems().stream().map(Problem::message).toList());
    assertThat(again.annotated(again.studyNames().stream().map(again::solve).toList()))
        .isEqualTo(written);

    PatinaModel own =
        Studies.checked(
            written.replaceAll("@solved.*", "").replaceAll("strategy \\w+(\\(.*?\\))?", ""));
    Matcher block = BLOCK.matcher(written);
    for (StudyResult result : results) {
      StudyResult priced = own.solve(result.name());
      assertThat(priced.problems()).as(written).noneMatch(Problem::isError);
      for (long left = result.results().stream().filter(it -> it.search().isPresent()).count();
          left > 0;
          left--) {
        assertThat(block.find()).as(written).isTrue();
        Studies.assertClose(
            block.group(2) + " of " + written,
            Studies.named(priced, block.group(2)).value(),
            Double.parseDouble(block.group(1)));
      }
    }
    return written;
  }
}
