package org.patina.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patina.engine.forecast.Item;
import org.patina.fleet.Plan;
import org.patina.fleet.Task;

/** A plan's tables for people: few columns and few digits. */
public final class PlanTables {
  /** The alignment has a letter for each column: {@code l} for text, {@code r} for numbers. */
  public record Grid(String alignment, List<String> headings, List<List<String>> rows) {}

  /** Rows that are not planned, and why. */
  public record Fault(String rows, String cause) {}

  private record Column<T>(String heading, char alignment, Function<T, String> cell) {}

  private static final int LONGEST_NAME = 40;
  private static final int LISTED_ALONE = 20;
  private static final int MOST_CAUSES = 1000;

  private PlanTables() {}

  /** The top of the work list. */
  public static Grid tasks(Plan plan, int most) {
    List<Task> tasks = plan.tasks().stream().limit(most).toList();
    List<Column<Task>> columns = naming(plan, it -> it.deferredTo().isPresent() ? "*" : "");
    columns.add(new Column<>("Due", 'r', PlanTables::due));
    columns.add(
        new Column<>(
            "Chance of failing", 'r', it -> it.failed() ? "failed" : chance(it.failureChance())));
    columns.add(
        new Column<>(
            "A year later", 'r', it -> it.failed() ? "" : chance(it.failureChanceIfPutOff())));
    double largest = largest(tasks, it -> Math.max(it.cost(), it.costOfDelay().orElse(0)));
    columns.add(
        new Column<>("Cost", 'r', it -> it.due().isEmpty() ? "" : amount(it.cost(), largest)));
    columns.add(
        new Column<>(
            "Cost of delay",
            'r',
            it ->
                it.costOfDelay().isEmpty() ? "" : amount(it.costOfDelay().getAsDouble(), largest)));
    return grid(columns, tasks);
  }

  /** What the columns and marks of that list mean. */
  public static String legend(Plan plan, int most) {
    boolean marked = plan.tasks().stream().limit(most).anyMatch(it -> it.deferredTo().isPresent());
    return PlanWords.LEGEND + (marked ? " A star marks what the budget defers." : "");
  }

  public static Grid deferred(Plan plan, List<Task> tasks) {
    List<Column<Task>> columns = naming(plan, it -> "");
    columns.add(new Column<>("Due", 'r', PlanTables::due));
    columns.add(new Column<>("Deferred to", 'r', PlanTables::deferredTo));
    double largest = largest(tasks, it -> Math.max(it.cost(), it.costOfDeferral()));
    columns.add(new Column<>("Cost", 'r', it -> amount(it.cost(), largest)));
    columns.add(new Column<>("Cost of deferral", 'r', it -> amount(it.costOfDeferral(), largest)));
    return grid(columns, tasks);
  }

  private static List<Column<Task>> naming(Plan plan, Function<Task, String> mark) {
    List<Column<Task>> columns = new ArrayList<>();
    columns.add(new Column<>("Asset", 'l', it -> name(it.asset())));
    if (plan.bases().size() > 1) {
      columns.add(new Column<>("Component", 'l', Task::component));
    }
    columns.add(new Column<>("Condition", 'l', it -> name(it.condition())));
    columns.add(
        new Column<>(
            "Action",
            'l',
            it -> (it.action().isEmpty() ? it.kind().key() : it.action()) + mark.apply(it)));
    return columns;
  }

  private static String due(Task task) {
    return task.due().map(it -> (task.overdue() ? "overdue " : "") + it).orElse("");
  }

  private static String deferredTo(Task task) {
    return task.deferredTo().map(Object::toString).orElse("");
  }

  /** With a last row of totals, if there are several years. */
  public static Grid years(Plan plan) {
    List<Column<List<Plan.Year>>> columns = new ArrayList<>();
    columns.add(new Column<>("Year", 'l', it -> it.size() > 1 ? "All" : PlanWords.name(it.get(0))));
    for (Item item : Item.values()) {
      double most = PlanWords.most(plan, item);
      if (item == Item.SPEND || (Item.COUNTS.contains(item) && most > 0)) {
        columns.add(
            new Column<>(
                ForecastWords.label(item) + (item == Item.SPEND ? PlanWords.inCurrency(plan) : ""),
                'r',
                years ->
                    amount(
                        years.stream().mapToDouble(it -> PlanWords.expected(it, item)).sum(),
                        most)));
      }
    }
    Stream<List<Plan.Year>> all = Stream.of(plan.years()).filter(it -> it.size() > 1);
    return grid(columns, Stream.concat(plan.years().stream().map(List::of), all).toList());
  }

