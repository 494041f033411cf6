package org.patina.solver.belief;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.component.Component;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Guard;
import org.patina.engine.policy.Policy;

/**
 * Writes the optimum as rules that can be stored: by age, latest first. An age gets lines of its
 * own only where those of the ages before would lose something.
 */
final class Rulewriter {
  private static final int MOST_RULES = 200;

  /** A line must save this share of the price of a life, split among the ages, to begin with. */
  private static final double FEE = 1e-5;

  /** The same where the beliefs are the true ones, so that the rules can be exact. */
  private static final double EXACT_FEE = 1e-10;

  private static final double FEE_RISE = 4;
  private static final int FEE_HALVINGS = 4;

  private record Dated(int round, Line line) {}

  private final Component component;
  private final Rounds rounds;
  private final NavigableMap<Integer, Fit> fits = new TreeMap<>();
  private final List<Dated> rules;
  private final boolean shortened;

  Rulewriter(Component component, Rounds rounds, Lives lives) {
    this.component = component;
    this.rounds = rounds;
    List<List<Sample>> samples = lives.samples();
    if (!rounds.ages()) {
      // A belief says all there is to say, but a new component may not be replaced at once.
      samples = List.of(samples.get(0), samples.stream().skip(1).flatMap(List::stream).toList());
    }
    for (int round = 0; round < samples.size(); round++) {
      if (!samples.get(round).isEmpty()) {
        fits.put(round, new Fit(samples.get(round)));
      }
    }
    double share = lives.exact() ? EXACT_FEE : FEE / fits.size();
    double fee = Math.max(share * Math.abs(lives.price()), 1e-30);
    int room = MOST_RULES - rounds.menu().onFailure().size();
    List<Dated> written = write(fee);
    shortened = written.size() > room;
    // A fee above every regret leaves a single line, so this ends.
    while (written.size() > Math.max(1, room) && Double.isFinite(fee)) {
      fee *= FEE_RISE;
      written = write(fee);
    }
    // The last rise may have left room for more rules.
    double step = FEE_RISE;
    for (int halving = 0; halving < FEE_HALVINGS && shortened; halving++) {
      step = Math.sqrt(step);
      List<Dated> longer = write(fee / step);
      if (longer.size() <= room) {
        fee /= step;
        written = longer;
      }
    }
    rules = written;
  }

  /** Whether lines that would save something were left out to keep within the limit. */
  boolean isShortened() {
    return shortened;
  }

  /** The decision of the first rule that matches. */
  int choose(int round, double[] belief) {
    int at = 0;
    while (rules.get(at).round() > round || !rules.get(at).line().matches(belief)) {
      at++;
    }
    return rules.get(at).line().decision();
  }

  Policy policy() {
    List<Policy.Rule> working = rules.stream().map(this::rule).toList();
    List<List<Policy.Rule>> all = new ArrayList<>();
    for (int condition = 0; condition < component.conditions().size(); condition++) {
      Remedy remedy = rounds.menu().onFailure().get(condition);
      all.add(remedy == null ? working : List.of(new Policy.Rule(0, new Decision.Act(remedy))));
    }
    return new Policy(all, List.of());
  }

  private List<Dated> write(double fee) {
    List<Dated> written = new ArrayList<>();
    for (Map.Entry<Integer, Fit> entry : fits.entrySet()) {
      List<Sample> samples = entry.getValue().samples();
      List<Line> earlier = written.stream().map(Dated::line).toList();
      if (!earlier.isEmpty() && Line.regret(earlier, samples) <= fee) {
        continue;
      }
      List<Line> own = entry.getValue().lines(fee);
      int round = entry.getKey();
      if (round == 1 && Line.regret(own, fits.firstEntry().getValue().samples()) <= fee) {
        // They suit a new component too, so they need no age.
        written = new ArrayList<>(own.stream().map(line -> new Dated(0, line)).toList());
        continue;
      }
      written.addAll(
          0, needed(own, earlier, samples, fee).stream().map(it -> new Dated(round, it)).toList());
    }
    return written;
  }

  /** The first few of an age's own lines, where the earlier ages' lines will do for the rest. */
  private static List<Line> needed(
      List<Line> own, List<Line> earlier, List<Sample> samples, double fee) {
    List<Line> best = own;
    double least = Line.regret(own, samples) + fee * own.size();
    for (int count = own.size() - 1; count >= 0 && !earlier.isEmpty(); count--) {
      List<Line> first = own.subList(0, count);
      List<Line> both = Stream.concat(first.stream(), earlier.stream()).toList();
      double charge = Line.regret(both, samples) + fee * count;
      if (charge <= least) {
        least = charge;
        best = first;
      }
    }
    return best;
  }

  private Policy.Rule rule(Dated dated) {
    Line line = dated.line();
    List<Guard> guards = List.of();
    if (!line.isSure()) {
      List<Double> scores =
          new ArrayList<>(Collections.nCopies(component.conditions().size(), 0.0));
      List<Integer> working = Pricer.working(component);
      for (int state = 0; state < working.size(); state++) {
        scores.set(working.get(state), line.scores().get(state));
      }
      guards = List.of(new Guard.Expected(scores, Guard.Comparison.AT_LEAST, line.bound()));
    }
    return new Policy.Rule(
        rounds.age(dated.round()), guards, rounds.decisions().get(line.decision()));
  }
}
