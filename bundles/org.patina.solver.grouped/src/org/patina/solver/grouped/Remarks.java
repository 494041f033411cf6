package org.patina.solver.grouped;

import java.util.Locale;
import java.util.Optional;
import org.patina.engine.Numerals;
import org.patina.engine.system.JointSpace;
import org.patina.engine.system.Plant;

/** The notes on how a policy was found, and on how good it is. */
record Remarks(Plant plant, Planner.Plan plan, double value, double lower) {
  static String tooLarge(Plant plant) {
    String name = "`" + plant.assembly().name() + "`";
    return JointSpace.count(plant.groups()) > JointSpace.MOST_STATES
        ? name
            + " has "
            + states(plant)
            + " joint states, and an exact answer takes up to a million."
        : name
            + " has "
            + states(plant)
            + " joint states, with too many ways between them for an exact answer.";
  }

  private static String states(Plant plant) {
    double count = JointSpace.count(plant.groups());
    return count < 1e12
        ? String.format(Locale.ROOT, "%,.0f", count)
        : count < Double.MAX_VALUE
            ? "about " + String.format(Locale.ROOT, "%.1e", count).replace("+", "")
            : "over 1e308";
  }

  String method(boolean exact, boolean fits, boolean asked) {
    if (exact) {
      return "Solved exactly, over " + states(plant) + " joint states.";
    }
    String how = "Solved by decomposition into a must and an opportunity limit for each part.";
    if (!fits) {
      return how + " " + tooLarge(plant);
    }
    return asked
        ? how
        : how
            + " An exact answer over the "
            + states(plant)
            + " joint states may take minutes or hours. `exact = true` asks for it.";
  }

  String gap(boolean bound, boolean exact, boolean limitsOnly) {
    String cost = Numerals.brief(lower) + ", which is " + share(value - lower, value) + " less.";
    if (bound) {
      return "No policy that meets the requirements costs under " + cost;
    }
    if (!exact) {
      return "No policy costs under " + cost + " The best one lies between.";
    }
    return (limitsOnly
            ? "With exceptions to these limits, the optimum costs "
            : "The optimum was not put into "
                + RuleWriter.MOST_RULES
                + " rules, so this is the best short policy found. The optimum costs ")
        + cost;
  }

  Optional<String> plainLimits() {
    int exceptions = plan.best().draft().patches().size();
    double plain = plan.limits().evaluation().value();
    if (exceptions == 0 || !plan.limits().met() || plain <= value) {
      return Optional.empty();
    }
    return Optional.of(
        "Plain limits, without "
            + (exceptions == 1 ? "the exception" : "the " + exceptions + " exceptions")
            + ", would cost "
            + Numerals.brief(plain)
            + ", which is "
            + share(plain - value, value)
            + " more. `limits_only = true` gives them.");
  }

  private static String share(double gap, double whole) {
    return whole > 0 && gap <= whole
        ? Numerals.significant(100 * gap / whole, 2) + "%"
        : Numerals.significant(gap, 3);
  }
}
