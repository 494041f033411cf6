package org.patina.dossier.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.Names;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.policy.Guard;
import org.patina.report.Figures;
import org.patina.study.Flatness;
import org.patina.study.Instruction;
import org.patina.study.Result;
import org.patina.study.RoundTime;
import org.patina.study.Terms;

/** Says what one curve of a policy's cost shows. */
record FlatnessWords(Flatness flatness, Result result, Figures figures) {
  private static final int MOST_LISTED = 3;

  String title() {
    return (isAvailability() ? "Availability" : "Cost") + " against the " + noun();
  }

  String axisTitle() {
    String name = Titles.capital((flatness.several() ? "longest " : "") + noun());
    return switch (flatness.kind()) {
      case PERIOD, INTERVAL, AGE -> name + " (" + figures.time(2).substring(2) + ")";
      case LEVEL -> name + " (level)";
      case LIMIT -> name + " (measured wear)";
      case BELIEF -> name;
    };
  }

  /** The ranges. */
  String finding() {
    String measure = isAvailability() ? "time out of service" : "cost";
    String one = stretch(flatness.onePercent());
    String five = stretch(flatness.fivePercent());
    if (badness(flatness.best().value()) == 0) {
      return "There is no " + measure + " at all with the " + noun() + " " + one + ".";
    }
    return "The "
        + measure
        + " is within 1% of its lowest with the "
        + noun()
        + " "
        + one
        + (one.equals(five) ? ", and the same goes for 5%." : ", and within 5% " + five + ".");
  }

  String paragraph() {
    List<String> sentences = new ArrayList<>();
    if (flatness.several()) {
      sentences.add(
          "The policy has several "
              + (flatness.kind() == Flatness.Kind.AGE ? "ages" : "intervals")
              + ". They are scaled together here, and the figures are those of the longest, now "
              + figure(flatness.now().at())
              + ".");
    }
    improvement().ifPresent(sentences::add);
    sentences.add(finding());
    sentences.addAll(rounding());
    return String.join(" ", sentences);
  }

  /** A value of the number, with its unit. */
  String figure(double at) {
    return switch (flatness.kind()) {
      case PERIOD, INTERVAL, AGE -> bare(at) + figures.time(at == 1 ? 1 : 2).substring(1);
      case LEVEL -> "level " + bare(at);
      case LIMIT, BELIEF -> bare(at);
    };
  }

  private String bare(double at) {
    if (flatness.kind() == Flatness.Kind.BELIEF) {
      return Math.round(100 * at) + "%";
    }
    // A measure may run from 1000 to 1001, so its digits follow its span.
    double span =
        flatness.curve().get(flatness.curve().size() - 1).at() - flatness.curve().get(0).at();
    int extra =
        flatness.kind() == Flatness.Kind.LIMIT && Math.abs(at) > span && span > 0
            ? (int) Math.log10(Math.abs(at) / span)
            : 0;
    String text = Figures.number(at, flatness.grain() > 0 ? 6 : 3 + extra);
    return text.contains(".") && !text.contains("e") ? text.replaceFirst("\\.?0*$", "") : text;
  }

  private String noun() {
    return switch (flatness.kind()) {
      case PERIOD -> "calendar interval";
      case INTERVAL -> does(Instruction.Kind.INSPECT) ? "inspection interval" : "interval";
      case AGE -> isAgeOfReplacement() ? "replacement age" : "age limit";
      case LIMIT, LEVEL -> does(Instruction.Kind.REPAIR) ? "limit for action" : "replacement limit";
      case BELIEF ->
          "threshold on the chance of "
              + Names.joined(
                  result.subject().blueprint().wearing() instanceof Wearing.States graph
                      ? suspected(graph)
                      : List.of(),
                  "or");
    };
  }

  private List<String> suspected(Wearing.States graph) {
    return result.subject().policy().rules().stream()
        .flatMap(List::stream)
        .flatMap(rule -> rule.guards().stream())
        .flatMap(
            it ->
                it instanceof Guard.Expected expected
                    ? Stream.of(expected.scores())
                    : Stream.empty())
        .limit(1)
        .flatMap(
            scores -> IntStream.range(0, scores.size()).filter(at -> scores.get(at) == 1).boxed())
        .map(at -> graph.states().get(at).name())
        .toList();
  }

  private boolean does(Instruction.Kind kind) {
    return result.instructions().stream()
        .flatMap(it -> it.tasks().stream())
        .anyMatch(it -> it.kind() == kind);
  }

  private boolean isAgeOfReplacement() {
    return result.instructions().stream()
        .filter(it -> it.fromAge() > 0 || it.when() instanceof Instruction.AtAge)
        .allMatch(it -> it.tasks().get(it.tasks().size() - 1).kind() == Instruction.Kind.REPLACE);
  }

