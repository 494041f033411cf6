package org.patina.engine.system;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.patina.engine.chain.Cancelling;
import org.patina.engine.chain.Spread;

/**
 * One sampled history of a system from new. It leaps from one change to the next, so slow wear
 * costs no more than fast. Each unit draws afresh from its own stream at every change, which lets
 * two policies meet much the same luck.
 */
final class SystemRun {
  private static final int BLOCK = 16;
  private static final int UNKNOWN = Integer.MIN_VALUE;
  private static final long NEVER = Long.MAX_VALUE / 2;

  private final Plant plant;
  private final GroupRules rules;
  private final Kind[] kinds;
  private final int[] grades;
  private final long[] due;
  private final long[] soonest;
  private final SplittableRandom[] streams;
  private final Situation situation;

  /** Running and failure cost per step of all units: plain, and then weighted. */
  private final double[] rates = new double[4];

  private int alarms;

  /** What is looked up for the units of a group. */
  private static final class Kind {
    final int group;
    final Unit unit;
    final double[] meanStay;
    final Spread[] changes;
    final int[] alarms;
    final double[][] rates;

    /** The move at a stop, under rules without tests. Only a grade that is met may be refused. */
    final int[] moves;

    Kind(int group, GroupRules rules) {
      this.group = group;
      unit = rules.groups().get(group).unit();
      meanStay = new double[unit.working()];
      changes = new Spread[unit.working()];
      rates = new double[unit.grades()][4];
      moves = new int[unit.grades()];
      Arrays.fill(moves, UNKNOWN);
      alarms =
          IntStream.range(0, unit.grades())
              .map(grade -> rules.mayStop(group, grade) ? 1 : 0)
              .toArray();
      for (int grade = 0; grade < unit.working(); grade++) {
        double leaving = Math.min(1, unit.leaving(grade));
        meanStay[grade] = leaving > 0 ? -1 / Math.log1p(-leaving) : Double.POSITIVE_INFINITY;
        var others = new Spread.Builder();
        Spread next = unit.wear(grade);
        for (int entry = 0; entry < next.size(); entry++) {
          others.add(
              next.node(entry), next.node(entry) == grade ? 0 : next.weight(entry) / leaving);
        }
        changes[grade] = others.build();
        double[] plain = unit.running(grade, false);
        double[] weighted = unit.running(grade, true);
        rates[grade] =
            new double[] {
              plain[Ledger.RUNNING],
              plain[Ledger.FAILURE],
              weighted[Ledger.RUNNING],
              weighted[Ledger.FAILURE]
            };
      }
    }
  }

  SystemRun(Plant plant, GroupRules rules) {
    this.plant = plant;
    this.rules = rules;
    List<Kind> byGroup =
        IntStream.range(0, rules.groups().size()).mapToObj(it -> new Kind(it, rules)).toList();
    List<Assembly.Part> parts = plant.assembly().parts();
    kinds =
        IntStream.range(0, parts.size())
            .boxed()
            .flatMap(
                part ->
                    Collections.nCopies(parts.get(part).count(), byGroup.get(rules.groupOf(part)))
                        .stream())
            .toArray(Kind[]::new);
    grades = new int[kinds.length];
    due = new long[kinds.length];
    soonest = new long[(kinds.length + BLOCK - 1) / BLOCK];
    streams = new SplittableRandom[kinds.length];
    situation = new Situation(rules.groups());
    for (Kind kind : kinds) {
      situation.found(kind.group).add(0, 1);
      alarms += kind.alarms[0];
      Ledger.add(rates, kind.rates[0], 1);
    }
  }