  public static Grid budget(Plan plan, Plan.Budgeted budgeted) {
    List<Plan.BudgetYear> years = budgeted.years();
    double most = largest(years, Plan.BudgetYear::wanted);
    List<Column<Integer>> columns = new ArrayList<>();
    columns.add(new Column<>("Year", 'l', at -> PlanWords.name(plan.years().get(at))));
    columns.add(new Column<>("Wanted", 'r', at -> amount(years.get(at).wanted(), most)));
    columns.add(
        new Column<>("Tasks deferred", 'r', at -> PlanWords.whole(years.get(at).deferred())));
    columns.add(new Column<>("Spend", 'r', at -> amount(years.get(at).spend(), most)));
    columns.add(new Column<>("Cost of deferral", 'r', at -> amount(years.get(at).cost(), most)));
    if (!budgeted.isKept()) {
      columns.add(
          new Column<>(
              "Over budget by",
              'r',
              at ->
                  years.get(at).kept()
                      ? ""
                      : amount(PlanWords.excess(budgeted, years.get(at)), most)));
    }
    return grid(columns, IntStream.range(0, years.size()).boxed().toList());
  }

  /** Every row that is not planned. Where they are many, those with one cause stand together. */
  public static List<Fault> faults(List<Plan.Rejected> rejected) {
    if (rejected.size() <= LISTED_ALONE) {
      return rejected.stream().map(it -> new Fault(rows(List.of(it)), it.cause())).toList();
    }
    Map<String, List<Plan.Rejected>> byCause = new LinkedHashMap<>();
    for (Plan.Rejected row : rejected) {
      String cause =
          byCause.size() < MOST_CAUSES || byCause.containsKey(row.cause())
              ? row.cause()
              : "Still other causes. A plan in xlsx, CSV or JSON gives each.";
      byCause.computeIfAbsent(cause, unused -> new ArrayList<>()).add(row);
    }
    return byCause.entrySet().stream()
        .map(it -> new Fault(rows(it.getValue()), it.getKey()))
        .toList();
  }

  private static String rows(List<Plan.Rejected> rows) {
    if (rows.size() == 1) {
      Plan.Rejected only = rows.get(0);
      return "Row " + only.row() + (only.asset().isEmpty() ? "" : " (" + name(only.asset()) + ")");
    }
    List<String> runs = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < rows.size(); at++) {
      if (at + 1 == rows.size() || rows.get(at + 1).row() > rows.get(at).row() + 1) {
        runs.add((start == at ? "" : rows.get(start).row() + " to ") + rows.get(at).row());
        start = at + 1;
      }
    }
    return "Rows " + String.join(", ", runs);
  }

  /** Long names tend to differ at either end, so the middle gives way. */
  private static String name(String users) {
    String line = Printable.of(users.replaceAll("\\s+", " "));
    return line.codePointCount(0, line.length()) <= LONGEST_NAME
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_NAME / 2 - 3))
            + "..."
            + line.substring(line.offsetByCodePoints(line.length(), -LONGEST_NAME / 2));
  }

  private static String chance(double chance) {
    if (chance > 0 && chance < 0.0005) {
      return "<0.1%";
    }
    return chance < 1 && chance >= 0.9995
        ? ">99.9%"
        : String.format(Locale.ROOT, "%.1f%%", 100 * chance);
  }

  /** With as many decimals as the largest of its column needs. */
  private static String amount(double value, double largest) {
    int decimals =
        largest == 0 ? 0 : Math.min(8, Math.max(0, 2 - (int) Math.floor(Math.log10(largest))));
    double shown = Math.abs(value) * Math.pow(10, decimals) < 0.5 ? 0 : value;
    return String.format(Locale.ROOT, "%,." + decimals + "f", shown);
  }

  private static <T> double largest(List<T> rows, ToDoubleFunction<T> value) {
    return rows.stream().mapToDouble(value).map(Math::abs).max().orElse(0);
  }

  private static <T> Grid grid(List<Column<T>> columns, List<T> rows) {
    StringBuilder alignment = new StringBuilder();
    columns.forEach(it -> alignment.append(it.alignment));
    return new Grid(
        alignment.toString(),
        columns.stream().map(Column::heading).toList(),
        rows.stream().map(row -> columns.stream().map(it -> it.cell.apply(row)).toList()).toList());
  }
}
