package org.patina.dossier.family;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patina.dossier.chart.Axis;
import org.patina.dossier.chart.Ink;
import org.patina.dossier.chart.XyChart;
import org.patina.dossier.page.Block;
import org.patina.engine.Numerals;
import org.patina.engine.Refusal;
import org.patina.engine.belief.BeliefMap;
import org.patina.engine.belief.BeliefMap.Period;
import org.patina.engine.belief.BeliefMap.Stretch;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.deterioration.Deteriorations;
import org.patina.engine.deterioration.LifeLaw;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.report.Figures;

/** Where a policy on a belief replaces, and where it goes on, over age and belief. */
public final class BeliefPicture {
  private final Wearing.States graph;
  private final List<Integer> working;
  private final BeliefMap map;
  private final LifeLaw life;
  private final Words words;
  private final boolean timed;

  private BeliefPicture(Blueprint blueprint, Policy policy, Figures figures) {
    graph = (Wearing.States) blueprint.wearing();
    working = Deteriorations.of(blueprint).wearOrder();
    map = BeliefMap.of(policy, working);
    life = LifeLaw.of(blueprint);
    words = new Words(figures);
    timed = !policy.timers().isEmpty() || policy.calendar().isPresent();
  }

  public static boolean suits(Blueprint blueprint, Policy policy) {
    return blueprint.wearing() instanceof Wearing.States && policy.actsOnBelief();
  }

  public static List<Block> of(Blueprint blueprint, Policy policy, Figures figures) {
    var gallery = new Gallery();
    gallery.attempt(
        "when to replace by age and belief",
        () -> new BeliefPicture(blueprint, policy, figures).hang(gallery));
    return gallery.blocks();
  }

  private void hang(Gallery gallery) {
    List<Period> acting = map.periods().stream().filter(it -> action(it).isPresent()).toList();
    if (acting.isEmpty()) {
      throw new Refusal("No belief leads the rules to act before a failure.");
    }
    Period first = acting.get(0);
    Period last = map.periods().get(map.periods().size() - 1);
    String finding = rule(first);
    if (acting.size() > 3) {
      finding += " " + rule(acting.get(acting.size() / 2));
    }
    if (!first.equals(last)) {
      finding += " " + rule(last);
    }
    if (!isChance()) {
      finding += " The scores are " + Words.list(working.stream().map(this::score).toList()) + ".";
    }
    if (life.working(first.fromAge()) < 0.9) {
      finding +=
          " Left alone, %s still work at %s."
              .formatted(Words.share(life.working(first.fromAge())), words.time(first.fromAge()));
    }
    if (!map.complete()) {
      finding += " The chart shows only beliefs that are split between two neighbouring states.";
    }
    gallery.hang(
        "Replace or carry on, by age and belief",
        finding + (timed ? " The policy's timers come on top of this." : ""),
        chart(last.fromAge() > 0 ? 1.25 * last.fromAge() : life.mean().orElseGet(life::reach)));
  }

  /** The first stretch that is acted on at once, or else the first with a planned action. */
  private static Optional<Stretch> action(Period period) {
    return period.stretches().stream()
        .filter(it -> it.decision() instanceof Decision.Act)
        .findFirst()
        .or(
            () ->
                period.stretches().stream()
                    .filter(it -> it.decision() instanceof Decision.ActLater)
                    .findFirst());
  }

  private String rule(Period period) {
    String when =
        period.fromAge() > 0
            ? "From age " + words.time(period.fromAge())
            : map.periods().size() == 1 ? "At any age" : "At first";
    Optional<Stretch> found = action(period);
    if (found.isEmpty()) {
      return when + ", carry on whatever the belief.";
    }
    Stretch stretch = found.get();
    String verb = when + ", " + Words.lower(words.order(stretch.decision()));
    if (period.stretches().size() == 1) {
      return verb + (map.complete() ? " whatever the belief." : " at every belief shown.");
    }
    if (map.path().size() > 2) {
      int leg = Math.min((int) stretch.from(), map.path().size() - 2);
      boolean onward = stretch.to() == map.path().size() - 1;
      return "%s at a belief of %s %s against %s, and at %s worse ones."
          .formatted(
              verb,
              Words.share(stretch.from() - leg),
              name(leg + 1),
              name(leg),
              onward ? "all" : "some");
    }
    String range =
        stretch.to() == 1
            ? "reaches " + reading(stretch.from())
            : "is between " + reading(stretch.from()) + " and " + reading(stretch.to());
    return verb + " if the " + Words.lower(beliefName()) + " " + range + ".";
  }

