package org.patina.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.patina.engine.constraint.Compliance;
import org.patina.engine.constraint.Frontier;
import org.patina.engine.constraint.Requirement;
import org.patina.engine.evaluation.Indicator;

/**
 * What a study's strategies can give of an indicator, for each cost.
 *
 * @param terms of the cost, which is the average cost in a study of availability
 * @param curves one for each strategy, in the study's order
 * @param own the user's policies
 * @param required the study's bounds on the indicator
 */
public record Front(
    StudyResult base,
    Terms terms,
    Indicator against,
    List<Curve> curves,
    List<Point> own,
    List<Requirement> required,
    List<String> notes) {
  /** The most policies that may be asked for in one strategy. */
  public static final int MOST_POINTS = 200;

  /**
   * One policy.
   *
   * @param name its strategy's, or its own
   * @param figure of the indicator
   * @param bound whether it shows what could be had at best, rather than what to do
   */
  public record Point(
      String name,
      double cost,
      double figure,
      boolean bound,
      Map<Indicator, Double> indicators,
      Map<String, Double> chosen,
      List<String> rules,
      List<Instruction> instructions) {}

  /** The policies of one strategy that none of its others beats on both counts, cheapest first. */
  public record Curve(String name, List<Point> points) {}

  /**
   * Traces the front of a study that has an answer.
   *
   * @param against if empty, availability, or the failure rate where that is always 100%
   * @throws Refusal if the study is of a system, or its policies do not have the indicator
   */
  public static Front of(
      PatinaModel model,
      StudyResult base,
      Optional<Indicator> against,
      Frontier.Effort effort,
      Consumer<String> progress) {
    return new FrontRun(model, base, against).run(effort, progress);
  }

  /** The policies that can be carried out and that no other beats on both counts. */
  public List<Point> overall() {
    return undominated(
        against,
        Stream.concat(curves.stream().flatMap(it -> it.points().stream()), own.stream())
            .filter(it -> !it.bound())
            .toList());
  }

  /** The cheapest policy found that is at least as good on the indicator, if that is another. */
  public Optional<Point> betterThan(Point point) {
    return overall().stream()
        .filter(
            it -> undominated(against, List.of(point, it)).equals(List.of(it)) && !it.equals(point))
        .findFirst();
  }

  /** Whether a policy meets the study's bounds on the indicator. */
  public boolean meets(Point point) {
    return required.stream()
        .allMatch(it -> new Compliance.Check(it, OptionalDouble.of(point.figure())).isMet());
  }

  static List<Point> undominated(Indicator against, List<Point> points) {
    return Frontier.undominated(points, Point::cost, it -> Frontier.loss(against, it.figure()));
  }
}
