package org.patina.lang.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.patina.lang.problem.Problem;

class ExpressionProblemsTest {
  static Stream<Row> rows() {
    return Row.table(
        "$",
        """
        unknown-name | param speed = 1 param b = «sped» + sped | Did you mean `speed`?
        unknown-name | param b = «wiebull»(1, 2) | Did you mean `weibull`?
        unknown-name | def f() = 1 param b = «f» | call it as `f(...)`
        unknown-name | param a = 1 param b = «a»(2) | `a * (...)`
        unknown-name | study S of «Pmup» { minimize average cost policy P { in New: Fix } }
        unknown-name | system Line { part Head: «Roller» } study S of Line { minimize average cost }
        missing-line | system «Line» { setup cost 1 }
        duplicate-name | param a = 1 param «a» = 2
        duplicate-name | def f(x, «x») = x
        reserved-name | param «age» = 3 | `age` is a reserved word
        repeated-line | time unit day time unit «hour» | `time unit` is already given, on line 1
        repeated-entry | param a = cdf(weibull(2, «shape» = 3), 1)
        cyclic-parameter | param c = b param «a» = b + 1 param b = 2 * a | `a` -> `b` -> `a`
        cyclic-parameter | def f() = a param «a» = f()
        cyclic-parameter | param «a» = b + c param b = a param c = b + a
        recursive-function | def «f»(x) = g(x) def g(x) = f(x) param a = g(1) | `f` -> `g` -> `f`
        wrong-type | param a = «1 < 2»
        wrong-type | param a = if «1» then 2 else 3
        wrong-type | param a = 2 * «exponential(1)»
        wrong-type | param a = cdf(«1», 2)
        wrong-type | param a = if true then 1 else «false»
        wrong-type | def unused(x) = x + «true»
        wrong-arguments | param a = «sqrt»(0,5) | did you mean `0.5`?
        wrong-arguments | param a = «min»(1) | takes 2 arguments, but gets 1
        wrong-arguments | param a = cdf(weibull(scale = 2, «3»), 1)
        unknown-argument | param a = cdf(weibull(«shpe» = 2, scale = 3), 1) | `shape`?
        misplaced-variable | param a = 2 * «age»
        misplaced-variable | def f() = age param a = «f»()
        misplaced-variable | def f() = «by» state { New: 1 }
        undefined-value | param z = 0 param a = 1 / «z» param b = a + a
        undefined-value | param a = «ln(0)»
        undefined-value | param a = «(-8) ^ 0.5»
        undefined-value | param a = 1 + «exp(1000)»
        bad-law-argument | param a = cdf(weibull(scale = «-1», shape = 2), 1) | scale must be above 0
        unit-mismatch | time unit km param a = 2 «days» | `km`
        unit-mismatch | param a = 2 per «day» param b = 3 hours | no time unit
        unit-mismatch | time unit day param a = 2 per «yr» | Did you mean `year`?
        suspect-unit | time unit «Days» | Did you mean `day`?
        suspect-unit | time unit «hrs» | Did you mean `hour`?
        reversed-range | param a = 2 in [«3», 1]
        outside-range | param «a» = 5 in [1, 3]
        ok | time unit cycle param a = 2 per cycle
        ok | def exp(age) = age param a = exp(1000)
        ok | def late(law, t) = cdf(law + 1, t) param a = late(exponential(1), 2)
        """);
  }

  static Stream<Row> largeRows() {
    String doubling =
        chain(40, i -> "def f" + i + "(x) = f" + (i - 1) + "(x) + f" + (i - 1) + "(x)");
    return Stream.of(
        new Row(
            "formula-too-large",
            "def f0(x) = x\n" + doubling.replace("f12(x) + f12(x)", "«f12(x) + f12(x)»"),
            "20000 operations"),
        new Row(
            "ok",
            chain(5000, i -> "param p" + (i - 1) + " = p" + i + " + 1") + " param p5000 = 0",
            ""));
  }

  private static String chain(int length, IntFunction<String> line) {
    return IntStream.rangeClosed(1, length).mapToObj(line).collect(Collectors.joining("\n"));
  }

  @ParameterizedTest
  @MethodSource({"rows", "largeRows"})
  void oneMistakeGivesOneMessageAtItsWord(Row row) {
    row.verify();
  }

  @Test
  void aSetValueMustNameAParameter() {
    assertThat(Validator.check(Checked.model("param speed = 1"), List.of(), Map.of("sped", 2.0)))
        .extracting(Problem::message)
        .containsExactly("There is no parameter `sped` to set. Did you mean `speed`?");
  }
}
