package org.patina.simulation;

import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Wearing;

/**
 * The true condition of one component, whatever is known of it.
 *
 * <p>It runs in spells, and steps are counted from the start of the spell. Each stretch of a spell
 * is first planned, then paid for, and then committed.
 */
interface Specimen {
  /** A moment this close to the end of a step, in steps, is that end. */
  double SLACK = 1e-7;

  static Specimen of(Blueprint blueprint, Dice dice) {
    double step = blueprint.steps().length();
    if (blueprint.wearing() instanceof Wearing.States graph) {
      return new GraphSpecimen(graph, step, dice);
    }
    if (blueprint.wearing() instanceof Wearing.Wear wear) {
      return wear.isGamma()
          ? new GammaSpecimen(wear, step, dice)
          : new NormalSpecimen(wear, step, dice);
    }
    return new LifeSpecimen(((Wearing.Life) blueprint.wearing()).law(), dice);
  }

  /** How many steps have ended by a moment of a spell. */
  static double stepsBy(double moment, double step) {
    return Math.floor(moment / step + SLACK);
  }

  int condition();

  boolean failed();

  /** The wear since new; NaN unless the component has a measure. */
  default double wear() {
    return Double.NaN;
  }

  /** A draw of the wear at a moment of the planned stretch. */
  default double wearAt(double moment) {
    return wear();
  }

  void renew();

  /** Puts it in a condition at an age. The wear counts only where it is read exactly. */
  void begin(int condition, double wear, double age);

  /** The wear at which a repair lands that aims for this one. */
  default double landing(double wear) {
    return wear;
  }

  /** Ends a repair. The outcome is a state or a landing, and is ignored on a lifetime. */
  void repair(double outcome, double age);

  /** Tells it that its condition has been looked at. */
  default void observe() {}

  /** Makes it a change that the wear reaches this mark, until another is given. */
  default void watch(double mark) {}

  /**
   * Draws the next stretch of a spell.
   *
   * @param startAge the age at which the spell began
   * @param from the present moment of the spell
   * @param until may be infinite
   * @return the end of the stretch, before which nothing changes; infinite if nothing ever does
   */
  double plan(double startAge, double from, double until);

  /** Whether the planned stretch ends in a failure. */
  boolean aboutToFail();

  /** Moves to the end of the planned stretch, and says whether that is a change. */
  boolean commit();
}
