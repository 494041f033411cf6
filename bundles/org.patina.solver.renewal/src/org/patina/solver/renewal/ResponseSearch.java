package org.patina.solver.renewal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.component.Component;
import org.patina.engine.deterioration.TimeScale;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;
import org.patina.engine.search.Enquiry;
import org.patina.engine.search.TimeRange;
import org.patina.engine.search.TimeSearch;
import org.patina.engine.solving.Solver;

/**
 * Finds the best response to each failure by pricing whole policies, so it copes with ages and
 * counts. The responses are improved in turn, each with the timer that suits it best.
 */
final class ResponseSearch {
  private static final int MOST_ROUNDS = 8;

  /** Counts below a repair's own limit are tried up to here. */
  private static final int MOST_COUNTS = 12;

  private static final String LATER_IS_BETTER =
      "The later a failure first gets a replacement, the lower the cost. The age shown is only as"
          + " far as the search went.";

  private static final String NO_FAILURES_LEFT =
      "The hazard falls to 0 with the age, so a component that is only ever repaired fails ever more"
          + " rarely, and its repairs add nothing to a long-run figure. Minimize discounted cost to"
          + " count them.";

  private final Enquiry question;
  private final Component component;
  private final Predicate<Remedy> usable;
  private final Function<List<List<Policy.Rule>>, Candidate> timing;
  private final boolean timed;
  private final Contest contest = new Contest();
  private final Map<List<List<Policy.Rule>>, Optional<Candidate>> tried = new HashMap<>();
  private final List<Integer> failures;
  private List<Response> leading;

  private ResponseSearch(
      Enquiry question,
      Predicate<Remedy> usable,
      Function<List<List<Policy.Rule>>, Candidate> timing,
      boolean timed) {
    this.question = question;
    this.usable = usable;
    this.timing = timing;
    this.timed = timed;
    component = question.component();
    failures = Failures.kinds(component).stream().map(kind -> kind.get(0)).toList();
    leading = failures.stream().map(at -> Response.always(lasting(at).get(0))).toList();
  }

  /** The best policy with no timer. No failure may be {@link Failures#stuck}. */
  static Candidate withoutTimer(Enquiry question, Predicate<Remedy> usable) {
    return new ResponseSearch(
            question, usable, rules -> Candidate.of(new Policy(rules, List.of()), question), false)
        .search();
  }

  /** The best policy, where {@code timing} adds the best timer to a set of rules. */
  static Candidate withTimer(
      Enquiry question,
      Predicate<Remedy> usable,
      Function<List<List<Policy.Rule>>, Candidate> timing) {
    return new ResponseSearch(question, usable, timing, true).search();
  }

  private Candidate search() {
    attempt(leading, leading.isEmpty() ? "Waiting" : subject(leading.get(0)), Solver.TIE);
    for (int round = 0; round < (failures.size() > 1 ? MOST_ROUNDS : 1); round++) {
      List<Response> before = leading;
      for (int kind = 0; kind < failures.size(); kind++) {
        improve(kind);
      }
      if (before.equals(leading)) {
        break;
      }
    }
    Candidate best = contest.winner();
    boolean neverReplaces = leading.stream().noneMatch(response -> response.then().replaces());
    return !timed && neverReplaces && Failures.dieOut(question)
        ? best.noting(List.of(NO_FAILURES_LEFT))
        : best;
  }

  private void improve(int kind) {
    List<Remedy> lasting = lasting(failures.get(kind));
    for (Remedy only : lasting) {
      if (timed || only.replaces() || !Failures.escalate(question)) {
        attempt(kind, Response.always(only), Solver.TIE);
      }
    }
    for (Remedy first : allowed(failures.get(kind))) {
      for (Remedy then : lasting) {
        if (!first.equals(then)) {
          combine(kind, first, then);
        }
      }
    }
  }

