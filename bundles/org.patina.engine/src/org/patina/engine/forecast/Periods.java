package org.patina.engine.forecast;

import org.patina.engine.Numerals;
import org.patina.engine.Refusal;

/**
 * The periods of a forecast. Each holds its end but not its start, except that the first holds
 * both. The last may be shorter than the others.
 */
public record Periods(double every, double until) {
  public static final int MOST = 2000;

  /** Times that differ by this share of the whole forecast are the same moment. */
  private static final double SAME = 1e-10;

  public Periods {
    if (!(every > 0 && until > 0 && Double.isFinite(every + until))) {
      throw new Refusal("A forecast and its periods must last some time. Give times above 0.");
    }
    if (until / every > MOST + 1e-6) {
      throw new Refusal(
          "That makes "
              + Numerals.brief(Math.ceil(until / every))
              + " periods, and a forecast has at most "
              + MOST
              + ". Use longer periods, or end sooner.");
    }
  }

  public int count() {
    return (int) Math.max(1, Math.ceil(until / every - 1e-6));
  }

  /** Periods count from 0. */
  public double start(int period) {
    return period * every;
  }

  public double end(int period) {
    return period == count() - 1 ? until : (period + 1) * every;
  }

  /** By how much a moment may miss a period's end, through rounding, and still be that end. */
  public double slack() {
    return SAME * until;
  }

  /** The period that holds a moment; {@link #count} if it is past the last. */
  public int holding(double time) {
    return time > until + slack()
        ? count()
        : (int) Math.max(0, Math.min(count() - 1, Math.ceil((time - slack()) / every) - 1));
  }
}
