package org.patina.lang.ide;

/** The help on the words of the language. */
final class HelpLines {
  /**
   * Each line is a key, an equals sign and the help. A keyword's key is its phrase; with a class of
   * the metamodel before it, the line holds only there.
   */
  static final String ALL =
      """
      model = The title of the model, for the output.
      currency = The name of the money, for the output. Nothing is converted.
      time unit = The unit of every time, rate and running cost. `hour`, `day`, `week`, `month` and `year` convert into each other.
      param = A named number that any formula can use, and any study can change.
      Parameter.in = The lowest and highest value that you think possible.
      def = A function of your own.
      component = Something that wears out, with the actions that keep it going.
      system = Parts that wear independently, and share the cost of a stop.
      part = One unit of a component with states, or several, as in `part Idlers: 8 of Roller`.
      Part.of = So many identical units of this component.
      setup cost = Paid once in any step in which some part is repaired or replaced.
      study = A question about a component or a system: what to optimise, and which policies to compare.
      of = The component that this is about.
      Study.of = The component or system that this is about.

      state = A working condition. The first one is new.
      failed state = A condition in which the component is out of order.
      rate = How often this move happens, per unit of time. It may depend on `age`.
      probability = The chance of this move at the end of each step. It may depend on `age`.
      wear = The law of the wear since new, at each `age`: `gamma` or `normal`.
      starts at = The measure when new. Above `fails at`, the measure falls as the component wears.
      fails at = The measure at which the component fails.
      Component.levels = Cuts the way from new to failure into equal levels, which is all that an inspection tells.
      lifetime = The law of the age at which the component fails.
      step = Puts decisions on a grid of this length. Without it, time is continuous.
      used = How much the component runs in a calendar period, for interest and yearly figures.
      running cost = The cost of each unit of time in operation.
      State.running cost = The cost of each unit of time in this state, in place of the component's.
      Failure.running cost = The cost of each unit of time failed and not yet stopped.
      downtime cost = The cost of each unit of time stopped for an action.
      monitoring cost = The cost of each unit of time under `monitor`.
      failure = What a failure costs, and whether it shows.
      Failure.cost = Paid once for each failure, on top of the action that puts it right.
      noticed = The chance that a failure shows at once. Unless given, it is 1.
      noticed later = The chance that a hidden failure shows at the end of each later step.
      counted from step start = The step in which the component fails counts as failed.

      inspect = An action that reveals the condition, and any hidden failure.
      repair = An action that improves the condition. The age goes on.
      replace = An action that makes the component new.
      cost = What the action costs each time.
      takes = How long the component is stopped: a time, or a law.
      online = The component runs on during the inspection.
      signals = What the inspection reports in place of the state.
      reads = The chance of each signal in this state.
      from = The states in which the action is allowed.
      delay = The lead time before the work starts. The component runs on meanwhile.
      idle = The component is stopped during the lead time.
      Repair.to = The state that the repair leads to, or several with their chances.
      to level = The wear that is left after the repair: a number, or a law.
      setting = A value of the repair for strategies to tune.
      Setting.in = The lowest and highest value of the setting.
      at most = How often the repair may be done between two replacements.
      times = How often the repair may be done between two replacements.
      time = How often the repair may be done between two replacements.

      minimize average cost = Seeks the lowest long-run cost per unit of time.
      minimize discounted cost = Seeks the lowest present value of all costs from new.
      minimize total cost over = Seeks the lowest expected cost from new up to this horizon, a whole number of steps.
      at the end cost = What the condition at the horizon costs.
      maximize availability = Seeks the highest long-run share of time working.
      Interest.at = The interest, as in `at 5% per year`.
      with = Gives parameters other values in this study.
      choose = Solves for each listed value of a parameter, and keeps the best.
      Choice.from = The values to try.
      require = A bound on an indicator. Each strategy gives its best policy that meets it, or else the closest.
      strategy = Searches one family of policies for its best.
      policy = Rules of your own, to be priced. The first rule that matches wins.

      @solved = Marks a policy that a strategy found. Delete this line to make the policy your own.
      Solved.strategy = The strategy that found this policy.
      Solved.choose = The value that was chosen for a parameter.
      set = The value that a parameter was set to.
      value = The value of the objective under this policy.
      inputs = A fingerprint of what was solved, which tells when the policy is stale.

      InStates.in = A rule for these states.
      InLevels.in = A rule for these levels of wear.
      level = A level of wear, counted from 1.
      levels = Levels of wear, counted from 1, as in `levels 1 to 14, 17`.
      LevelRange.to = The last level of the range.
      below = A rule for a working component whose measure is below this.
      above = A rule for a working component whose measure is above this.
      on failure = A rule for any failed condition.
      on signal = A rule for just after an inspection that gave one of these signals.
      when chance of = A rule for when these states together are this likely, given the signals so far.
      when expected = A rule for when a score `by state` has this mean, given the signals so far.
      otherwise = A rule for everything else, failures included.
      from age = The rule holds from this age on.
      ConditionRule.after = The rule holds once a repair has been done so often in this life.
      ConditionRule.with = The rule holds with so many steps left before the horizon. The last step has 1.
      ConditionRule.to = The most steps left with which the rule holds.
      steps = Counted to the horizon. The last step has 1 left.
      ConditionRule.step = Counted to the horizon. The last step has 1 left.
      left = Counted to the horizon. The last step has 1 left.
      PartRule.in = A rule for each unit of these parts that is found in one of these states.
      PartRule.when = The rule holds only in a step in which another rule stops the system anyway.
      when stopped = The rule holds only in a step in which another rule stops the system anyway.
      PartRule.if = The rule holds only if the states found pass this test.
      PartRule.and = A further test that must hold.
      PartTest.in = Counts the units of these parts in these states. With no number, all must be in them.
      PartTest.at = `at least` or `at most` so many units are in the listed states.
      least = So many units or more are in the listed states.
      most = So many units or fewer are in the listed states.
      exactly = Just so many units are in the listed states.
      after = Run for this long first.
      at age = A timer that fires once in each life.
      every = A timer that fires at each multiple on the calendar, whatever the age.
      wait = Run until a failure shows.
      monitor = Run until the condition changes, or for one step.
      Perform.then = The action that follows at once.

      data = A table of inspections or lifetimes, from which `patina fit` estimates parameters.
      file = The CSV or xlsx file that holds the records, relative to this file.
      sheet = The sheet of the workbook that holds the records.
      decimal = Whether the table's numbers have a decimal `point` or `comma`.
      point = 1,250 is above a thousand, and 1.250 is below two.
      comma = 1.250 is above a thousand, and 1,250 is below two.
      dates start with = Whether 03/04/05 starts with the `day`, the `month` or the `year`.
      DateOrder.day = 03/04/05 is 3 April 2005.
      DateOrder.month = 03/04/05 is 4 March 2005.
      DateOrder.year = 03/04/05 is 5 April 2003.
      columns = The heading of each column.
      YearColumns.years = The table has one row for each asset, and its condition in one column for each year.
      YearColumns.to = The last year that has a column.
      ages in = The unit of the ages in the table. Unless given, it is the model's.
      missing = The cells that stand for no value, beside empty ones.
      codes = The state or signal that each entry stands for.
      ranges = The state or signal that each range of a numeric index stands for.
      Band.to = The top of the range. An end that two ranges share belongs to the higher one.
      failure times = Whether a failed row gives the time of the failure. Unless given, it does where failures show at once.
      exact = A failed row gives the time of the failure.
      unknown = A failed row gives the time of the visit that found the failure.
      split at repairs = Starts a new history where the condition improves and the component has no way to.
      fit = The parameters to estimate. Their values are the starting guess.

      by state = A value for each state; `else` covers those that are not listed.
      ByState.else = The value in all other states.
      if = Chooses between two values: `if` a condition `then` one `else` the other.
      then = The value if the condition holds.
      else = The value if the condition does not hold.
      and = True if both sides are.
      or = True if either side is.
      not = Turns true into false, and false into true.
      per = Converts the product before it to the model's unit of time.
      Usage.per = The calendar period.
      Interest.per = The period of the interest.

      indicator.availability = The share of time working.
      indicator.average_cost = All costs, per unit of time.
      indicator.running_cost = The cost of running, per unit of time.
      indicator.inspection_cost = The cost of inspections, per unit of time.
      indicator.repair_cost = The cost of repairs, per unit of time.
      indicator.replacement_cost = The cost of replacements, per unit of time.
      indicator.failure_cost = The cost of failures, per unit of time.
      indicator.downtime_cost = The cost of being stopped, per unit of time.
      indicator.failure_rate = Failures per unit of time; in a system, of all units together.
      indicator.cycle_length = The mean time from one replacement to the next.
      indicator.expected_life = The mean age at replacement.
      indicator.uptime = The mean time working between two replacements.
      indicator.inspections = The mean number of inspections between two replacements, or up to the horizon.
      indicator.failure_chance = The chance of a failure between two replacements, or up to the horizon.

      variable.age = The time in service since the last replacement.
      variable.level = The wear found, on your own scale.
      variable.recovery = The wear that the repair removes.
      variable.failed = Whether the component has failed.
      variable.limit = The lowest level at which the policy repairs or replaces.
      variable.state = A value for each state.

      function.min = The smallest of two or more numbers.
      function.max = The largest of two or more numbers.
      function.abs = A number without its sign.
      function.sqrt = The square root.
      function.exp = e to the power of a number.
      function.ln = The natural logarithm.
      function.cdf = The chance that a law gives at most `x`.
      function.hazard = The failure rate at `t` of something that has lasted until then.
      function.weibull = A law of lifetimes. With a `shape` above 1 it wears out; 63% fail by the age `scale`.
      function.exponential = A law with a constant failure rate.
      function.gamma = A law with the mean `shape * scale`. As wear, it only grows.
      function.lognormal = A law whose logarithm is normal, with mean `mu` and standard deviation `sigma`.
      function.normal = The bell curve, with its mean and standard deviation.
      function.gompertz = A law of lifetimes whose failure rate grows exponentially.
      function.uniform = A law under which all values from `low` to `high` are equally likely.
      function.poisson = A law of counts: 0, 1, 2 and so on.
      """;

  private HelpLines() {}
}
