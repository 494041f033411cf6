package org.patina.solver.grouped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.patina.engine.chain.Activity;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.system.JointChain;
import org.patina.engine.system.JointSpace;
import org.patina.engine.system.Optimum;
import org.patina.engine.system.Plant;
import org.patina.engine.system.Unit;
import org.patina.solver.grouped.ClauseSearch.Effect;

/** Puts an optimum into rules, over the states that it reaches. */
final class RuleWriter {
  static final int MOST_RULES = 200;

  /** A policy that need not be the optimum is fitted to a sample of so many states. */
  private static final int LIKELIEST = 20_000;

  private static final int MOST_TESTS = 5;
  private static final int MOST_MISSES = 60;
  private static final int NEIGHBOURS = 8;

  /** A rule that is not needed for exactness must save this share of the cost. */
  private static final double WORTH_A_RULE = 1e-8;

  private final JointSpace space;
  private final Optimum optimum;
  private final int[] states;
  private final double[] weights;
  private final Cases sample;

  RuleWriter(Plant plant, JointSpace space, Optimum optimum, Draft limits) {
    this.space = space;
    this.optimum = optimum;
    var chain = new JointChain(space, plant.assembly().setupCost(), optimum::decide);
    double[] shares = chain.shares(plant.loss(), plant.span());
    long[] order = new long[shares.length];
    Arrays.setAll(
        order,
        at -> (long) (Integer.MAX_VALUE - Float.floatToIntBits((float) shares[at])) << 32 | at);
    Arrays.sort(order);
    states = Arrays.stream(order).mapToInt(key -> chain.reached()[(int) key]).toArray();
    weights = Arrays.stream(order).mapToDouble(key -> shares[(int) key]).toArray();
    sample = sample(plant, limits);
  }

  /**
   * A short policy goes partly where the optimum goes, and partly where plain limits do. Likely
   * states stand for themselves, and one in so many of the rare ones for the rest.
   */
  private Cases sample(Plant plant, Draft limits) {
    var chain = new JointChain(space, plant.assembly().setupCost(), limits::followLimits);
    double[] shares = chain.shares(plant.loss(), plant.span());
    double[] mixed = new double[space.states()];
    IntStream.range(0, shares.length).forEach(at -> mixed[chain.reached()[at]] = shares[at] / 2);
    IntStream.range(0, states.length).forEach(at -> mixed[states[at]] += weights[at] / 2);
    double rare =
        Arrays.stream(mixed).filter(it -> it > 0).count() <= LIKELIEST ? 0 : 1.0 / LIKELIEST;
    var random = new SplittableRandom(1);
    int[] taken =
        IntStream.range(0, mixed.length)
            .filter(state -> mixed[state] > rare * random.nextDouble())
            .toArray();
    return new Cases(
        space,
        optimum,
        taken,
        Arrays.stream(taken).mapToDouble(state -> Math.max(rare, mixed[state])).toArray());
  }

  /** Moves limits for as long as the optimum's values say that it saves more than {@code slack}. */
  Draft limitsNear(Draft start, double slack) {
    Draft draft = start;
    for (int round = 0; round < MOST_RULES; round++) {
      Cancelling.check();
      sample.follow(draft);
      Cell best = null;
      double most = slack;
      for (Cell cell : draft.changes()) {
        double gain =
            Arrays.stream(sample.entries(cell))
                .mapToDouble(entry -> sample.gain(entry, cell))
                .sum();
        best = gain > most ? cell : best;
        most = Math.max(most, gain);
      }
      if (best == null) {
        break;
      }
      draft = draft.with(best);
    }
    return draft;
  }

  /** The limits with exceptions that make them the optimum; empty if that takes too many. */
  Optional<Draft> exactly(Draft limits) {
    // What cannot be done for the likeliest states need not be tried for all.
    var likeliest =
        new Cases(
            space, optimum, Arrays.copyOf(states, Math.min(LIKELIEST, states.length)), weights);
    Optional<Draft> draft = exactly(limits, likeliest);
    return draft.isEmpty() || states.length == likeliest.size()
        ? draft
        : exactly(limits, new Cases(space, optimum, states, weights));
  }

