package org.patina.solver.inspection;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.horizon.HorizonSearch;
import org.patina.engine.horizon.Repertoire;
import org.patina.engine.horizon.Scan;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.engine.search.Enquiry;
import org.patina.engine.strategy.Options;
import org.patina.engine.strategy.Proposal;

/** The strategies of this family where the study ends at a horizon. */
final class ToHorizon {
  /** Every multiple is tried up to this one, and from there on they lie 2% apart. */
  private static final int EVERY_MULTIPLE = 200;

  private final Enquiry question;
  private final Options options;
  private final double step;
  private final int steps;

  /** In steps. */
  private final int multiple;

  /** The shortest and the longest interval allowed, in multiples. */
  private final int least;

  private final int most;

  /** A longer interval than this never finds the component working. */
  private final int useful;

  ToHorizon(Enquiry question, Options options) {
    this.question = question;
    this.options = options;
    Steps grid = question.blueprint().steps();
    // This refuses a component with no steps, by which all else is divided.
    question.evaluator().horizon();
    step = grid.length();
    steps = ((Objective.TotalCost) question.objective()).steps();
    double unit = options.value(Intervals.MULTIPLE_OF).orElse(step);
    multiple = (int) Math.max(1, Math.min(steps, grid.whole(unit)));
    double low =
        Math.max(1, Math.ceil(options.value(Intervals.SHORTEST).orElse(0) / unit * (1 - 1e-9)));
    double high =
        Math.floor(
            options.value(Intervals.LONGEST).orElse(Double.POSITIVE_INFINITY) / unit * (1 + 1e-9));
    if (low > high) {
      throw new Refusal(
          "No interval is allowed: none from `shortest` to `longest` is a multiple of "
              + Numerals.brief(unit)
              + ". Widen them.");
    }
    // Every interval that reaches the horizon is the same as waiting.
    int reaching = (steps + multiple - 1) / multiple;
    least = (int) Math.min(low, reaching);
    most = (int) Math.min(high, reaching);
    useful = Math.max(least, Math.min(most, Scan.longestRun(question) / multiple));
  }

  Proposal monitoring() {
    return solve(List.of(), search -> search.best(left -> List.of(Decision.MONITOR)));
  }

  Proposal sequential() {
    List<Integer> counts =
        IntStream.iterate(
                least,
                it -> it < most && it <= useful,
                it -> it < EVERY_MULTIPLE ? it + 1 : it + it / 50)
            .boxed()
            .collect(Collectors.toCollection(ArrayList::new));
    counts.add(most);
    Proposal best =
        solve(
            question.component().inspections(),
            search -> search.best(left -> offers(counts, left)));
    boolean sparse = intervals(best.policy()).anyMatch(it -> it > (long) EVERY_MULTIPLE * multiple);
    return noting(best, sparse ? List.of(Scan.CUT_SHORT) : List.of());
  }

  Proposal periodic() {
    return noting(
        solve(
            question.component().inspections(),
            search -> {
              IntFunction<HorizonSearch.Running> every =
                  count -> left -> offers(List.of(count), left);
              // Past the longest run every interval is as good as the last.
              IntUnaryOperator tried = count -> count > useful ? most : count;
              Scan scan =
                  Scan.of(
                      least,
                      Math.min(most, useful + 1),
                      count -> search.least(every.apply(tried.applyAsInt(count))),
                      search::effort);
              Proposal best = search.best(every.apply(tried.applyAsInt(scan.best())));
              return scan.complete() ? best : with(best, List.of(Scan.CUT_SHORT));
            }),
        List.of());
  }

  /** An inspection that would fall at or after the horizon is `wait`. */
  private List<Decision> offers(List<Integer> counts, int stepsLeft) {
    List<Decision> offers = new ArrayList<>();
    List<Inspection> inspections = question.component().inspections();
    for (int count : counts) {
      if (count * multiple >= stepsLeft) {
        offers.add(Decision.WAIT);
        break;
      }
      // The last wins a tie, which is then the first in the model.
      for (int at = inspections.size() - 1; at >= 0; at--) {
        offers.add(new Decision.Inspect(inspections.get(at), count * multiple * step));
      }
    }
    return offers;
  }

  private Proposal solve(List<Inspection> inspections, Function<HorizonSearch, Proposal> search) {
    var dials = new Dials(Dials.QUICK);
    List<Decision.Act> acts =
        question.component().remedies().stream().flatMap(it -> dials.samples(it).stream()).toList();
    var family =
        new HorizonSearch.Family(
            new Repertoire(inspections, acts), true, options.isOn(ActOrRun.CONTROL_LIMIT));
    Proposal best = HorizonSearch.solve(question, family, search);
    return acts.stream().allMatch(it -> it.settings().isEmpty())
        ? best
        : with(
            best,
            List.of(
                "Up to a horizon, only a few values of each `setting` are tried, evenly spaced over its range. Narrow the range to try others."));
  }

  /** Adds what there is to say about the intervals. */
  private Proposal noting(Proposal best, List<String> more) {
    List<String> notes = new ArrayList<>(more);
    if (intervals(best.policy()).findAny().isEmpty()) {
      notes.add(Intervals.NEVER_PAYS);
    }
    if (options.value(Intervals.SHORTEST).isPresent()
        && intervals(best.policy()).anyMatch(it -> it == (long) least * multiple)) {
      notes.add("`shortest` binds.");
    }
    if (options.value(Intervals.LONGEST).isPresent()
        && intervals(best.policy()).anyMatch(it -> it == (long) most * multiple)) {
      notes.add("`longest` binds.");
    }
    return with(best, notes);
  }

  /** In steps. */
  private LongStream intervals(Policy policy) {
    return policy.rules().stream()
        .flatMap(List::stream)
        .flatMapToLong(
            rule ->
                rule.decision() instanceof Decision.Inspect inspect
                    ? LongStream.of(Math.round(inspect.after() / step))
                    : LongStream.empty());
  }

  private static Proposal with(Proposal proposal, List<String> notes) {
    return new Proposal(
        proposal.policy(), Stream.concat(proposal.notes().stream(), notes.stream()).toList(), true);
  }
}
