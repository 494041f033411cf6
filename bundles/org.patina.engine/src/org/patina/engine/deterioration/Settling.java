package org.patina.engine.deterioration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.patina.engine.Refusal;
import org.patina.engine.chain.Elimination;
import org.patina.engine.chain.LongRun;
import org.patina.engine.chain.Spread;
import org.patina.engine.chain.Structure;

/** Where a state graph ends up when it is left alone for ever, from every state at once. */
final class Settling {
  private static final double MOST_WORK = 2e9;

  private final Passage[] moves;
  private final Spread[] rows;
  private final List<int[]> closed;
  private final int[] fateOf;
  private final Elimination untilSettled;

  Settling(StateGraph graph, GraphMoves graphMoves) {
    int size = graph.conditions().size();
    moves = IntStream.range(0, size).mapToObj(graphMoves::move).toArray(Passage[]::new);
    rows = Arrays.stream(moves).map(Passage::unseen).toArray(Spread[]::new);
    double force = graphMoves.discount().force();
    double[] leak = column(move -> move.shown().total() + force * move.exposure().time());
    Structure structure = new Structure(rows);
    closed =
        structure.closedGroups().stream()
            .filter(group -> Arrays.stream(group).allMatch(state -> leak[state] == 0))
            .toList();
    fateOf = new int[size];
    Arrays.fill(fateOf, -1);
    BitSet stops = new BitSet();
    for (int fate = 0; fate < closed.size(); fate++) {
      for (int state : closed.get(fate)) {
        fateOf[state] = fate;
        stops.set(state);
      }
    }
    untilSettled = new Elimination(rows, structure, leak, stops);
  }

  /** The mean time from each state until it fails or can no longer fail. */
  double[] lives() {
    return untilSettled.totals(column(move -> move.exposure().time()));
  }

  List<Fate> fates() {
    Spread[] within = new Spread[rows.length];
    int someFate = closed.isEmpty() ? -1 : closed.get(0)[0];
    if (someFate < 0) {
      return List.of();
    }
    Arrays.setAll(within, state -> fateOf[state] < 0 ? Spread.of(someFate, 1) : rows[state]);
    LongRun longRun = new LongRun(within);
    List<Fate> fates = new ArrayList<>();
    for (int fate = 0; fate < closed.size(); fate++) {
      Exposure round =
          new Exposure(
              longRun.perRound(fate, state -> moves[state].exposure().uptime()),
              longRun.perRound(fate, state -> moves[state].exposure().runningCost()),
              longRun.perRound(fate, state -> moves[state].exposure().failedTime()),
              longRun.perRound(fate, state -> moves[state].exposure().failedCost()));
      fates.add(
          new Fate(
              Arrays.stream(closed.get(fate)).boxed().toList(),
              Exposure.NONE.plus(round, 1 / round.time())));
    }
    return fates;
  }

  /** The passage to the end, for each state. */
  List<Passage> passages() {
    int size = rows.length;
    Spread.Builder[] ends = new Spread.Builder[size];
    Arrays.setAll(ends, state -> new Spread.Builder());
    Map<Integer, Spread.Builder> entrances = entrances();
    if ((double) entrances.size() * size > MOST_WORK) {
      throw new Refusal("The graph has too many different failed states. Merge some of them.");
    }
    entrances.forEach(
        (end, builder) -> {
          Spread from = builder.build();
          double[] direct = new double[size];
          for (int entry = 0; entry < from.size(); entry++) {
            direct[from.node(entry)] += from.weight(entry);
          }
          double[] chances = untilSettled.totals(direct);
          for (int state = 0; state < size; state++) {
            ends[state].add(end, chances[state]);
          }
        });
    double[] uptime = untilSettled.totals(column(move -> move.exposure().uptime()));
    double[] running = untilSettled.totals(column(move -> move.exposure().runningCost()));
    double[] failedTime = untilSettled.totals(column(move -> move.exposure().failedTime()));
    double[] failedCost = untilSettled.totals(column(move -> move.exposure().failedCost()));
    return IntStream.range(0, size)
        .mapToObj(
            state ->
                new Passage(
                    Spread.EMPTY,
                    fateOf[state] < 0 ? ends[state].build() : Spread.of(size + fateOf[state], 1),
                    new Exposure(
                        uptime[state], running[state], failedTime[state], failedCost[state])))
        .toList();
  }

  /** For each shown failure and each fate, the states from which one move leads to it. */
  private Map<Integer, Spread.Builder> entrances() {
    Map<Integer, Spread.Builder> entrances = new TreeMap<>();
    for (int state = 0; state < rows.length; state++) {
      Spread shown = moves[state].shown();
      for (int entry = 0; entry < shown.size(); entry++) {
        entrances
            .computeIfAbsent(shown.node(entry), unused -> new Spread.Builder())
            .add(state, shown.weight(entry));
      }
      for (int entry = 0; entry < rows[state].size(); entry++) {
        int fate = fateOf[rows[state].node(entry)];
        if (fate >= 0 && fateOf[state] < 0) {
          entrances
              .computeIfAbsent(rows.length + fate, unused -> new Spread.Builder())
              .add(state, rows[state].weight(entry));
        }
      }
    }
    return entrances;
  }

  private double[] column(ToDoubleFunction<Passage> part) {
    return Arrays.stream(moves).mapToDouble(part).toArray();
  }
}
