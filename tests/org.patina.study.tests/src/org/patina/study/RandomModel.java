package org.patina.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import org.patina.engine.Numerals;

/** A seeded model of any kind, as text: a component and some policies that a user might write. */
final class RandomModel {
  enum Kind {
    RATES,
    CHANCES,
    AGEING,
    LIFETIME,
    NORMAL,
    GAMMA,
    SIGNALS
  }

  private static final List<String> OBJECTIVES =
      List.of(
          "minimize average cost",
          "minimize discounted cost at 8% per year",
          "maximize availability");

  private final Random random;
  private final Kind kind;
  private final List<String> lines = new ArrayList<>();
  private final List<String> policies = new ArrayList<>();

  /** The first model of each kind has no repairs and no stops for work, so searches are quick. */
  private final boolean lean;

  private final boolean steps;
  private final boolean repairs;
  private final boolean ageing;

  /** Ends each life where the age matters, which keeps the pricing short. */
  private final String lastTimer;

  private boolean rates;
  private boolean hidden;

  RandomModel(int seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    kind = Kind.values()[seed % Kind.values().length];
    lean = seed < Kind.values().length;
    steps =
        (lean && kind != Kind.RATES && kind != Kind.LIFETIME)
            || kind == Kind.CHANCES
            || kind == Kind.NORMAL
            || chance(kind == Kind.GAMMA ? 0.7 : 0.5);
    repairs = !lean && chance(0.6);
    ageing =
        kind == Kind.AGEING
            || (kind == Kind.SIGNALS && chance(0.6))
            || (kind == Kind.GAMMA && !lean && chance(0.25));
    lastTimer = ageing ? "\nat age 9: Renew" : "";
    if (steps) {
      lines.add("step " + pick("0.5", "1"));
    }
    switch (kind) {
      case LIFETIME -> lifetime();
      case NORMAL, GAMMA -> wear();
      default -> graph();
    }
    failure();
    lines.add("downtime cost " + number(150, 300));
    if (chance(0.5)) {
      lines.add("monitoring cost " + number(0.5, 3));
    }
    lines.add("replace Renew { cost " + varying(30, 60) + " takes " + duration() + delay() + " }");
    timers();
  }

  /** Any 21 seeds in a row pair each kind with each objective. */
  static String objective(int seed) {
    return OBJECTIVES.get(seed % OBJECTIVES.size());
  }

  String component() {
    return String.join("\n", lines);
  }

  boolean usesLimitWithoutSteps() {
    return !steps && component().contains("limit");
  }

  /** The bodies of some policies. Not every one need have an answer. */
  List<String> policies() {
    return policies;
  }

  private void graph() {
    rates = kind == Kind.RATES || !steps || (kind != Kind.CHANCES && chance(0.6));
    boolean chances = steps && (!rates || chance(0.5));
    lines.add("state A { running cost " + number(1, 2) + " }");
    lines.add(
        "state B { running cost "
            + number(2, 5)
            + (ageing && chance(0.4) ? " + 0.3 * age" : "")
            + " }");
    lines.add("state C { running cost " + number(5, 9) + " }");
    lines.add("failed state F");
    arrow("A -> B", chances, 0.3);
    arrow("B -> C", chances, 0.3);
    arrow("C -> F", !rates, 0.4);
    for (String extra : List.of("A -> F", "B -> F", "B -> A", "A -> C")) {
      if (chance(0.4)) {
        arrow(extra, !rates || (chances && chance(0.5)), 0.06);
      }
    }
    String readings =
        " signals Low, High A reads [0.8, 0.2] B reads [0.45, 0.55] C reads [0.1, 0.9]";
    inspection(kind == Kind.SIGNALS ? readings : "");
    String limited = chance(0.3) ? " at most 2 times" : "";
    if (repairs) {
      lines.add(
          "repair Mend { from "
              + pick("B, C", "B, C, F")
              + " to "
              + pick("A", "{ A: 0.7, B: 0.3 }")
              + " cost "
              + varying(8, 25)
              + " takes "
              + duration()
              + delay()
              + limited
              + " }");
    }
    String mend = repairs ? "in B: Mend\n" : "";
    if (kind == Kind.SIGNALS) {
      policies.add("on failure: Renew\non signal High: Renew\notherwise: Check after 2");
      policies.add(
          "on failure: Renew\nwhen chance of B, C >= "
              + number(0.5, 0.8)
              + ": Renew\notherwise: Check after 1");
      policies.add("on failure: Renew\non signal High: Renew after 0.7\notherwise: Check after 2");
      return;
    }
    policies.add(
        "in A: Check after 3\n" + mend + "in B: Check after 1\notherwise: Renew" + lastTimer);
    policies.add("in B from age 4: Renew\nin A, B: Check after 2\notherwise: Renew" + lastTimer);
    policies.add(
        mend + "in B from age 3: Renew\nin A, B: monitor\notherwise: Renew\nat age 7: Renew");
    policies.add(
        "in A, B, C: wait\notherwise: Renew\nevery 5: "
            + pick("Renew", ageing ? "Renew" : "Check"));
  }

