package org.patina.study;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.patina.engine.Numerals;

/** A seeded model of a system, as text, with a study of the best policy and of a user's. */
final class RandomPlant {
  private final SplittableRandom random;
  private final List<String> lines = new ArrayList<>(List.of("time unit year"));
  private final List<String> parts = new ArrayList<>();
  private final List<String> rules = new ArrayList<>();

  private RandomPlant(int seed) {
    random = new SplittableRandom(seed);
  }

  /** A {@code large} one has too many joint states to be solved exactly. */
  static String text(int seed, boolean large) {
    var plant = new RandomPlant(seed);
    String step = plant.pick("0.25", "0.5", "1");
    int kinds = large ? 3 : 1 + plant.random.nextInt(2);
    for (int kind = 0; kind < kinds; kind++) {
      boolean repairs = plant.component("K" + kind, step);
      for (int part = plant.random.nextInt(2); part < 2; part++) {
        int count = large ? 9 + plant.random.nextInt(12) : 1 + plant.random.nextInt(1 + part * 3);
        plant.part("P" + kind + part, "K" + kind, count, repairs);
      }
    }
    return """
        %s
        system Plant { %s setup cost %s }
        study Plan of Plant {
          %s
          strategy grouped_maintenance
          policy Mine {
        %s
          }
        }
        """
        .formatted(
            String.join("\n", plant.lines),
            String.join(" ", plant.parts),
            plant.number(5, 200),
            seed % 2 == 0 ? "minimize average cost" : "minimize discounted cost at 12% per year",
            String.join("\n", plant.rules));
  }

  private boolean component(String name, String step) {
    boolean rates = chance(0.4);
    lines.add("component " + name + " { step " + step);
    lines.add("state A { running cost " + number(0, 2) + " }");
    lines.add("state B { running cost " + number(2, 12) + " }");
    lines.add("state C { running cost " + number(8, 30) + " }");
    lines.add("failed state F");
    for (String ends : List.of("A -> B", "B -> C", "C -> F")) {
      lines.add(ends + (rates && chance(0.7) ? " rate " : " probability ") + number(0.08, 0.5));
    }
    for (String ends : List.of("A -> F", "B -> F", "B -> A", "A -> C")) {
      if (chance(0.4)) {
        lines.add(ends + (rates && chance(0.7) ? " rate " : " probability ") + number(0.01, 0.1));
      }
    }
    lines.add(
        "failure { cost %s running cost %s %s }"
            .formatted(
                number(20, 200),
                number(30, 150),
                !rates && chance(0.3) ? "counted from step start" : ""));
    lines.add("replace Renew { cost " + number(20, 60) + " * by state { F: 1.5, else: 1 } }");
    boolean repairs = chance(0.6);
    if (repairs) {
      lines.add(
          "repair Mend { from B, C, F to %s cost %s }"
              .formatted(
                  pick("A", "{ A: 0.7, B: 0.3 }", "{ A: 0.5, B: 0.3, C: 0.2 }"), number(5, 30)));
    }
    lines.add("}");
    return repairs;
  }

  private void part(String name, String kind, int count, boolean repairs) {
    parts.add("part " + name + ": " + (count == 1 ? "" : count + " of ") + kind);
    String other = parts.get(random.nextInt(parts.size())).split("[ :]", -1)[1];
    String fix = repairs ? "Mend" : "Renew";
    rules.add(name + " in F: " + pick(fix, "Renew"));
    if (chance(0.5)) {
      String test = pick("at least 1 ", "at most 0 ", "exactly 1 ", "");
      rules.add(name + " in C if " + test + other + " in B, C: " + fix);
    }
    if (chance(0.3)) {
      rules.add(name + " in B when stopped if at least 1 " + other + " in A: wait");
    }
    if (chance(0.7)) {
      rules.add(name + " in " + pick("C", "B, C") + " when stopped: " + pick(fix, "Renew"));
    }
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
