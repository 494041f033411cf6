package org.patina.engine.deterioration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Keys;
import org.patina.engine.chain.Spread;

/** The dynamics of an {@link AgeingGraph}. */
final class AgeingDynamics implements Dynamics {
  /** Figures kept in memory before the courses from later ages are dropped. */
  private static final int MOST_KEPT = 4_000_000;

  private record Start(Heed heed, int state, double age) {

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Start it
          && heed == it.heed
          && state == it.state
          && Double.compare(age, it.age) == 0;
    }

    @Override
    public int hashCode() {
      return 31 * (31 * heed.hashCode() + state) + Keys.of(age);
    }
  }

  private final AgeingGraph graph;
  private final Discount discount;
  private final Collocation method;
  private final Map<Start, AgeingCourse> courses = new HashMap<>();

  /** The failures that may never show, in the order of their fates. */
  private final List<Integer> lasting;

  private long kept;

  AgeingDynamics(AgeingGraph graph, Discount discount) {
    this.graph = graph;
    this.discount = discount;
    method = new Collocation(graph, discount);
    lasting =
        IntStream.range(0, graph.size())
            .filter(state -> graph.isFailed(state) && graph.mayStayFailed(state))
            .filter(state -> !discount.applies())
            .boxed()
            .toList();
  }

  @Override
  public Passage run(int condition, double age, double time) {
    return follow(Heed.FAILURES, condition, age, course -> course.after(time)).passage();
  }

  @Override
  public Passage runUnheeded(int condition, double age, double time) {
    return follow(Heed.NOTHING, condition, age, course -> course.after(time)).passage();
  }

  @Override
  public Passage runToFailure(int condition, double age) {
    OpenPassage end =
        follow(
                Heed.FAILURES,
                condition,
                age,
                course -> course.atTheEnd(graph.failedCostAges()).orElseThrow(this::endless))
            .copy();
    var ends = new Spread.Builder();
    for (int state = 0; state < graph.size(); state++) {
      if (lasting.contains(state)) {
        ends.add(graph.size() + lasting.indexOf(state), Math.max(0, end.unseen[state]));
      } else if (graph.conditions().get(state) instanceof Condition.Failed failed
          && end.unseen[state] > 0
          && failed.noticed() < 1) {
        waitToShow(end, state, failed);
      }
    }
    Passage passage = end.passage();
    ends.add(passage.shown(), 1);
    return new Passage(Spread.EMPTY, ends.build(), passage.exposure());
  }

  @Override
  public Passage runToChange(int condition) {
    throw new IllegalStateException("The age must be given");
  }

  @Override
  public Passage runToChange(int condition, double age, double time) {
    if (graph.steps().exist()) {
      return run(condition, age, time);
    }
    OpenPassage end = follow(Heed.CHANGES, condition, age, course -> course.after(time)).copy();
    for (int state = 0; state < graph.size(); state++) {
      double showing = Heed.FAILURES.endsIn(graph.conditions().get(state));
      end.unseen[state] += end.shown[state] * (1 - showing);
      end.shown[state] *= showing;
    }
    return end.passage();
  }

  @Override
  public List<Fate> fates() {
    return lasting.stream()
        .map(state -> new Fate(List.of(state), Exposure.in(graph.conditions().get(state), 1, 1)))
        .toList();
  }

  @Override
  public TimeScale timeScale() {
    return graph.timeScale();
  }

  /** Sums the steps for which a failure stays hidden, a geometric series. */
  private void waitToShow(OpenPassage end, int state, Condition.Failed failed) {
    double length = graph.steps().exist() ? graph.steps().length() : timeScale().life();
    double span = discount.over(length);
    double showing = discount.at(length) * failed.noticedLater();
    double steps = end.unseen[state] / (showing + discount.force() * span);
    end.shown[state] += steps * showing;
    end.spend(true, steps * span, steps * (graph.prepaid() ? length : span) * failed.runningCost());
  }

  private Refusal endless() {
    if (graph.failedCostAges() && !lasting.isEmpty()) {
      return new Refusal(
          "A failure can stay hidden for ever at a `running cost` that changes with `age`, so there"
              + " is no long run to average over. Inspect, or replace at an age.");
    }
    return new Refusal(
        "Left alone, some components never fail"
            + (graph.steps().exist() ? ", or only after too many steps to follow" : "")
            + ", while their figures keep changing with `age`, so there is no long run to average"
            + " over. Give every state a way to fail that does not fade with age, replace at an"
            + " age, or minimize discounted cost.");
  }

  private OpenPassage follow(
      Heed heed, int state, double age, Function<AgeingCourse, OpenPassage> question) {
    boolean ageless = graph.isFailed(state) && !graph.failedCostAges();
    if (!ageless && !Double.isFinite(age)) {
      throw new Refusal(
          "What follows `"
              + graph.conditions().get(state).name()
              + "` depends on the age, which this policy leaves unknown. Replace on failure.");
    }
    if (kept > MOST_KEPT) {
      courses.keySet().removeIf(start -> start.age() > 0);
      kept = 0;
    }
    AgeingCourse course =
        courses.computeIfAbsent(new Start(heed, state, ageless ? 0 : age), this::begin);
    int before = course.size();
    OpenPassage answer = question.apply(course);
    kept += (course.size() - before) * (2L * graph.size() + 40);
    return answer;
  }

  private AgeingCourse begin(Start start) {
    double resolution = graph.prepaid() ? 0 : AgeingCourse.resolution(timeScale());
    var flow = new AgeingFlow(method, start.heed(), start.age(), resolution);
    return new AgeingCourse(graph, discount, start.heed(), flow, start.state(), start.age());
  }
}
