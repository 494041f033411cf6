package org.patina.editing;

/** What can be typed into a slot. */
enum Shape {
  FORMULA("a number or a formula, such as `2.5` or `2 * price`"),
  LAW("a law, such as `weibull(shape = 2.5, scale = 1000)`"),
  COUNT("a whole number, a parameter, or a formula in brackets"),
  WORD("one word"),
  NAMES("names with commas between them, such as `Low, High`"),
  TEXT("one line of text"),
  TICK("`" + Gestures.TICKED + "`, or nothing"),
  RANGE("the lowest and the highest value, such as `10, 50`"),
  NUMBERS("numbers with commas between them, such as `0.3, 0.7`"),
  OUTCOMES("a state, or states with their chances, such as `New: 0.6, Worn: 0.4`"),
  USAGE("an amount for each period, such as `4000 hours per year`"),
  INTEREST("a percentage for each period, such as `5% per year`"),
  OBJECTIVE("an objective, such as `minimize average cost`"),
  REQUIREMENT("a bound on an indicator, such as `availability >= 0.99`"),
  COMPARISON("`<=` or `>=`"),
  TESTS("tests with `and` between them, such as `Belt in Frayed and at least 2 Idlers in Worn`"),
  STEPS("a number of steps or a range, such as `1 to 3`"),
  LEVELS("levels, such as `1 to 14, 17`"),
  CONDITION("a condition, such as `in Worn`, `above 7` or `at age 100`"),
  DECISION("a decision, such as `wait` or `Check after 30`");

  /** Fits after "Type". */
  final String description;

  Shape(String description) {
    this.description = description;
  }
}