  /** A layer for each kind of decision in each position, since their order may change with age. */
  private XyChart chart(double end) {
    List<Period> periods = map.periods();
    double[] ages =
        IntStream.range(1, 2 * periods.size() + 1)
            .mapToDouble(at -> at / 2 < periods.size() ? periods.get(at / 2).fromAge() : end)
            .toArray();
    var chart = new XyChart(words.timeAxis("Age at the inspection"), beliefAxis());
    Set<String> named = new HashSet<>();
    int deepest = periods.stream().mapToInt(it -> it.stretches().size()).max().orElseThrow();
    for (int position = 0; position < deepest; position++) {
      List<String> done = new ArrayList<>();
      for (Period period : periods) {
        if (position < period.stretches().size()) {
          Decision decision = period.stretches().get(position).decision();
          String kind = Words.kind(decision);
          if (!done.contains(kind)) {
            done.add(kind);
            Ink ink =
                decision instanceof Decision.Inspect ? Ink.INSPECT.pale(0.3) : Words.ink(decision);
            chart.area(named.add(kind) ? kind : "", ink, ages, heights(position, kind));
          }
        }
      }
    }
    return chart;
  }

  private double[] heights(int position, String kind) {
    double[] heights = new double[2 * map.periods().size()];
    for (int at = 0; at < heights.length; at++) {
      List<Stretch> stretches = map.periods().get(at / 2).stretches();
      if (position < stretches.size()
          && Words.kind(stretches.get(position).decision()).equals(kind)) {
        heights[at] =
            (topScore() > 0 ? topScore() : 1)
                * (stretches.get(position).to() - stretches.get(position).from());
      }
    }
    return heights;
  }

  private Axis beliefAxis() {
    int places = map.path().size();
    if (places > 2) {
      return Axis.of("Believed state")
          .named(IntStream.range(0, places).mapToObj(this::name).toList())
          .between(0, places - 1);
    }
    if (isChance()) {
      return Axis.of(beliefName()).percent().between(0, 1);
    }
    return topScore() > 0
        ? Axis.of(beliefName()).between(0, topScore())
        : Axis.of(beliefName()).named(List.of(reading(0), reading(1))).between(0, 1);
  }

  private String beliefName() {
    if (!isChance()) {
      return "Mean score";
    }
    List<String> states =
        map
            .scores()
            .map(scores -> working.stream().filter(at -> scores.get(at) == 1).toList())
            .orElse(List.of(map.path().get(1)))
            .stream()
            .map(at -> graph.states().get(at).name())
            .toList();
    return "Chance of " + String.join(" or ", states);
  }

  private String score(int state) {
    return graph.states().get(state).name()
        + " "
        + Numerals.brief(map.scores().orElseThrow().get(state));
  }

  /** The highest score if the lowest is 0, so that the axis can count in scores; otherwise 0. */
  private double topScore() {
    return map.scores()
        .filter(it -> it.get(map.path().get(0)) == 0)
        .map(it -> it.get(map.path().get(1)))
        .orElse(0.0);
  }

  private boolean isChance() {
    return map.scores()
        .map(
            it ->
                working.stream().map(it::get).collect(Collectors.toSet()).equals(Set.of(0.0, 1.0)))
        .orElse(true);
  }

  private String reading(double place) {
    if (isChance()) {
      return Numerals.significant(100 * place, 4) + "%";
    }
    List<Double> scores = map.scores().orElseThrow();
    double low = scores.get(map.path().get(0));
    return Numerals.significant(low + place * (scores.get(map.path().get(1)) - low), 4);
  }

  private String name(int place) {
    return graph.states().get(map.path().get(place)).name();
  }
}
