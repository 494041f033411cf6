package org.patina.engine.propagation;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.evaluation.Objective;
import org.patina.engine.forecast.Forecast;
import org.patina.engine.forecast.Item;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Start;
import org.patina.engine.policy.Policy;
import org.patina.engine.policy.Timer;

/**
 * Plans many components that share a blueprint and a policy. One thread at a time may use it. Its
 * methods throw a {@link Refusal} where the policy has no way on, and {@link OutOfReach} where
 * there are too many cases to follow.
 */
public final class FleetForecaster {
  /** The work that each component may add, beyond what the care allows. */
  private static final long WORK_EACH = 3_000;

  private final Forecaster forecaster;
  private final @Nullable Horizon horizon;
  private final Errands errands;
  private final Care care;
  private final boolean thorough;
  private final double year;
  private final Map<Integer, Boolean> mindful = new HashMap<>();

  /** The {@code year} is in the model's time. */
  public FleetForecaster(
      Blueprint blueprint, Policy policy, Objective objective, double year, Care care) {
    horizon = Horizon.of(blueprint, objective);
    forecaster = new Forecaster(blueprint, policy, objective.discount(), care, horizon);
    if (horizon != null
        && blueprint.inspections().stream()
            .anyMatch(
                it ->
                    it.isOnline()
                        && blueprint.steps().floor(it.duration().at(forecaster.alone.at(0, 0)))
                            > 0)) {
      throw new Refusal(
          "A plan does not follow an `online` inspection of a step or more up to a horizon. Leave out `online`, or minimize average or discounted cost.");
    }
    errands = new Errands(forecaster);
    this.care = care;
    this.year = year;
    thorough = care.usualWork() >= Care.FULL.usualWork() / 8;
  }

  /** Whether what follows a finding in this condition depends on the age. */
  public boolean mindsAge(int condition) {
    return mindful.computeIfAbsent(condition, it -> forecaster.mindsAge(new Start(it, 0, 0, 0)));
  }

  /** What is next. With a signal, the start's condition is its likeliest state. */
  public Errand errand(Start start, Optional<Signal> signal) {
    return errands.of(start, signal.orElse(null));
  }

  /** What a signal is weighed against. */
  public UsualStates usualStates() {
    if (horizon != null) {
      throw new Refusal("A signal cannot be followed up to a horizon. Give the state itself.");
    }
    return new UsualStates(forecaster);
  }

  /**
   * Hands over the figures of each errand, by its place, and perhaps again on coarser grids. They
   * are absent if a failure would all but surely have shown since the finding.
   *
   * @param years by how many each may be put off; at least 1
   */
  public void quote(
      List<Errand> all, ToIntFunction<Errand> years, ObjIntConsumer<Optional<Quote>> taker) {
    var census = new Census(forecaster, all, thorough ? 64 : 8);
    int most = all.stream().mapToInt(years).max().orElse(1);
    int finest = thorough ? affordableLevel() : 2;
    for (int level = finest; ; level = level > 0 ? level / 2 : -1) {
      forecaster.budget.allow(care.mostWork() + WORK_EACH * most * all.size());
      try {
        Network network = network(level < 0 ? 2 : level);
        var quoting = new Quoting(network, forecaster.discount, census, year, most);
        CostToGo future =
            level < 0 || (horizon != null && Double.isFinite(forecaster.period()))
                ? null
                : costToGo(network, () -> quoting.stepsNeeded(all, years));
        for (int at = 0; at < all.size(); at++) {
          Cancelling.check();
          taker.accept(quoting.of(all.get(at), years.applyAsInt(all.get(at)), future), at);
        }
        return;
      } catch (OutOfReach tooFine) {
        if (level < 0) {
          throw tooFine;
        }
      }
    }
  }

  /** Each level takes up to eight times the work of the one before. */
  private int affordableLevel() {
    forecaster.budget.allow(care.usualWork());
    try {
      Network network = network(1);
      CostToGo future = costToGo(network, BitSet::new);
      if (horizon != null) {
        future.from(network.first(Start.NEW), horizon.time());
      }
    } catch (OutOfReach tooMany) {
      return 0;
    }
    double work =
        forecaster.budget.spent()
            * (horizon != null ? 100.0 : Double.isFinite(forecaster.period()) ? 40 : 1);
    int level = 1;
    while (level < 5 && 8 * work <= care.usualWork()) {
      work *= 8;
      level++;
    }
    return level;
  }

  private Network network(int level) {
    double life = forecaster.typicalLife();
    Discount discount = forecaster.discount;
    double cell =
        horizon == null
            ? life / 8
            : Math.min(life / 8, Math.max(horizon.step(), horizon.time() / 128));
    double reach =
        horizon != null
            ? horizon.time() + horizon.step()
            : discount.applies() ? 30 / discount.force() : 1e4 * life;
    return forecaster.network(
        new Resolution(0, cell, life / 8, reach).at(level), discount, year + life / 8);
  }

  private CostToGo costToGo(Network network, Supplier<BitSet> needed) {
    if (horizon != null) {
      return new FinalCost(network, forecaster.discount, horizon);
    }
    Optional<Timer> calendar = forecaster.policy.calendar();
    return calendar.isPresent()
        ? new DatedCost(
            network, forecaster.discount, calendar.get(), forecaster.typicalLife(), year)
        : new SteadyCost(network, forecaster.discount, needed.get());
  }

  /**
   * The sum of the counts and costs of all, undiscounted and without chances. It ends at any
   * horizon.
   *
   * @param delays how much later than by the policy each errand is done
   */
  public Forecast forecast(List<Errand> all, IntToDoubleFunction delays, Periods wanted) {
    return forecast(all, delays, wanted, care.usualWork());
  }

  /** What one errand leads to in a year, if it is done so much later. Its grids are quick ones. */
  public double spendInFirstYear(Errand errand, double delay) {
    return forecast(
            List.of(errand), at -> delay, new Periods(year, year), Care.QUICK.usualWork() / 4)
        .expected()
        .in(Item.SPEND, 0);
  }

  private Forecast forecast(
      List<Errand> all, IntToDoubleFunction delays, Periods wanted, long usualWork) {
    var periods =
        new Periods(
            wanted.every(),
            horizon == null ? wanted.until() : Math.min(wanted.until(), horizon.time()));
    var census = new Census(forecaster, all, thorough ? 64 : 8);
    double longest = IntStream.range(0, all.size()).mapToDouble(delays).max().orElse(0);
    var effort = new Care(care.accuracy(), usualWork, care.mostWork() + WORK_EACH * all.size(), 0);
    return forecaster.summed(
        periods,
        all.size(),
        effort,
        resolution ->
            new FleetSweep(
                    forecaster.network(resolution, Discount.NONE, forecaster.period() + longest),
                    periods,
                    census,
                    delays)
                .run());
  }
}