  /** Tries one action early in a life, and another later. */
  private void combine(int kind, Remedy first, Remedy then) {
    var whole = new Response(first, then, 0, Double.POSITIVE_INFINITY);
    if (first.mostTimes().isPresent()) {
      attempt(kind, whole, Candidate.WORTHWHILE);
    }
    if (then.replaces()) {
      for (int times = 1; times < Math.min(MOST_COUNTS, first.mostTimes().orElse(0)); times++) {
        var fewer = new Response(first, then, times, Double.POSITIVE_INFINITY);
        attempt(kind, fewer, Candidate.WORTHWHILE);
      }
    }
    // A calendar is for those who keep no record of ages.
    boolean onCalendar = contest.leader().flatMap(it -> it.policy().calendar()).isPresent();
    if (Failures.ageDecides(component, first, then) && !onCalendar) {
      List<Response> plan = with(kind, whole);
      Optional<Candidate> longest =
          timed ? attempt(kind, whole, Candidate.WORTHWHILE) : Optional.empty();
      Optional<Candidate> before = contest.leader();
      int leads = contest.leads();
      List<Response> found = new ArrayList<>(plan);
      contest.enter(
          "`" + first.name() + "` on failure up to an age",
          Candidate.WORTHWHILE,
          () -> switching(found, kind, longest.or(() -> before)));
      leading = contest.leads() == leads ? leading : List.copyOf(found);
    }
  }

  /** Tunes the age of one response in {@code plan} and the timer in turn. */
  private Candidate switching(List<Response> plan, int kind, Optional<Candidate> start) {
    Response response = plan.get(kind);
    Optional<Candidate> best = Optional.empty();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Optional<Policy> timers = best.or(() -> start).map(Candidate::policy);
      DoubleUnaryOperator rate =
          age -> {
            List<Response> trial = new ArrayList<>(plan);
            trial.set(kind, response.until(age));
            return question.rate(
                new Policy(
                    Failures.rules(component, trial),
                    timers.map(Policy::timers).orElse(List.of())));
          };
      TimeRange range = ages(timers, rate);
      Optional<TimeSearch.Point> age = TimeSearch.smooth(range, rate, 0);
      if (age.isEmpty() && !timed && keepsFalling(range, rate)) {
        plan.set(kind, response.until(range.longest()));
        return timing.apply(Failures.rules(component, plan)).noting(List.of(LATER_IS_BETTER));
      }
      if (age.isEmpty()) {
        break;
      }
      plan.set(kind, response.until(age.get().time()));
      Candidate next = timing.apply(Failures.rules(component, plan));
      boolean settled = !timed || !next.beats(best.or(() -> start).orElse(next), 1e-5);
      best = Optional.of(next);
      if (settled) {
        break;
      }
    }
    // With no age that is better than its neighbours, one action throughout is as good.
    return best.orElseGet(
        () -> {
          plan.set(kind, Response.always(response.then()));
          return timing.apply(Failures.rules(component, plan));
        });
  }

  private static boolean keepsFalling(TimeRange range, DoubleUnaryOperator rate) {
    return rate.applyAsDouble(range.longest()) < rate.applyAsDouble(range.shortest());
  }

  private TimeRange ages(Optional<Policy> timers, DoubleUnaryOperator rate) {
    double step = component.deterioration().steps().length();
    double life = question.timeScale().life();
    double longest =
        timers
            .flatMap(policy -> policy.timers().stream().findFirst())
            .map(Timer::age)
            .orElseGet(
                () -> Horizon.whileFalling(rate, 4 * life, step, (time, anyRate) -> true).time());
    var scale = new TimeScale(Math.min(life, longest) / 64, life, longest, List.of());
    return new TimeRange(scale, OptionalDouble.empty(), OptionalDouble.empty(), step, false);
  }

  private Optional<Candidate> attempt(int kind, Response response, double share) {
    return attempt(with(kind, response), subject(response), share);
  }

  private Optional<Candidate> attempt(List<Response> plan, String what, double share) {
    List<List<Policy.Rule>> rules = Failures.rules(component, plan);
    int leads = contest.leads();
    Optional<Candidate> candidate =
        tried.computeIfAbsent(rules, it -> contest.enter(what, share, () -> timing.apply(rules)));
    leading = contest.leads() == leads ? leading : plan;
    return candidate;
  }

  private List<Response> with(int kind, Response response) {
    List<Response> plan = new ArrayList<>(leading);
    plan.set(kind, response);
    return plan;
  }

  private List<Remedy> allowed(int failure) {
    return component.remediesFor(failure).stream().filter(usable).toList();
  }

  /** The actions that are never used up, replacements first. */
  private List<Remedy> lasting(int failure) {
    return allowed(failure).stream()
        .filter(remedy -> remedy.mostTimes().isEmpty())
        .sorted(Comparator.comparing(remedy -> !remedy.replaces()))
        .toList();
  }

  private static String subject(Response response) {
    return "`" + response.first().name() + "` on failure";
  }
}
