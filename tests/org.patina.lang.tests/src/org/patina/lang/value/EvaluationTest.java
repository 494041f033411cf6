package org.patina.lang.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patina.engine.law.Law;
import org.patina.lang.scoping.VariableKind;
import org.patina.lang.validation.Checked;
import org.patina.model.DiscountedCost;
import org.patina.model.Interest;
import org.patina.model.Model;

class EvaluationTest {
  private static final String STUDY = " component C { lifetime exponential(1) } study S of C { ";

  private static double last(Model model, Values values) {
    return values.value(model.getParameters().get(model.getParameters().size() - 1));
  }

  private static Formula cost(String expression) {
    Model model =
        Checked.model(
            "def older(t) = age + t component C { state A state B repair R { setting x in [0, 9] cost "
                + expression
                + " } }");
    return Values.of(model, Map.of())
        .withSettings(Map.of("x", 4.0))
        .compile(model.getComponents().get(0).getActions().get(0).getCost());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 ^ 3 ^ 2 | 512
          -2 ^ 2 | -4
          10 - 3 - 2 | 5
          5% * 200 | 10
          36 hours | 1.5
          1 month | 30.4375
          2 * 7 per week | 2
          min(3, 1, 2) + max(-1, abs(-4)) | 5
          ln(exp(2)) * sqrt(9) | 6
          if 1 < 2 and not false then 1 else 1 / 0 | 1
          if true or 1 / 0 > 1 then 1 else 2 | 1
          if false and 1 / 0 > 1 then 1 else 2 | 2
          hazard(weibull(scale = 10, shape = 2), 5) | 0.1
          cdf(3 + uniform(0, 4) - 1, 3) | 0.25
          """)
  void evaluates(String expression, double expected) {
    Model model = Checked.model("time unit days param x = " + expression);
    assertThat(last(model, Values.of(model, Map.of()))).isCloseTo(expected, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "minimize average cost | 52",
        "with a = 3 | 32",
        "with a = 2 * a | 102",
        "with b = a, a = 3 | 33"
      })
  void aStudyWinsOverSetWhichWinsOverTheFile(String lines, double expected) {
    Model model =
        Checked.model("param a = 1 param b = 2 param c = 10 * a + b" + STUDY + lines + " }");
    Values values = Values.forStudy(model.getStudies().get(0), Map.of("a", 5.0)).get(0);
    assertThat(last(model, values)).isEqualTo(expected);
  }

  @Test
  void choicesCombine() {
    Model model =
        Checked.model(
            "param a = 7 param b = 0" + STUDY + "choose a from [1, a] choose b from [3, 4] }");
    assertThat(Values.forStudy(model.getStudies().get(0), Map.of()))
        .extracting(values -> values.chosen().toString())
        .containsExactly("{a=1.0, b=3.0}", "{a=1.0, b=4.0}", "{a=7.0, b=3.0}", "{a=7.0, b=4.0}");
  }

  @Test
  void aSwitchIsZeroOrOne() {
    Model model = Checked.model(STUDY + "strategy s(on = true, off = 1 > 2, n = 3) }");
    assertThat(Values.of(model, Map.of()).options(model.getStudies().get(0).getStrategies().get(0)))
        .isEqualTo(Map.of("on", 1.0, "off", 0.0, "n", 3.0));
  }

  @ParameterizedTest
  @CsvSource({
    "year,,year,1",
    "month,,year,12",
    "day,used 12 hours per day,year,182.625",
    "km,used 500 km per month,year,6000",
    "km,,km,1"
  })
  void interestCompoundsOverTheCalendar(
      String unit, @Nullable String used, String period, double units) {
    Model model =
        Checked.model(
            "time unit "
                + unit
                + " component C { "
                + (used == null ? "" : used)
                + " } study S of C { minimize discounted cost at 5% per "
                + period
                + " }");
    Interest interest = ((DiscountedCost) model.getStudies().get(0).getObjective()).getInterest();
    double force = Values.of(model, Map.of()).units().force(interest, model.getComponents().get(0));
    assertThat(Math.exp(force * units)).isCloseTo(1.05, within(1e-12));
  }

  @Test
  void aFormulaReadsItsSituationThroughFunctions() {
    Formula formula = cost("by state { A: older(x), else: if failed then 9 else 1 }");
    assertThat(formula.number(Situation.UNKNOWN.inState(0, false).atAge(3))).isEqualTo(7);
    assertThat(formula.number(Situation.UNKNOWN.inState(1, true))).isEqualTo(9);
    assertThat(Stream.of(VariableKind.values()).filter(formula::uses))
        .containsExactly(VariableKind.AGE, VariableKind.FAILED, VariableKind.STATE);
  }

  @Test
  void aNumberPlusALawIsShifted() {
    Formula formula = cost("age + poisson(2)");
    assertThat(formula.isLaw()).isTrue();
    assertThat(formula.law(Situation.UNKNOWN.atAge(3)))
        .isEqualTo(new Law.Shifted(3, new Law.Poisson(2)));
  }

  @Test
  void anUndefinedValueNamesItsSituation() {
    assertThatThrownBy(() -> cost("1 / (age - 3)").number(Situation.UNKNOWN.atAge(3)))
        .isInstanceOf(ValueException.class)
        .hasMessageContaining("at age 3");
    assertThatThrownBy(() -> cost("level").number(Situation.UNKNOWN))
        .isInstanceOf(ValueException.class)
        .hasMessageContaining("`level` is not known");
  }
}
