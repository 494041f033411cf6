package org.patina.study;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoarseLevelsTest {
  /**
   * A level is 1 wide. A step adds 1 on average, or 0.01 give or take 0.05, which never gets out.
   */
  @ParameterizedTest
  @CsvSource({"1, false", "0.01, true"})
  void warnsWhereReadingAtEveryStepWouldFreezeTheWear(double step, boolean warns) {
    String model =
        """
        component Lining {
          step %s
          wear normal(mean = age, sd = 0.5 * sqrt(age))
          fails at 10
          levels 10
          replace Renew { cost if failed then 500 else 100 }
        }
        study Watch of Lining { minimize average cost strategy continuous_monitoring }
        """
            .formatted(step);
    assertThat(PatinaModel.read(model).solve("Watch").problems())
        .filteredOn(problem -> problem.message().contains("too wide for the step"))
        .hasSize(warns ? 1 : 0);
  }
}
