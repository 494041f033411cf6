package org.patina.dossier.family;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.patina.dossier.chart.Axis;
import org.patina.dossier.chart.BarChart;
import org.patina.dossier.chart.Ink;
import org.patina.dossier.chart.XyChart;
import org.patina.dossier.page.Block;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.deterioration.Deteriorations;
import org.patina.engine.level.TypicalLife;
import org.patina.engine.level.WearOutlook;
import org.patina.engine.level.WearZones;
import org.patina.engine.level.WearZones.Zone;
import org.patina.engine.policy.Decision;
import org.patina.engine.policy.Policy;
import org.patina.report.Figures;

/**
 * An inspection policy by state or level, and on the wear curve (Wijnmalen and Hontelez, 3 and 4).
 */
public final class IntervalPictures {
  private static final String TITLE = "Time to the next inspection";
  private static final int MOST_BARS = 16;
  private static final int MOST_LISTED = 5;
  private static final int POINTS = 60;

  private final Blueprint blueprint;
  private final Policy policy;
  private final Words words;
  private final Gallery gallery = new Gallery();

  private IntervalPictures(Blueprint blueprint, Policy policy, Figures figures) {
    this.blueprint = blueprint;
    this.policy = policy;
    words = new Words(figures);
  }

  /** Whether the policy sets the next inspection by the state or the wear that was found. */
  public static boolean suit(Blueprint blueprint, Policy policy) {
    return !(blueprint.wearing() instanceof Wearing.Life)
        && !policy.actsOnBelief()
        && policy.rules().stream()
            .flatMap(List::stream)
            .anyMatch(rule -> rule.fromAge() == 0 && rule.decision() instanceof Decision.Inspect);
  }

  public static List<Block> of(Blueprint blueprint, Policy policy, Figures figures) {
    var pictures = new IntervalPictures(blueprint, policy, figures);
    if (blueprint.wearing() instanceof Wearing.Wear wear) {
      List<Zone> zones = WearZones.of(policy, wear);
      pictures.byWear(wear.scale(), zones);
      pictures.gallery.attempt("the wear curve", () -> pictures.onCurve(wear.scale(), zones));
    } else {
      pictures.byState((Wearing.States) blueprint.wearing());
    }
    return pictures.gallery.blocks();
  }

  private void byState(Wearing.States graph) {
    List<Integer> order = Deteriorations.of(blueprint).wearOrder();
    List<String> names = order.stream().map(at -> graph.states().get(at).name()).toList();
    List<Decision> decisions =
        order.stream().map(at -> policy.decision(at, 0).orElse(Decision.WAIT)).toList();
    Map<String, List<String>> others = new LinkedHashMap<>();
    for (int at = 0; at < order.size(); at++) {
      if (!(decisions.get(at) instanceof Decision.Inspect)) {
        others
            .computeIfAbsent(words.order(decisions.get(at)), it -> new ArrayList<>())
            .add(names.get(at));
      }
    }
    var finding =
        new StringBuilder(range(decisions, names.stream().map(it -> "in " + it).toList()));
    others.forEach(
        (what, where) ->
            finding.append(
                " %s in %s."
                    .formatted(
                        what,
                        where.size() <= MOST_LISTED
                            ? Words.list(where)
                            : where.size() + " states, of which the first is " + where.get(0))));
    gallery.hang(
        TITLE,
        finding + proviso(),
        order.size() <= MOST_BARS ? bars(names, decisions) : stairs(names, decisions));
  }

  private Block.Picture bars(List<String> names, List<Decision> decisions) {
    var chart = new BarChart(words.timeAxis("Interval")).part("", Ink.INSPECT);
    for (int at = 0; at < names.size(); at++) {
      Decision decision = decisions.get(at);
      if (decision instanceof Decision.Inspect inspect) {
        chart.bar(names.get(at), words.time(inspect.after()), inspect.after());
      } else {
        chart.bar(names.get(at), words.order(decision), 0).stressed();
      }
    }
    return chart;
  }

  private Block.Picture stairs(List<String> names, List<Decision> decisions) {
    var chart =
        new XyChart(
            Axis.of("State found").named(names).between(-0.5, names.size() - 0.5),
            words.timeAxis("Interval"));
    for (int first = 0, at = 1; at <= names.size(); at++) {
      Decision decision = decisions.get(first);
      if (at == names.size() || !Words.kind(decisions.get(at)).equals(Words.kind(decision))) {
        if (!(decision instanceof Decision.Inspect)) {
          chart.xZone(Words.kind(decision), Words.ink(decision), first - 0.5, at - 0.5);
        }
        first = at;
      }
    }
    double[] edges = IntStream.rangeClosed(0, names.size()).mapToDouble(at -> at - 0.5).toArray();
    return intervals(chart, edges, decisions);
  }

  private void byWear(Scale scale, List<Zone> zones) {
    var chart = new XyChart(Words.measureAxis(scale, scale.span()), words.timeAxis("Interval"));
    ZoneShading shading = ZoneShading.of(scale, zones, Words::kind).withoutInspections();
    shading.across(chart);
    List<Decision> decisions = zones.stream().map(it -> it.decision(0)).toList();
    double[] edges =
        IntStream.rangeClosed(0, zones.size())
            .mapToDouble(at -> scale.measureOf(at == 0 ? 0 : zones.get(at - 1).to()))
            .toArray();
    List<String> places = zones.stream().map(it -> from(scale, it.from())).toList();
    var finding = new StringBuilder(range(decisions, places));
    shading.bands().stream()
        .limit(MOST_LISTED)
        .forEach(band -> finding.append(" " + band.label() + " " + from(scale, band.from()) + "."));
    gallery.hang(TITLE, finding + proviso(), intervals(chart, edges, decisions));
  }

