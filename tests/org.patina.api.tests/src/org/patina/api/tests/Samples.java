package org.patina.api.tests;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.patina.api.Patina;
import org.patina.api.PatinaException;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.strategy.Declaration;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;
import org.patina.engine.strategy.Question;
import org.patina.engine.strategy.Strategy;

final class Samples {
  static final Path ROOT = Path.of(System.getProperty("patina.root"));
  static final Patina PATINA = Patina.create();

  /** Left to fail, it runs for 100 days and stands for 25, so it costs price / 125 a day. */
  static final String LAMP =
      """
      model "Café lamp"
      time unit day
      currency "EUR"
      param price = 500
      component Lamp {
        state Lit
        failed state Dark
        Lit -> Dark rate 0.01
        replace Swap {
          cost price
          takes 25
        }
      }
      study Plain of Lamp {
        minimize average cost
        strategy run_to_failure
      }
      """;

  private Samples() {}

  static String study(String name, String lines) {
    return "study " + name + " of Lamp {\n  minimize average cost\n  " + lines + "\n}\n";
  }

  /** Does something, and then proposes to leave the lamp until it fails. */
  static Strategy strategy(String name, Runnable first) {
    return new Strategy() {
      @Override
      public Declaration declaration() {
        return new Declaration(name, "Waits for a failure.", List.of(), 50);
      }

      @Override
      public Optional<String> objection(Question question, Options options) {
        return Optional.empty();
      }

      @Override
      public Proposal solve(Question question, Options options) {
        first.run();
        var swap = new Decision.Act(question.blueprint().remedies().get(0));
        return new Proposal(
            Policy.of(List.of(Decision.WAIT, swap)),
            List.of("Be patient."),
            true,
            Collections.singletonMap("life", question.meanLife()));
      }
    };
  }

  static void refused(String code, String words, ThrowingCallable call) {
    assertThatExceptionOfType(PatinaException.class)
        .isThrownBy(call)
        .withMessageContaining(words)
        .extracting(PatinaException::code)
        .isEqualTo(code);
  }
}
