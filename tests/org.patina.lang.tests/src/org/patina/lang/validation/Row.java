package org.patina.lang.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.patina.lang.problem.Problem;

/**
 * One row of a table of models, written as {@code code | model | part of the message}. The word at
 * fault stands between « and ». A sound model has the code {@code ok}.
 */
record Row(String code, String text, String says) {
  /** Puts each row's model in the place of {@code $} in a frame. */
  static Stream<Row> table(String frame, String rows) {
    return rows.lines()
        .map(line -> (line + " | ").split(" \\| ", -1))
        .map(cells -> new Row(cells[0], frame.replace("$", cells[1]), cells[2]));
  }

  void verify() {
    String plain = Checked.unmarked(text);
    List<Problem> problems = Checked.problems(plain);
    if (code.equals("ok")) {
      assertThat(problems).as(text).isEmpty();
      return;
    }
    assertThat(problems).as(text).hasSize(1);
    Problem problem = problems.get(0);
    assertThat(problem.code() + " " + Checked.marked(plain, problem)).isEqualTo(code + " " + text);
    assertThat(problem.message()).contains(says);
  }
}
