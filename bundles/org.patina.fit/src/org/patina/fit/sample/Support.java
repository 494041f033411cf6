package org.patina.fit.sample;

import org.patina.engine.law.Law;

/**
 * The ages at which a law lets a life end.
 *
 * @param open whether its density at {@code start} is 0 or infinite, so that no life ends just then
 * @param bare the law without its shift
 */
record Support(double start, boolean open, double end, Law bare) {
  static Support of(Law law) {
    double never = Double.POSITIVE_INFINITY;
    if (law instanceof Law.Shifted shifted) {
      Support inner = of(shifted.law());
      return new Support(
          inner.start + shifted.offset(), inner.open, inner.end + shifted.offset(), inner.bare);
    } else if (law instanceof Law.Uniform uniform) {
      return new Support(uniform.low(), false, uniform.high(), law);
    } else if (law instanceof Law.Normal) {
      return new Support(-never, false, never, law);
    }
    return new Support(
        0, !(law instanceof Law.Exponential || law instanceof Law.Gompertz), never, law);
  }

  boolean letsFailAt(double age) {
    return (open ? age > start : age >= start) && age <= end;
  }
}
