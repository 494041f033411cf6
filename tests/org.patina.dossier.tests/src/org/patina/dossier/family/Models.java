package org.patina.dossier.family;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patina.dossier.section.Subject;
import org.patina.dossier.section.Subjects;
import org.patina.engine.deterioration.LifeLaw;

/** Small models, each with one thing about it that is hard to draw. */
final class Models {
  static final String DISCOUNTED = "minimize discounted cost at 5% per year\n";
  static final String AVERAGE = "minimize average cost\n";

  private Models() {}

  /** Lines are parted by semicolons. The component has a replacement, {@code Swap}. */
  static Subject subject(String component, String study) {
    return Subjects.of(
        """
        model "Trial"
        time unit year
        component Part {
        %s
        replace Swap { cost if failed then 50 else 10 }
        }
        study Trial of Part {
        %s
        }
        """
            .formatted(component, study)
            .replace(';', '\n'));
  }

  static Subject leftAlone(String component) {
    return subject(component, DISCOUNTED + "policy Idle { on failure: Swap; otherwise: wait }");
  }

  static LifeLaw life(String component) {
    return LifeLaw.of(leftAlone(component).result().subject().blueprint());
  }

  /** So many states in a row, whose life is Erlang. */
  static String chain(int length, double rate) {
    return IntStream.range(0, length)
            .mapToObj(at -> "state S" + at + ";S" + at + " -> S" + (at + 1) + " rate " + rate + ";")
            .collect(Collectors.joining())
        + "failed state S"
        + length;
  }

  /** The dike under its paper's thresholds alone, which needs no search. */
  static Subject publishedDike() {
    return Subjects.of(Subjects.exampleText("dike").replaceFirst("strategy thresholds.*", ""));
  }

  static double poisson(double mean, int count) {
    double log = count * Math.log(mean) - mean;
    for (int factor = 2; factor <= count; factor++) {
      log -= Math.log(factor);
    }
    return mean == 0 ? (count == 0 ? 1 : 0) : Math.exp(log);
  }

  static double poissonBelow(double mean, int count) {
    return IntStream.range(0, count).mapToDouble(at -> poisson(mean, at)).sum();
  }
}
