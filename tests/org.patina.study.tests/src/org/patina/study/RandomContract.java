package org.patina.study;

import java.util.List;
import java.util.SplittableRandom;

/**
 * A {@link RandomModel} under a horizon, as text, with a study of each strategy and of policies.
 */
final class RandomContract {
  private RandomContract() {}

  static String text(int seed) {
    var model = new RandomModel(seed);
    var random = new SplittableRandom(seed);
    String component = model.component();
    String end =
        component.contains("state A")
            ? "by state { A: -20, B: 0, C: 25, else: 90 }"
            : component.contains("lifetime")
                ? "if failed then 90 else 3 * age"
                : "if failed then 90 else 4 * level";
    String goal =
        "minimize total cost over %d years %s %s\n"
            .formatted(
                3 + random.nextInt(6),
                random.nextBoolean() ? "at 8% per year" : "",
                random.nextInt(3) > 0 ? "at the end cost " + end : "");
    var own = new StringBuilder(goal);
    List<String> policies = model.policies();
    for (int at = 0; at < policies.size(); at++) {
      String rules = policies.get(at);
      if (rules.startsWith("in A: Check") || rules.contains("in A, B: monitor")) {
        rules = "in B, C with 1 to 3 steps left: wait\n" + rules;
      }
      own.append("policy P%d {\n%s\n}\n".formatted(at, rules));
    }
    return Studies.model(component.startsWith("step") ? component : "step 1\n" + component, goal)
        + "study Own of Unit {\n"
        + own
        + "}\n";
  }
}