  /**
   * The long run is that of the steps from {@code settled} to {@code end}. It stands for all later.
   */
  Account run(SplittableRandom random, long settled, long end) {
    Arrays.fill(soonest, NEVER);
    for (int unit = 0; unit < kinds.length; unit++) {
      streams[unit] = random.split();
      enter(unit, 0, 0);
    }
    double force = -Math.log1p(-plant.loss());
    double[] longRun = new double[Ledger.SIZE];
    double[] tail = new double[Ledger.SIZE];
    double[] weighted = new double[Ledger.SIZE];
    double[] acts = new double[Ledger.SIZE];
    double weight = 1;
    long turns = 0;
    for (long now = 0; now < end; ) {
      if (turns++ % 256 == 0) {
        Cancelling.check();
      }
      wear(now);
      long next = now < settled ? settled : end;
      if (alarms > 0 && stops()) {
        act(now, acts);
        Ledger.add(weighted, acts, weight * plant.loss());
        Ledger.add(longRun, acts, now < settled ? 0 : 1.0 / (end - settled));
        next = now + 1;
      }
      for (long time : soonest) {
        next = Math.min(next, time);
      }
      double later = force > 0 ? Math.exp(-force * (double) next) : 1;
      accrue(weighted, 1, weight - later);
      if (now >= settled) {
        accrue(tail, 1, (double) (next - now) / (end - settled));
        accrue(tail, 0, -(double) (next - now) / (end - settled));
        accrue(longRun, 0, (double) (next - now) / (end - settled));
      }
      weight = later;
      now = next;
    }
    Ledger.add(weighted, longRun, weight);
    Ledger.add(weighted, tail, weight);
    return new Account(longRun, weighted, 0, List.of());
  }

  private boolean stops() {
    if (rules.hasTests()) {
      return rules.decide(situation);
    }
    boolean stops = false;
    for (int unit = 0; unit < kinds.length && !stops; unit++) {
      stops =
          kinds[unit].alarms[grades[unit]] > 0
              && rules.starts(kinds[unit].group, grades[unit], situation);
    }
    for (int unit = 0; unit < kinds.length && !stops; unit++) {
      // This refuses a failure that only a stop would put right.
      rules.move(false, kinds[unit].group, grades[unit], situation);
    }
    return stops;
  }

  private void accrue(double[] amounts, int weighted, double steps) {
    amounts[Ledger.RUNNING] += steps * rates[2 * weighted];
    amounts[Ledger.FAILURE] += steps * rates[2 * weighted + 1];
  }

  private void wear(long now) {
    for (int block = 0; block < soonest.length; block++) {
      if (soonest[block] > now) {
        continue;
      }
      long least = NEVER;
      for (int unit = block * BLOCK; unit < Math.min(kinds.length, (block + 1) * BLOCK); unit++) {
        if (due[unit] == now) {
          enter(unit, draw(kinds[unit].changes[grades[unit]], unit), now);
        }
        least = Math.min(least, due[unit]);
      }
      soonest[block] = least;
    }
  }

  private void act(long now, double[] amounts) {
    Arrays.fill(amounts, 0);
    amounts[Ledger.SETUP] = plant.assembly().setupCost();
    amounts[Ledger.STOPS] = 1;
    for (int unit = 0; unit < kinds.length; unit++) {
      Kind kind = kinds[unit];
      int move =
          rules.hasTests()
              ? situation.move(kind.group, grades[unit])
              : plainMove(kind, grades[unit]);
      if (move != Unit.WAIT) {
        Unit.Act act = kind.unit.acts(grades[unit]).get(move);
        Ledger.add(amounts, act.amounts(), 1);
        enter(unit, draw(kind.unit.mix(act.slot()), unit), now);
      }
    }
  }

  private int plainMove(Kind kind, int grade) {
    if (kind.moves[grade] == UNKNOWN) {
      kind.moves[grade] = rules.move(true, kind.group, grade, situation);
    }
    return kind.moves[grade];
  }

  private void enter(int unit, int grade, long now) {
    Kind kind = kinds[unit];
    int old = grades[unit];
    grades[unit] = grade;
    alarms += kind.alarms[grade] - kind.alarms[old];
    for (int at = 0; at < rates.length; at++) {
      rates[at] += kind.rates[grade][at] - kind.rates[old][at];
    }
    if (rules.hasTests()) {
      situation.found(kind.group).add(old, -1);
      situation.found(kind.group).add(grade, 1);
    }
    boolean stays = grade >= kind.meanStay.length || Double.isInfinite(kind.meanStay[grade]);
    due[unit] =
        stays
            ? NEVER
            : now
                + 1
                + (long)
                    Math.min(
                        1e18, -kind.meanStay[grade] * Math.log(1 - streams[unit].nextDouble()));
    soonest[unit / BLOCK] = Math.min(soonest[unit / BLOCK], due[unit]);
  }

  private int draw(Spread chances, int unit) {
    int entry = 0;
    if (chances.size() > 1) {
      double rest = streams[unit].nextDouble() - chances.weight(0);
      while (rest >= 0 && entry < chances.size() - 1) {
        rest -= chances.weight(++entry);
      }
    }
    return chances.node(entry);
  }
}
