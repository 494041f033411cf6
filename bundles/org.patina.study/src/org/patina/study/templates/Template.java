package org.patina.study.templates;

import java.util.Locale;

/** A start for each way of describing a component. {@code UNIT} stands for the time unit. */
public enum Template {
  STATES(
      "States",
      "It passes through conditions that an inspection tells apart, such as new, worn and poor.",
      """
      // Made-up figures: put in your own.
      component Machine {
        // The first state is new. Running costs
        // and rates are per UNIT.
        state New { running cost 5 }
        state Worn { running cost 8 }
        state Poor { running cost 12 }
        failed state Broken

        // A rate is 1 / the mean time it takes.
        New -> Worn rate 0.005
        Worn -> Poor rate 0.01
        Poor -> Broken rate 0.02

        // Paid on top of the replacement.
        failure { cost 10000 }

        // An inspection reveals the state.
        inspect Check { cost 60 }
        replace Overhaul { cost 3000 }
      }

      // Compares every strategy that applies.
      study Plan of Machine {
        minimize average cost
      }
      """),
  WEAR(
      "Wear",
      "A measure, such as a crack or a loss of thickness, grows until it reaches a limit.",
      """
      // Made-up figures: put in your own.
      component Liner {
        // The time between chances to decide.
        step 10

        // The wear since new. Its mean is shape
        // times scale: 0.02 per UNIT.
        wear gamma(shape = 0.04 * age, scale = 0.5)
        fails at 10

        // An inspection tells only the level.
        levels 10

        // Paid on top of the replacement.
        failure { cost 10000 }

        inspect Measure { cost 60 }
        replace Reline { cost 3000 }
      }

      study Plan of Liner {
        minimize average cost
        strategy run_to_failure
        strategy age_replacement
        strategy periodic_inspection
        strategy sequential_inspection
      }
      """),
  LIFETIME(
      "Lifetime",
      "It works until a random age and gives no warning, so only its age can guide you.",
      """
      // Made-up figures: put in your own.
      component Part {
        // 63% have failed by the age of `scale`.
        // With a shape above 1, it wears out.
        lifetime weibull(shape = 2.5, scale = 1000)

        // Paid on top of the replacement.
        failure { cost 4000 }

        replace Swap { cost 1000 }
      }

      study Plan of Part {
        minimize average cost
        strategy run_to_failure
        strategy age_replacement
        strategy block_replacement
      }
      """),
  SIGNALS(
      "Imperfect inspections",
      "Its condition is hidden, and an inspection such as an oil sample gives only a hint.",
      """
      // Made-up figures: put in your own.
      component Gearbox {
        // The time between chances to decide.
        step 30
        state Good
        state Worn
        failed state Seized

        // A probability is for one step.
        Good -> Worn probability 0.08
        Good -> Seized probability 0.002
        Worn -> Seized probability 0.2

        // Paid on top of the replacement.
        failure { cost 10000 }

        // A row gives the chance of each signal.
        inspect Sample {
          cost 60
          signals Low, High
          Good reads [0.85, 0.15]
          Worn reads [0.25, 0.75]
        }

        replace Swap { cost 3000 }
      }

      study Plan of Gearbox {
        minimize average cost
        strategy run_to_failure
        strategy age_replacement
        strategy belief_replacement(every = 30)
      }
      """),
  EMPTY("Empty", "Only the title and the units, for drawing a model of your own.", "");

  private final String label;
  private final String description;
  private final String body;

  Template(String label, String description, String body) {
    this.label = label;
    this.description = description;
    this.body = body;
  }

  /** What {@code --kind} calls it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  /** One sentence on when it fits. */
  public String description() {
    return description;
  }

  String body(String timeUnit) {
    return body.replace("UNIT", timeUnit);
  }
}