  private String stretch(Flatness.Band band) {
    Flatness.Edge low = band.low();
    Flatness.Edge high = band.high();
    boolean further = low.end() == Flatness.End.UNEXPLORED;
    if (high.end() == Flatness.End.OPEN) {
      return "from "
          + figure(low.at())
          + (further ? " (the lowest tried)" : "")
          + " upwards without limit";
    }
    if (low.at() == high.at()) {
      return (further || high.end() != Flatness.End.CLOSED ? "at " : "only at ") + figure(low.at());
    }
    boolean unitLast = flatness.kind().isTime() && !further;
    return "from "
        + (unitLast ? bare(low.at()) : figure(low.at()))
        + (further ? " (the lowest tried)" : "")
        + " to "
        + (flatness.kind() == Flatness.Kind.LEVEL ? bare(high.at()) : figure(high.at()))
        + (high.end() == Flatness.End.UNEXPLORED ? " (the highest tried)" : "");
  }

  private Optional<String> improvement() {
    Flatness.Spot now = flatness.now();
    Flatness.Spot best = flatness.best();
    boolean endless = flatness.trend() != Flatness.Trend.VALLEY;
    String ever =
        flatness.trend() == Flatness.Trend.LONGER ? "an ever longer one" : "an ever shorter one";
    if (now.at() == best.at()) {
      return endless
          ? Optional.of(
              "The "
                  + noun()
                  + " of "
                  + figure(now.at())
                  + " gains next to nothing over "
                  + ever
                  + ".")
          : result.search().isEmpty()
              ? Optional.of(
                  "With the rest of the policy as it is, no other "
                      + noun()
                      + " does noticeably better than its "
                      + figure(now.at())
                      + ".")
              : Optional.empty();
    }
    String gain = figures.advantage(best.value(), now.value());
    String better =
        endless
            ? "no " + noun() + " beats " + ever + ", which " + gain
            : "the best " + noun() + " is " + figure(best.at()) + ", which " + gain;
    boolean bounded = result.search().filter(it -> !it.options().isEmpty()).isPresent();
    return Optional.of(
        "With the rest of the policy as it is, "
            + better
            + " compared with its own "
            + figure(now.at())
            + "."
            + (bounded
                ? " The options that the study gives this strategy may rule that out."
                : ""));
  }

  private List<String> rounding() {
    List<String> sentences = new ArrayList<>();
    for (Flatness.Rounded rounded : flatness.rounded()) {
      List<RoundTime> times = rounded.times();
      if (rounded.round()) {
        sentences.add(
            times.size() == 1
                ? "The best, " + name(times.get(0)) + ", is a round figure already."
                : "The best times are round figures already.");
      } else if (!sentences.isEmpty()) {
        sentences.add(
            "The next on the other side, "
                + name(times.get(0))
                + ", "
                + outcome(rounded.value())
                + ".");
      } else if (flatness.several()) {
        List<String> names = times.stream().map(this::name).toList();
        String listed =
            names.size() <= MOST_LISTED
                ? Names.joined(names, "and")
                : "from " + names.get(0) + " down to " + names.get(names.size() - 1);
        sentences.add(
            "With each rounded to the nearest round figure ("
                + listed
                + "), the policy "
                + outcome(rounded.value())
                + ".");
      } else {
        sentences.add(
            "The nearest round figure, "
                + name(times.get(0))
                + ", "
                + outcome(rounded.value())
                + ".");
      }
    }
    if (sentences.isEmpty()
        && flatness.kind().isTime()
        && flatness.grain() > 0
        && flatness.trend() == Flatness.Trend.VALLEY) {
      sentences.add("No round figure nearby is a whole number of steps.");
    }
    return sentences;
  }

  private String outcome(double value) {
    double least = badness(flatness.best().value());
    double share = (badness(value) - least) / Math.abs(least);
    String amount = new ValueAxis(figures).amount(value);
    String lead = isAvailability() ? "gives an availability of " + amount : "costs " + amount;
    if (!Double.isFinite(share)) {
      return lead;
    }
    String size = Math.abs(share) < 1e-4 ? "less than 0.01%" : Figures.percent(Math.abs(share));
    return lead
        + ", "
        + (isAvailability() ? "with " : "or ")
        + size
        + (share > -1e-4 ? " more" : " less")
        + (isAvailability() ? " time out of service" : "");
  }

  private String name(RoundTime round) {
    if (round.unit().isEmpty()) {
      return figure(round.time());
    }
    String unit = round.unit().get().word();
    String length = Numerals.brief(round.count()) + " " + unit + (round.count() == 1 ? "" : "s");
    if (flatness.kind() == Flatness.Kind.AGE || flatness.several()) {
      return length;
    }
    return switch (length) {
      case "1 day" -> "daily";
      case "1 hour", "1 week", "1 month", "1 year" -> unit + "ly";
      case "3 months" -> "quarterly";
      default -> "every " + length;
    };
  }

  private double badness(double value) {
    return result.subject().objective().badness(value);
  }

  private boolean isAvailability() {
    return figures.terms().goal() == Terms.Goal.AVAILABILITY;
  }
}