  private Optional<Draft> exactly(Draft limits, Cases cases) {
    cases.follow(limits);
    var search = new ClauseSearch(cases, space.groups());
    Draft draft = limits;
    List<Integer> history = new ArrayList<>();
    while (true) {
      int[] wrong = IntStream.range(0, cases.size()).filter(at -> cases.need(at) != null).toArray();
      int room = MOST_RULES - draft.lines().size();
      if (wrong.length == 0 && room >= 0) {
        return Optional.of(draft);
      }
      history.add(wrong.length);
      // Rules cover ever less, so give up once the last 20 show that the rest will not do.
      if (room <= 0
          || (history.size() > 20
              && wrong.length
                  > 2.0 * room * (history.get(history.size() - 21) - wrong.length) / 20)) {
        return Optional.empty();
      }
      Cell cell = Objects.requireNonNull(cases.need(wrong[0]));
      ToDoubleFunction<List<Effect>> score =
          effects -> effects.stream().anyMatch(it -> it.gain() < 0) ? -1 : effects.size();
      List<Effect> effects = effects(cases, cell, cases::vote, at -> true);
      List<Clause> clauses =
          search.prune(search.grow(effects, wrong[0], Integer.MAX_VALUE), effects, score);
      draft =
          apply(
              draft,
              cases,
              cell,
              clauses,
              other ->
                  score.applyAsDouble(effects(cases, other, cases::vote, search.test(clauses)))
                      > 0);
    }
  }

  /** The limits with the exceptions that save most. A step costs about {@code scale}. */
  Draft shortly(Draft limits, double scale) {
    Cases cases = sample;
    cases.follow(limits);
    var search = new ClauseSearch(cases, space.groups());
    ToDoubleFunction<List<Effect>> score =
        effects -> effects.stream().mapToDouble(Effect::gain).sum();
    var tried = new BitSet();
    Draft draft = limits;
    while (tried.cardinality() < draft.patches().size() + MOST_MISSES
        && draft.lines().size() < MOST_RULES - 1) {
      int seed =
          IntStream.range(0, cases.size())
              .filter(at -> !tried.get(at))
              .reduce((one, other) -> cases.regret(other) > cases.regret(one) ? other : one)
              .orElse(-1);
      if (seed < 0 || cases.regret(seed) * cases.size() <= WORTH_A_RULE * scale) {
        break;
      }
      tried.set(seed);
      Cell cell = Objects.requireNonNull(cases.need(seed));
      List<Effect> effects = effects(cases, cell, cases::gain, at -> true);
      List<Clause> clauses = search.prune(search.grow(effects, seed, MOST_TESTS), effects, score);
      if (score.applyAsDouble(search.passing(effects, clauses)) > WORTH_A_RULE * scale) {
        draft =
            apply(
                draft,
                cases,
                cell,
                clauses,
                other ->
                    score.applyAsDouble(effects(cases, other, cases::gain, search.test(clauses)))
                        > WORTH_A_RULE * scale);
      }
    }
    return draft;
  }

  private static List<Effect> effects(
      Cases cases, Cell cell, ToDoubleBiFunction<Integer, Cell> gain, IntPredicate among) {
    Cancelling.check();
    return Arrays.stream(cases.entries(cell))
        .filter(entry -> among.test(cases.owner(entry)))
        .mapToObj(entry -> new Effect(cases.owner(entry), gain.applyAsDouble(entry, cell)))
        .filter(it -> it.gain() != 0)
        .toList();
  }

  /** Adds a rule for a cell, and for the grades near it where the same rule helps. */
  private Draft apply(
      Draft draft, Cases cases, Cell cell, List<Clause> clauses, Predicate<Cell> helps) {
    Activity.tell("writing exception " + (draft.patches().size() + 1));
    IntPredicate test = new ClauseSearch(cases, space.groups()).test(clauses);
    Unit unit = space.groups().get(cell.group()).unit();
    List<Cell> near = new ArrayList<>(List.of(cell));
    for (int grade = Math.max(0, cell.grade() - NEIGHBOURS);
        grade < Math.min(unit.grades(), cell.grade() + NEIGHBOURS);
        grade++) {
      for (int move = grade < unit.working() ? Unit.WAIT : 0;
          move < unit.acts(grade).size();
          move++) {
        var other = new Cell(cell.whenStopped(), cell.group(), grade, move);
        if (grade != cell.grade() && draft.remedy(other).equals(draft.remedy(cell))) {
          near.add(other);
        }
      }
    }
    List<Cell> cells = new ArrayList<>();
    for (Cell other : near) {
      if (cells.isEmpty() || helps.test(other)) {
        cells.add(other);
        Arrays.stream(cases.entries(other))
            .filter(entry -> test.test(cases.owner(entry)))
            .forEach(entry -> cases.set(entry, other));
      }
    }
    return draft.plus(new Patch(cells, clauses));
  }
}
