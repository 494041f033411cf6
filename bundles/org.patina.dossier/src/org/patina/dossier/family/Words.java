package org.patina.dossier.family;

import java.util.List;
import java.util.Locale;
import org.patina.dossier.chart.Axis;
import org.patina.dossier.chart.Ink;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.policy.Decision;
import org.patina.report.Figures;

/** The phrases, axes and colours that the pictures share. */
record Words(Figures figures) {
  /** With three digits, but whole where that is more, so that a count of steps stays exact. */
  String time(double length) {
    double shown = length >= 100 ? Math.rint(length) : Numerals.rounded(length, 3);
    return figures.time(shown);
  }

  Axis timeAxis(String what) {
    return Axis.of(what + " (" + figures.time(2).substring(2) + ")").fromZero();
  }

  String rate(double perUnit) {
    return number(figures.perPeriod(perUnit));
  }

  String perPeriod() {
    return " per " + figures.period();
  }

  static String number(double value) {
    return value == 0 ? "0" : Figures.number(value, 3);
  }

  /** Never 0% or 100% for what is neither. */
  static String share(double chance) {
    if (chance < 1e-4) {
      return chance == 0 ? "0%" : "under 0.01%";
    }
    return chance > 0.9995 && chance < 1 - 1e-9 ? "over 99.9%" : Figures.percent(chance);
  }

  /** The measure at some wear, with four digits of the span. */
  static String measure(Scale scale, double wear) {
    double size = Math.max(Math.abs(scale.start()), Math.abs(scale.end()));
    int digits = 4 + (int) Math.max(0, Math.floor(Math.log10(size / scale.span())));
    double measure = scale.measureOf(wear);
    return Numerals.significant(Math.abs(measure) < 1e-9 * size ? 0 : measure, digits);
  }

  static String measureName(Scale scale) {
    return scale.start() == 0 && scale.rises() ? "Wear" : "Measured value";
  }

  static Axis measureAxis(Scale scale, double mostWear) {
    double end = scale.measureOf(mostWear);
    return Axis.of(measureName(scale))
        .between(Math.min(scale.start(), end), Math.max(scale.start(), end));
  }

  /** As in "Inspect after 2 years". */
  String order(Decision decision) {
    if (decision instanceof Decision.Inspect inspect) {
      return "Inspect after " + time(inspect.after());
    }
    return decision instanceof Decision.ActLater later
        ? kind(new Decision.Act(later.remedy())) + " after " + time(later.after())
        : kind(decision);
  }

  /** The same without its time. */
  static String kind(Decision decision) {
    if (decision instanceof Decision.Act act) {
      return act.remedy().replaces() ? "Replace" : "Repair";
    } else if (decision instanceof Decision.ActLater later) {
      return kind(new Decision.Act(later.remedy())) + " later";
    } else if (decision instanceof Decision.Inspect) {
      return "Inspect again";
    }
    return decision instanceof Decision.Monitor ? "Monitor" : "Run on";
  }

  static Ink ink(Decision decision) {
    if (decision instanceof Decision.Act act) {
      return act.remedy().replaces() ? Ink.REPLACE : Ink.REPAIR;
    } else if (decision instanceof Decision.ActLater later) {
      return ink(new Decision.Act(later.remedy())).pale(0.55);
    }
    return decision instanceof Decision.Inspect ? Ink.INSPECT : Ink.RUNNING;
  }

  static String lower(String phrase) {
    return phrase.substring(0, 1).toLowerCase(Locale.ROOT) + phrase.substring(1);
  }

  static String count(int count, String noun) {
    return (count == 0 ? "no" : count) + " " + noun + (count > 1 ? "s" : "");
  }

  /** As in "a, b and c". */
  static String list(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  static double[] array(List<Double> values) {
    return values.stream().mapToDouble(it -> it).toArray();
  }
}
