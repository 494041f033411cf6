package org.patina.study;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What a change of the model does to one study.
 *
 * @param name in the new version, unless the study was removed
 * @param formerName present if it was renamed
 * @param before absent if it was not solved
 * @param obstacle why the two versions' values cannot be subtracted, if that is so
 * @param best the two recommendations, which may stem from different strategies
 * @param results each strategy and each policy of the user's, in both versions
 * @param kept the old recommendation under the new model; absent unless both versions have one
 */
public record DiffStudy(
    String name,
    Optional<String> formerName,
    Status status,
    Optional<StudyResult> before,
    Optional<StudyResult> after,
    Optional<String> obstacle,
    Optional<Pair> best,
    List<Pair> results,
    Optional<Kept> kept) {

  /** How a study stands to its old version. */
  public enum Status {
    ADDED,
    REMOVED,
    AFFECTED,
    UNAFFECTED,
    /** A version has errors, so nobody can tell. */
    UNKNOWN;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A result in both versions, or in one.
   *
   * @param sameEntrant whether both stem from one strategy or policy, perhaps renamed
   * @param change the new value less the old, if they are in the same terms; 0 for a tie
   * @param rulesGone the old policy's rules that the new one lacks, renames aside
   */
  public record Pair(
      Optional<Result> before,
      Optional<Result> after,
      boolean sameEntrant,
      OptionalDouble change,
      List<String> rulesGone,
      List<String> rulesCome) {

    public String name() {
      return after.or(() -> before).orElseThrow().name();
    }

    public OptionalDouble percent() {
      double old = before.map(Result::value).orElse(0.0);
      double percent = 100 * change.orElse(Double.NaN) / Math.abs(old);
      return Double.isFinite(percent) ? OptionalDouble.of(percent) : OptionalDouble.empty();
    }
  }

  /** The old recommendation under the new model. */
  public sealed interface Kept {}

  /**
   * It still fits.
   *
   * @param loss how much worse it is than the new best: 0 for a tie, and below 0 if it is better
   * @param newStates those that it did not know, which fall under its most general rule
   */
  public record Priced(double value, double loss, List<String> newStates) implements Kept {}

  /** It has no value now, for a reason given in sentences. */
  public record Unfit(String reason) implements Kept {}
}