  private static String from(Scale scale, double wear) {
    if (wear == 0) {
      return "when new";
    }
    String measure = Words.measure(scale, wear);
    return scale.levels() > 0
        ? "from level %d (a reading of %s)"
            .formatted(scale.levelOf(scale.measureOf(wear)) + 1, measure)
        : "from a reading of " + measure;
  }

  /** A flat top between each two edges, and none where there is no interval. */
  private static XyChart intervals(XyChart chart, double[] edges, List<Decision> decisions) {
    int count = 2 * decisions.size();
    boolean rising = edges[0] < edges[1];
    double[] places = new double[count];
    double[] lengths = new double[count];
    for (int at = 0; at < count; at++) {
      int place = rising ? at : count - 1 - at;
      places[place] = edges[(at + 1) / 2];
      lengths[place] = decisions.get(at / 2) instanceof Decision.Inspect it ? it.after() : 0;
    }
    return chart.area("", Ink.INSPECT.pale(0.55), places, lengths);
  }

  private String range(List<Decision> decisions, List<String> places) {
    int[] inspecting =
        IntStream.range(0, decisions.size())
            .filter(at -> decisions.get(at) instanceof Decision.Inspect)
            .toArray();
    double[] lengths =
        IntStream.of(inspecting)
            .mapToDouble(at -> ((Decision.Inspect) decisions.get(at)).after())
            .toArray();
    if (lengths.length == 0) {
      return "At first it is not inspected.";
    }
    int longest = 0;
    int shortest = 0;
    for (int at = 1; at < lengths.length; at++) {
      longest = lengths[at] > lengths[longest] ? at : longest;
      shortest = lengths[at] < lengths[shortest] ? at : shortest;
    }
    if (longest == shortest) {
      return "The interval is always " + words.time(lengths[0]) + ".";
    }
    return "The interval is longest %s, at %s, and shortest %s, at %s."
        .formatted(
            places.get(inspecting[longest]),
            words.time(lengths[longest]),
            places.get(inspecting[shortest]),
            words.time(lengths[shortest]));
  }

  private String proviso() {
    return WearZones.decideAlone(policy)
        ? ""
        : " These are the rules at the start of a life. The policy also has timers, or rules for later on.";
  }

  private void onCurve(Scale scale, List<Zone> zones) {
    var outlook = new WearOutlook(blueprint);
    TypicalLife life = TypicalLife.of(blueprint, policy);
    double end = 1.25 * outlook.crossingAge();
    // Wear often starts steeply, so the ages crowd toward 0.
    double[] ages =
        IntStream.rangeClosed(0, POINTS)
            .mapToDouble(at -> end * Math.pow((double) at / POINTS, 2))
            .toArray();
    var chart = new XyChart(words.timeAxis("Age"), Words.measureAxis(scale, 1.2 * scale.span()));
    ZoneShading.of(scale, zones, Words::kind).up(chart);
    double near = scale.rises() ? 0.05 : 0.95;
    chart.band(
        "9 in 10 lie here",
        Ink.MAIN,
        ages,
        measures(scale, ages, age -> outlook.quantile(age, near)),
        measures(scale, ages, age -> outlook.quantile(age, 1 - near)));
    chart.line("Mean, left alone", Ink.MAIN, ages, measures(scale, ages, outlook::mean));
    chart.yLine("Fails", Ink.FAILURE, scale.end());
    double[] visits = Words.array(life.inspections());
    if (visits.length > 0) {
      chart.dots("Inspections", Ink.TEXT, visits, measures(scale, visits, outlook::mean));
    }
    gallery.hang(
        "The policy on the wear curve",
        story(life, outlook)
            + (policy.lastAge() > 0 ? " The zones are those at the start of a life." : ""),
        chart);
  }

  private String story(TypicalLife life, WearOutlook outlook) {
    List<Double> ages = life.inspections();
    String visits;
    if (ages.isEmpty()) {
      visits = "is never inspected";
    } else if (ages.size() <= MOST_LISTED) {
      visits = "is inspected at " + Words.list(ages.stream().map(words::time).toList());
    } else {
      visits =
          "is inspected %d times from %s to %s"
              .formatted(
                  ages.size(), words.time(ages.get(0)), words.time(ages.get(ages.size() - 1)));
    }
    String fails = "the failure level at " + words.time(outlook.crossingAge());
    String start = "One that wears just as the mean does " + visits + ". ";
    return switch (life.ending()) {
      case FAILS -> start + "It reaches " + fails + ", before the policy can act.";
      case TIMER -> start + "A timer comes next. Left alone, it would reach " + fails + ".";
      case TOO_MANY -> start + "More follow. Left alone, it would reach " + fails + ".";
      case DECIDED ->
          start
              + "The decision is then to %s. Left alone, it would reach %s."
                  .formatted(Words.lower(words.order(life.last())), fails);
    };
  }

  private static double[] measures(Scale scale, double[] ages, DoubleUnaryOperator wear) {
    return DoubleStream.of(ages).map(wear).map(scale::measureOf).toArray();
  }
}
