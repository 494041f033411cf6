package org.patina.simulation;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Circumstances;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Figure;
import org.patina.engine.blueprint.Scale;
import org.patina.engine.blueprint.Wearing;
import org.patina.engine.law.Law;

/** A figure of the blueprint, kept for each condition unless it depends on more than that. */
final class Tariff {
  private final Figure figure;
  private final @Nullable Scale scale;
  private final double limit;
  private final Map<String, Double> settings;
  private final boolean needsLevel;
  private final boolean varies;
  private final boolean byState;

  /** For each state; or else for working and for failed. */
  private final @Nullable Law[] kept;

  Tariff(Figure figure, Wearing wearing, double limit, Map<String, Double> settings) {
    this.figure = figure;
    this.limit = limit;
    this.settings = settings;
    scale = wearing instanceof Wearing.Wear wear ? wear.scale() : null;
    needsLevel = figure.dependsOn(Factor.LEVEL);
    varies = needsLevel || figure.dependsOn(Factor.AGE) || figure.dependsOn(Factor.RECOVERY);
    byState = wearing instanceof Wearing.States;
    kept = new Law[byState ? wearing.conditions() : 2];
  }

  boolean varies() {
    return varies;
  }

  /** A draw, for a specimen as it is now. */
  double draw(Specimen specimen, double age, double recovery, Dice dice) {
    return draw(specimen, age, needsLevel ? specimen.wear() : Double.NaN, recovery, dice);
  }

  /** The same for a length of time, which a law's far tail cannot make negative. */
  double time(Specimen specimen, double age, double recovery, Dice dice) {
    double time = draw(specimen, age, recovery, dice);
    if (time < -1e-9 && !figure.isRandom()) {
      throw figure.fault("This time comes to " + Numerals.brief(time) + ". Keep it at 0 or more.");
    }
    return Math.max(0, time);
  }

  /** A draw, for a moment of the stretch that a specimen has planned. */
  double drawAt(Specimen specimen, double startAge, double moment, Dice dice) {
    double wear = needsLevel ? specimen.wearAt(moment) : Double.NaN;
    return draw(specimen, startAge + moment, wear, Double.NaN, dice);
  }

  private double draw(Specimen specimen, double age, double wear, double recovery, Dice dice) {
    boolean failed = specimen.failed();
    int place = byState ? specimen.condition() : failed ? 1 : 0;
    Law law = kept[place];
    if (law == null || varies) {
      double level = scale == null ? Double.NaN : scale.measureOf(wear);
      var at = new Circumstances(place, failed, age, level, recovery, limit, settings);
      if (varies && !figure.isRandom()) {
        return figure.at(at);
      }
      law = figure.law(at);
      kept[place] = law;
    }
    return dice.draw(law);
  }
}
