package org.patina.engine.constraint;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.patina.engine.policy.Policy;

/** Shortens the numbers of a policy that lies on a bound, without crossing it. */
final class Rounding {
  /** The share of the value that shorter numbers may cost. */
  private static final double WORTH = 2e-7;

  private Rounding() {}

  static Trial of(Trial best, Family family, Trials trials) {
    var dials = new Dials(family, best.policy());
    List<Dials.Dial> free = dials.free();
    for (int digits = 5; digits <= 8; digits++) {
      for (RoundingMode mode :
          List.of(RoundingMode.HALF_EVEN, RoundingMode.FLOOR, RoundingMode.CEILING)) {
        var context = new MathContext(digits, mode);
        double[] values =
            free.stream()
                .mapToDouble(
                    it ->
                        Math.max(
                            it.low(),
                            Math.min(
                                it.high(),
                                BigDecimal.valueOf(it.value()).round(context).doubleValue())))
                .toArray();
        Policy shorter = dials.with(free, values);
        if (shorter.equals(best.policy())) {
          return best;
        }
        Optional<Trial> kept =
            trials
                .of(shorter)
                .filter(
                    it ->
                        it.shortfall() <= best.shortfall() * (1 + WORTH)
                            && it.rate() <= best.rate() + WORTH * Math.abs(best.rate()));
        if (kept.isPresent() && kept.get().solution().bound() == best.solution().bound()) {
          return kept.get();
        }
      }
    }
    return best;
  }
}
