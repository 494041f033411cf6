package org.patina.fleet;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patina.engine.forecast.Item;
import org.patina.study.Result;
import org.patina.study.Terms;

/**
 * A fleet's work list, and what to expect of it.
 *
 * @param tasks known failures first, then what is overdue, then the rest by the year in which it is
 *     due; within each, the costliest to put off first
 * @param years if every asset follows its policy
 * @param spendError the most by which a running total of the spend may be off
 * @param rejected by row
 * @param notes what was assumed or is doubtful, in sentences
 */
public record Plan(
    PlanRequest request,
    String currency,
    List<Basis> bases,
    List<Task> tasks,
    List<Year> years,
    double spendError,
    Optional<Budgeted> budgeted,
    List<Rejected> rejected,
    List<String> notes) {
  /**
   * What the assets of one component follow.
   *
   * @param result for the set of parameters that most of them have
   * @param parameterSets how many were solved
   */
  public record Basis(
      String component, String study, Terms terms, Result result, int assets, int parameterSets) {}

  /**
   * One year, counted from today.
   *
   * @param expected every count and cost, and the spend
   * @param tasksDue how many of the listed tasks fall in it; the first year has the overdue ones
   */
  public record Year(LocalDate from, LocalDate to, Map<Item, Double> expected, int tasksDue) {}

  /**
   * What a budget changes. The tasks say which of them are deferred.
   *
   * @param cost the expected extra cost of all deferrals
   */
  public record Budgeted(double budget, List<BudgetYear> years, int deferred, double cost) {
    public boolean isKept() {
      return years.stream().allMatch(BudgetYear::kept);
    }
  }

  /**
   * One year under a budget.
   *
   * @param wanted the expected spend, with what earlier years have deferred
   * @param spend what is left of it after its own deferrals
   * @param deferred how many tasks move on to the next year
   * @param cost the expected extra cost of that
   */
  public record BudgetYear(double wanted, double spend, int deferred, double cost, boolean kept) {}

  /** An asset that could not be planned. The cause is in sentences, with the fix. */
  public record Rejected(int row, String asset, String cause) {}
}
