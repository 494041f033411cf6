package org.patina.engine.propagation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.patina.engine.deterioration.Discount;
import org.patina.engine.forecast.Periods;
import org.patina.engine.forecast.Projection;
import org.patina.engine.forecast.Start;

/** How often each working state is the true one when the policy hears a signal, by age. */
public final class UsualStates {
  /** So many typical lives are followed. */
  private static final int LIVES = 10;

  private final Forecaster forecaster;
  private final Ages ages;
  private final NavigableMap<Double, List<Double>> shares = new TreeMap<>();

  UsualStates(Forecaster planned) {
    // Its own grids, so that no rule depends on how much care the fleet gets.
    forecaster =
        new Forecaster(
            planned.blueprint,
            planned.policy,
            Discount.NONE,
            new Care(1, 0, Care.FULL.mostWork(), 0));
    double tick = forecaster.typicalLife() / 8;
    double reach = LIVES * forecaster.typicalLife();
    Network network = forecaster.network(new Resolution(0, tick, tick, reach + 4 * tick), null, 0);
    ages = network.ages;
    tally(network, reach).forEach((age, chances) -> shares.put(age, scaled(chances)));
    if (shares.isEmpty()) {
      shares.put(0.0, overTime(reach));
    }
  }

  /** The shares of the states at the nearest age at which the policy hears signals. */
  public List<Double> at(double age) {
    double wanted = rounded(age);
    Map.Entry<Double, List<Double>> younger = shares.floorEntry(wanted);
    Map.Entry<Double, List<Double>> older = shares.ceilingEntry(wanted);
    boolean down =
        older == null || (younger != null && wanted - younger.getKey() <= older.getKey() - wanted);
    return Objects.requireNonNull(down ? younger : older).getValue();
  }

  private double rounded(double age) {
    return Math.rint((ages.isPastCaring(age) ? ages.latest() : age) / ages.width());
  }

  /** The expected number of signals in one life, by age and state. */
  private Map<Double, double[]> tally(Network network, double reach) {
    Map<Double, double[]> heard = new TreeMap<>();
    var sweep = new Sweep(network, new Periods(reach, reach), forecaster.period(), null);
    sweep.tell(
        (step, lump) -> {
          if (network.step(step) instanceof Step.Visit visit
              && visit.then() == null
              && !visit.inspection().isExact()
              && !network.wearout.site(visit.at().site()).failed()) {
            double[] chances =
                heard.computeIfAbsent(
                    rounded(visit.at().age()),
                    it -> new double[forecaster.blueprint.wearing().conditions()]);
            chances[visit.at().site()] += lump.chance();
          }
        });
    sweep.begin(Start.NEW, 1);
    sweep.run();
    // Rarer ages have too few digits, since faint chances are dropped.
    heard.values().removeIf(it -> Arrays.stream(it).sum() < 1e-9);
    return heard;
  }

  private static List<Double> scaled(double[] chances) {
    double total = Arrays.stream(chances).sum();
    return Arrays.stream(chances).mapToObj(it -> it / total).toList();
  }

  /** For a policy that hears no signals: the shares of its running time. */
  private List<Double> overTime(double until) {
    // An odd number of looks is unlikely to keep time with the policy. The first show a young one.
    Projection chances = forecaster.forecast(Start.NEW, new Periods(until / 97, until)).expected();
    return IntStream.range(0, chances.conditions())
        .mapToObj(
            state ->
                forecaster.blueprint.wearing().isFailed(state)
                    ? 0
                    : IntStream.range(chances.periods() / 3, chances.periods())
                        .mapToDouble(it -> chances.chance(state, it))
                        .average()
                        .orElseThrow())
        .toList();
  }
}
