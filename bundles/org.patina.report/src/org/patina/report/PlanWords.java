package org.patina.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.patina.engine.forecast.Item;
import org.patina.fleet.Plan;
import org.patina.fleet.Task;

/** What a plan comes to, in sentences. */
public final class PlanWords {
  public static final String LEGEND =
      "The chance is that of having failed by the due date, or by today if that has passed; where nothing is planned, within a year."
          + " The cost of delay is the expected extra cost of acting a year later.";

  public static final String COMMONEST = "The commonest set has this policy.";

  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,15}(\\.\\d{1,20})?");

  private final PlanReport report;
  private final Plan plan;

  public PlanWords(PlanReport report) {
    this.report = report;
    plan = report.plan();
  }

  public String title() {
    return report.title().orElse(report.modelFile());
  }

  public long failed() {
    return plan.tasks().stream().filter(Task::failed).count();
  }

  public long overdue() {
    return plan.tasks().stream().filter(it -> it.overdue() && !it.failed()).count();
  }

  /** How many of the others are due in the first year. */
  public long dueSoon() {
    LocalDate end = plan.request().today().plusYears(1);
    return plan.tasks().stream()
        .filter(it -> !it.overdue() && !it.failed() && it.due().filter(end::isAfter).isPresent())
        .count();
  }

  public String work() {
    if (plan.tasks().isEmpty()) {
      return "No asset could be planned.";
    }
    return "On "
        + plan.request().today()
        + ", of "
        + count(plan.tasks().size(), "asset")
        + ", "
        + some(failed(), "has", "have")
        + " failed, "
        + some(overdue(), "is", "are")
        + " overdue and "
        + some(dueSoon(), "falls", "fall")
        + " due within a year.";
  }

  private static String some(long count, String one, String many) {
    return (count == 0 ? "none" : whole(count)) + " " + (count > 1 ? many : one);
  }

  public double total(Item item) {
    return plan.years().stream().mapToDouble(it -> expected(it, item)).sum();
  }

  public Optional<String> spend() {
    if (plan.tasks().isEmpty()) {
      return Optional.empty();
    }
    int years = plan.years().size();
    return Optional.of(
        "Expect to spend "
            + money(expected(plan.years().get(0), Item.SPEND))
            + " in the first year"
            + (years > 1 ? " and " + money(total(Item.SPEND)) + " over " + years + " years" : "")
            + (plan.budgeted().isPresent() ? ", if nothing is deferred." : "."));
  }

  public Optional<String> budget() {
    return plan.budgeted().filter(it -> !plan.tasks().isEmpty()).map(this::budget);
  }

  private String budget(Plan.Budgeted budgeted) {
    String budget = "budget of " + money(budgeted.budget()) + " a year";
    String deferring =
        count(budgeted.deferred(), "task")
            + ", at an expected extra cost of "
            + money(budgeted.cost());
    if (budgeted.isKept()) {
      return budgeted.deferred() == 0
          ? "The " + budget + " is enough: nothing needs to be deferred."
          : "To keep to the " + budget + ", defer " + deferring + ".";
    }
    List<Plan.BudgetYear> years = budgeted.years();
    int worst =
        IntStream.range(0, years.size())
            .boxed()
            .max(Comparator.comparingDouble(at -> excess(budgeted, years.get(at))))
            .orElseThrow();
    String name = name(plan.years().get(worst));
    long over = years.stream().filter(it -> !it.kept()).count();
    return "The "
        + budget
        + " cannot be kept: "
        + (over > 1 ? over + " years exceed it, " + name + " most, by " : name + " exceeds it by ")
        + money(excess(budgeted, years.get(worst)))
        + "."
        + (budgeted.deferred() == 0
            ? " No deferral helps."
            : " That is after deferring " + deferring + ".");
  }

  /** What the reader must know before trusting the totals. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    shortfall().ifPresent(warnings::add);
    warnings.addAll(report.register().warnings());
    return warnings;
  }

  public Optional<String> shortfall() {
    int rejected = report.rejected().size();
    return rejected == 0
        ? Optional.empty()
        : Optional.of(
            whole(rejected)
                + " of "
                + count(report.register().rows(), "row")
                + (rejected == 1 ? " is not planned, and counts" : " are not planned, and count")
                + " in no figure.");
  }

  public String basis(Plan.Basis basis) {
    return "`"
        + basis.component()
        + "`: "
        + count(basis.assets(), "asset")
        + " under `"
        + basis.result().name()
        + "` of study `"
        + basis.study()
        + "`"
        + (basis.parameterSets() > 1
            ? ", solved for each of " + whole(basis.parameterSets()) + " sets of parameters."
            : ".");
  }

  /** In the order of the work list. */
  public List<Task> deferred() {
    return plan.tasks().stream().filter(it -> it.deferredTo().isPresent()).toList();
  }

  public String money(double amount) {
    return (Figures.number(amount, 3) + " " + Printable.of(plan.currency())).strip();
  }

  public static String count(long count, String thing) {
    return whole(count) + " " + thing + (count == 1 ? "" : "s");
  }

  public static String whole(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  public static String inCurrency(Plan plan) {
    return plan.currency().isEmpty() ? "" : " (" + Printable.of(plan.currency()) + ")";
  }

  /** As in "2026", or "2026/27" for a year that does not start on 1 January. */
  public static String name(Plan.Year year) {
    int first = year.from().getYear();
    return first
        + (year.from().getDayOfYear() == 1
            ? ""
            : String.format(Locale.ROOT, "/%02d", (first + 1) % 100));
  }

  public static double expected(Plan.Year year, Item item) {
    return year.expected().getOrDefault(item, 0.0);
  }

  /** In any one year. */
  public static double most(Plan plan, Item item) {
    return plan.years().stream().mapToDouble(it -> Math.abs(expected(it, item))).max().orElse(0);
  }

  static double excess(Plan.Budgeted budgeted, Plan.BudgetYear year) {
    return year.kept() ? 0 : year.spend() - budgeted.budget();
  }

  static String status(Task task) {
    return task.failed()
        ? "failed"
        : task.overdue() ? "overdue" : task.due().isPresent() ? "planned" : "nothing due";
  }

  static boolean isNumber(String text) {
    return !text.isEmpty() && !Character.isLetter(text.charAt(0)) && NUMBER.matcher(text).matches();
  }
}