  private void arrow(String ends, boolean probability, double most) {
    String value = number(most / 3, most);
    if (ageing && chance(0.6)) {
      value +=
          probability
              ? " * min(2, 0.4 + age / 5)"
              : " * " + pick("(0.3 + age / 4)", "5 * hazard(weibull(1.7, 5), age)");
    }
    lines.add(ends + (probability ? " probability " : " rate ") + value);
  }

  private void lifetime() {
    rates = true;
    lines.add(
        "lifetime "
            + pick(
                "weibull(" + number(0.8, 4) + ", 8)",
                "gamma(3, 2.5)",
                "lognormal(2, 0.4)",
                "normal(7, 3)",
                "gompertz(0.05, 0.35)",
                "1 + exponential(0.2)"));
    lines.add("running cost " + number(1, 3) + (chance(0.4) ? " + 0.4 * age" : ""));
    inspection("");
    if (repairs) {
      lines.add(
          "repair Mend { cost "
              + number(5, 15)
              + " takes "
              + duration()
              + delay()
              + (chance(0.4) ? " at most 2 times" : "")
              + " }");
      policies.add(
          "on failure: Mend\non failure: Renew\notherwise: "
              + pick("wait", "Check after 2")
              + "\nat age 9: Renew");
    }
    policies.add("on failure: Renew\notherwise: Check after 2");
  }

  private void wear() {
    boolean gamma = kind == Kind.GAMMA;
    String clock = (gamma ? !ageing : chance(0.6)) ? "age" : "age ^ " + pick("0.8", "1.3");
    lines.add(
        gamma
            ? "wear gamma(shape = "
                + number(1, 2)
                + " * "
                + clock
                + ", scale = "
                + number(0.6, 1.2)
                + ")"
            : "wear normal(mean = "
                + number(1.2, 2)
                + " * "
                + clock
                + ", sd = "
                + number(0.7, 1.4)
                + " * sqrt(age))");
    boolean falls = chance(0.25);
    lines.add(falls ? "starts at 12 fails at 2" : "fails at 10");
    if (chance(gamma ? 0.3 : 0.7)) {
      lines.add("levels 10");
    }
    lines.add("running cost " + number(1, 3) + (chance(0.4) ? " + 0.5 * level" : ""));
    inspection("");
    boolean tuned = repairs && !falls && chance(0.3);
    if (repairs) {
      lines.add(
          "repair Mend { "
              + (tuned ? "setting depth in [0.5, 3] " : "")
              + "to level "
              + (tuned
                  ? "depth"
                  : falls ? pick("10.5", "uniform(9, 12)") : pick("1.5", "uniform(0, 3)"))
              + " cost "
              + number(5, 20)
              + pick("", " + recovery", " + recovery + 20 / limit")
              + " takes "
              + duration()
              + delay()
              + (chance(0.2) ? " at most 2 times" : "")
              + " }");
    }
    IntFunction<String> within = wear -> falls ? "above " + (12 - wear) : "below " + wear;
    String mend = repairs ? within.apply(7) + (tuned ? ": Mend(depth = 1.2)\n" : ": Mend\n") : "";
    policies.add(
        within.apply(3)
            + ": Check after 2\n"
            + within.apply(5)
            + ": Check after 1\n"
            + mend
            + "otherwise: Renew"
            + lastTimer);
    policies.add(within.apply(5) + ": monitor\n" + mend + "otherwise: Renew" + lastTimer);
    policies.add(within.apply(6) + ": Check after 2\notherwise: Renew\nat age 5: Renew");
  }

  private void inspection(String readings) {
    String time =
        chance(0.25) ? " online takes " + pick("0.3", "1") : " takes " + number(0.005, 0.03);
    lines.add("inspect Check { cost " + varying(0.5, 3) + time + readings + " }");
  }

  private void failure() {
    hidden = chance(0.4);
    lines.add(
        "failure { cost "
            + number(40, 200)
            + " running cost "
            + number(80, 200)
            + (hidden ? " noticed " + pick("0", "0.6") : "")
            + (hidden && steps && chance(0.6) ? " noticed later 0.3" : "")
            + (steps && !rates && chance(0.3) ? " counted from step start" : "")
            + " }");
  }

  private void timers() {
    policies.add("at age 4: " + pick("Renew", "Check then Renew"));
    policies.add("every 4: " + (hidden ? "Check then Renew" : "Renew"));
  }

  private String varying(double low, double high) {
    String base = number(low, high);
    if (chance(0.5)) {
      return base;
    }
    return switch (kind) {
      case NORMAL, GAMMA -> base + " * (1 + abs(level) / 20)";
      case LIFETIME -> base + " * (if failed then 1.5 else 1)";
      default ->
          base + pick(" * by state { C: 1.2, F: 1.6, else: 1 }", ageing ? " * (1 + age / 20)" : "");
    };
  }

  private String duration() {
    if (lean) {
      return "0";
    }
    return pick(
        "0",
        number(0.02, 0.2),
        "(if failed then 0.3 else 0.05)",
        chance(0.5) ? "exponential(8)" : "0.02 + uniform(0, 0.2)");
  }

  private String delay() {
    return lean || chance(0.7) ? "" : " delay " + (steps ? "1" : "0.4") + pick("", "", " idle");
  }

  private boolean chance(double chance) {
    return random.nextDouble() < chance;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String number(double low, double high) {
    return Numerals.significant(low + (high - low) * random.nextDouble(), 3);
  }
}
