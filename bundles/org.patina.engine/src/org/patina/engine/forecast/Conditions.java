package org.patina.engine.forecast;

import java.util.List;
import java.util.stream.IntStream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;

/**
 * The true conditions whose chances a forecast gives: states, levels, or fifths of the way to
 * failure where wear is read exactly.
 */
public record Conditions(Wearing wearing) {
  public static final int MOST = 500;

  private static final int BANDS = 5;

  /** Refuses a component with more than a forecast follows. */
  public static void requireFew(Blueprint blueprint) {
    int count = new Conditions(blueprint.wearing()).count();
    if (count > MOST + 1) {
      throw new Refusal(
          "`"
              + blueprint.name()
              + "` has "
              + count
              + " conditions, and a forecast follows at most "
              + (MOST + 1)
              + ". Merge states, or use fewer `levels`.");
    }
  }

  public int count() {
    return wearing instanceof Wearing.Wear wear ? bands(wear) + 1 : wearing.conditions();
  }

  public boolean isFailed(int shown) {
    return wearing instanceof Wearing.Wear ? shown == count() - 1 : wearing.isFailed(shown);
  }

  /** The place among these of one of {@link Wearing}'s conditions, with its wear if it has any. */
  public int of(int condition, double wear) {
    if (!(wearing instanceof Wearing.Wear law) || law.isGraded()) {
      return condition;
    }
    int bands = bands(law);
    return wearing.isFailed(condition)
        ? bands
        : (int) Math.min(bands - 1, Math.floor(wear / law.scale().span() * bands + 1e-9));
  }

  public List<String> names() {
    return IntStream.range(0, count()).mapToObj(this::name).toList();
  }

  private String name(int shown) {
    if (wearing instanceof Wearing.States graph) {
      return graph.states().get(shown).name();
    }
    if (isFailed(shown) || !(wearing instanceof Wearing.Wear wear)) {
      return isFailed(shown) ? "failed" : "working";
    }
    Scale scale = wear.scale();
    return scale.levels() > 0
        ? "level " + (shown + 1)
        : Numerals.brief(scale.measureOf(scale.span() * shown / BANDS))
            + " to "
            + Numerals.brief(scale.measureOf(scale.span() * (shown + 1) / BANDS));
  }

  private static int bands(Wearing.Wear wear) {
    return wear.scale().levels() > 0 ? wear.scale().levels() : BANDS;
  }
}
