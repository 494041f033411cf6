package org.patina.study;

import java.util.List;

/**
 * One component of each kind, with two actions of a kind to choose from, and what applies to it.
 */
enum ComponentKind {
  RATES(
      graph("", "rate 0.25", "rate 0.5", "rate 0.8") + Parts.LOOKS + Parts.PATCH,
      "run_to_failure age_replacement block_replacement periodic_inspection sequential_inspection continuous_monitoring"),
  PROBABILITIES(
      graph("step 0.5", "probability 0.12", "probability 0.22", "probability 0.3")
          + Parts.LOOKS
          + Parts.PATCH,
      "run_to_failure age_replacement block_replacement periodic_inspection sequential_inspection continuous_monitoring"),
  AGEING_RATES(
      graph("", "rate 0.25", "rate 0.1 * age", "rate 0.2 * age") + Parts.LOOKS + Parts.PATCH,
      "run_to_failure age_replacement block_replacement periodic_inspection continuous_monitoring"),
  AGEING_PROBABILITIES(
      graph(
              "step 0.5",
              "probability 0.12",
              "probability min(1, 0.05 * age)",
              "probability min(1, 0.1 + 0.05 * age)")
          + Parts.LOOKS
          + Parts.PATCH,
      "run_to_failure age_replacement block_replacement periodic_inspection continuous_monitoring"),
  SIGNALS(
      graph("step 1", "probability 0.2", "probability 0.4", "probability 0.5") + Parts.SAMPLES,
      "run_to_failure age_replacement block_replacement continuous_monitoring belief_replacement"),
  GRADED_NORMAL_WEAR(
      wear("step 1 levels 12", "normal(mean = 1.2 * age, sd = 0.8 * sqrt(age))"),
      Parts.ON_STEPPED_WEAR),
  EXACT_NORMAL_WEAR(
      wear("step 1", "normal(mean = 1.2 * age, sd = 0.8 * sqrt(age))"), Parts.ON_STEPPED_WEAR),
  GAMMA_WEAR(wear("step 1", "gamma(shape = 2 * age, scale = 0.6)"), Parts.ON_STEPPED_WEAR),
  GAMMA_WEAR_IN_LEVELS(
      wear("step 1 levels 5", "gamma(shape = 2 * age, scale = 0.6)"), Parts.ON_STEPPED_WEAR),
  CONTINUOUS_GAMMA_WEAR(
      wear("", "gamma(shape = 2 * age, scale = 0.6)"),
      "run_to_failure age_replacement block_replacement periodic_inspection sequential_inspection continuous_monitoring"),
  LIFETIME(
      "lifetime weibull(3, 8) repair Fix { cost 150 takes 0.1 }\n",
      "run_to_failure age_replacement block_replacement"),
  HIDDEN_LIFETIME("lifetime weibull(2, 8)\n" + Parts.LOOKS, "age_replacement periodic_inspection");

  final String text;
  final List<String> applicable;

  ComponentKind(String own, String applicable) {
    boolean hidden = !applicable.contains("run_to_failure");
    text =
        own
            + "running cost 10 downtime cost 3000\n"
            + "failure { cost 900 running cost 2000 noticed %d }\n".formatted(hidden ? 0 : 1)
            + "replace Swap { cost 200 takes if failed then 0.2 else 0.03 }\n"
            + "replace Rush { cost 420 takes if failed then 0.1 else 0.02 }\n";
    this.applicable = List.of(applicable.split(" "));
  }

  private static String graph(String step, String scuffing, String cracking, String breaking) {
    return """
        %s state New state Scuffed state Cracked failed state Broken
        New -> Scuffed %s  Scuffed -> Cracked %s  Cracked -> Broken %s
        """
        .formatted(step, scuffing, cracking, breaking);
  }

  private static String wear(String lines, String law) {
    return "%s wear %s fails at 10\n".formatted(lines, law)
        + Parts.LOOKS
        + "repair Fill { to level uniform(1, 3) cost 90 + 5 * recovery takes 0.02 }\n";
  }

  private static final class Parts {
    static final String LOOKS =
        "inspect Glance { cost 6 takes 0.004 } inspect Scan { cost 20 takes 0.001 }\n";
    static final String PATCH =
        "repair Patch { from Cracked to { New: 0.3, Scuffed: 0.7 } cost 60 takes 0.01 }\n";
    static final String SAMPLES =
        """
        inspect Sniff { cost 3 takes 0.001 signals Calm, Alarm
          New reads [0.8, 0.2] Scuffed reads [0.5, 0.5] Cracked reads [0.25, 0.75] }
        inspect Assay { cost 15 takes 0.002 signals Clean, Dirty
          New reads [0.98, 0.02] Scuffed reads [0.6, 0.4] Cracked reads [0.03, 0.97] }
        """;
    static final String ON_STEPPED_WEAR =
        "run_to_failure age_replacement block_replacement periodic_inspection sequential_inspection continuous_monitoring thresholds";
  }
}
