package org.patina.study;

import java.util.List;
import org.patina.engine.component.Component;
import org.patina.engine.search.Enquiry;

/**
 * How a policy's value moves as one number in it is changed. Values are those of the objective.
 *
 * @param several whether the number is the longest of several times, which all move in proportion
 * @param grain of which the number must be a whole multiple, or 0
 * @param now the policy as it is
 * @param best the best on the curve; {@code now} itself unless another is clearly better
 * @param trend unless it is a valley, {@code best} is only as far out as was tried
 * @param curve in rising order, over the part that is worth showing
 * @param rounded the best with its times rounded to the nearest figure; then, if it has only one,
 *     to the nearest on the other side
 */
public record Flatness(
    Kind kind,
    boolean several,
    double grain,
    Spot now,
    Spot best,
    Trend trend,
    List<Spot> curve,
    Band onePercent,
    Band fivePercent,
    List<Rounded> rounded) {

  /** Which number. */
  public enum Kind {
    /** Of a timer on the calendar. */
    PERIOD,
    /** From one decision to the next. */
    INTERVAL,
    AGE,
    /** The measure of wear from which to repair or replace. */
    LIMIT,
    /** The same as a level, from 1. */
    LEVEL,
    /** The chance with which the rules compare a belief. */
    BELIEF;

    public boolean isTime() {
      return this == PERIOD || this == INTERVAL || this == AGE;
    }
  }

  /** Where the lowest point of a curve is. */
  public enum Trend {
    VALLEY,
    /** Nothing beats an ever shorter time. */
    SHORTER,
    /** Nothing beats an ever longer time. */
    LONGER
  }

  /** A value of the number, and the policy's value there. */
  public record Spot(double at, double value) {}

  /** The stretch around the best in which the cost, or time out of service, is within a share. */
  public record Band(Edge low, Edge high) {}

  /** One end of such a stretch. */
  public record Edge(double at, End end) {}

  /** Why a stretch ends. */
  public enum End {
    /** The cost crosses the line, or the number can go no further. */
    CLOSED,
    /** It does not: the cost has levelled off. */
    OPEN,
    /** Nothing further out was priced. */
    UNEXPLORED
  }

  /**
   * A policy in round figures, which are listed from the longest. It may have been {@code round}
   * before.
   */
  public record Rounded(List<RoundTime> times, boolean round, double value) {}

  /** Whether a result's policy has an interval or an age. */
  public static boolean isTimed(Result result) {
    return dials(result).stream().anyMatch(dial -> dial.kind().isTime());
  }

  /**
   * A curve for each number that a result's policy has, times first, unless it cannot be priced.
   *
   * @param quick whether to settle for the first number, and for fewer points
   * @throws java.util.concurrent.CancellationException if the thread is interrupted meanwhile
   */
  public static List<Flatness> of(Result result, Terms terms, boolean quick) {
    var question =
        new Enquiry(Component.of(result.subject().blueprint()), result.subject().objective());
    return dials(result).stream()
        .limit(quick ? 1 : Long.MAX_VALUE)
        .flatMap(dial -> new FlatnessSearch(result, question, dial, quick).run(terms).stream())
        .toList();
  }

  private static List<Dial> dials(Result result) {
    return Dial.of(result.subject().policy(), result.subject().blueprint());
  }
}
