package org.patina.cli;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;
import org.patina.fleet.Fleet;
import org.patina.fleet.Plan;
import org.patina.fleet.PlanRequest;
import org.patina.fleet.register.Register;
import org.patina.fleet.register.RegisterFile;
import org.patina.lang.value.ValueException;
import org.patina.report.PlanReport;
import org.patina.report.PlanWords;
import org.patina.report.Printable;
import org.patina.report.ProblemText;
import org.patina.study.PatinaModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code patina plan}. */
@Command(
    name = "plan",
    description = "Give each asset of a fleet its next action, and forecast the fleet's spend.")
final class PlanCommand implements Callable<Integer> {
  private static final int MOST_ECHOED = 10;

  private final Console console;

  @Spec private CommandSpec command;

  @Mixin private PlanRegisterOptions assets;

  @Option(
      names = "--today",
      paramLabel = "DATE",
      description = "The day to plan from, as 2026-01-31 (default: today).")
  private @Nullable String today;

  @Option(
      names = "--years",
      paramLabel = "N",
      description = "How many years to forecast (default: 10).")
  private int years = 10;

  @Option(
      names = "--budget",
      paramLabel = "AMOUNT",
      description = "The most to spend in a year. Says what to defer, and what that costs.")
  private @Nullable String budget;

  @Option(
      names = "--policy",
      paramLabel = "NAME",
      description = "This strategy or policy (default: the study's best).")
  private @Nullable String policy;

  @Mixin private PlanOutput output;

  @Mixin private StudyChoice studies;

  PlanCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (years < 1 || years > PlanRequest.MOST_YEARS) {
      throw studies.wrong("--years takes 1 to " + PlanRequest.MOST_YEARS + ".");
    }
    List<String> named = command.findOption("--study").getValue();
    var request =
        new PlanRequest(
            day(),
            years,
            amount(),
            named.stream().distinct().toList(),
            Optional.ofNullable(policy));
    output.check(assets.path(), budget != null, studies::wrong);
    // The fleet solves what its assets need, so here the model is only read and checked.
    return studies
        .solve(console, output.path(), (model, study) -> false)
        .flatMap(read -> plan(read, request))
        .map(this::deliver)
        .orElse(Exit.BAD_INPUT);
  }

  private LocalDate day() {
    if (today == null) {
      return LocalDate.now(ZoneId.systemDefault());
    }
    try {
      LocalDate day = LocalDate.parse(today);
      if (day.getYear() >= 1900 && day.getYear() <= 2200) {
        return day;
      }
    } catch (DateTimeParseException wrong) {
      // Told below.
    }
    throw studies.wrong(
        "--today "
            + today
            + " needs a date from 1900 to 2200 as year-month-day, such as 2026-01-31.");
  }

  private OptionalDouble amount() {
    if (budget == null) {
      return OptionalDouble.empty();
    }
    if (budget.matches("[1-9]\\d{0,2}\\.\\d{3}")) {
      throw studies.wrong(
          "--budget "
              + budget
              + " may be meant as thousands. Write "
              + budget.replace(".", "")
              + ", or "
              + budget
              + "0.");
    }
    if (!budget.matches("\\d{1,18}(\\.\\d+)?([eE][-+]?\\d{1,2})?")) {
      throw studies.wrong(
          "--budget "
              + budget
              + " needs a plain amount in the model's currency, with no commas, such as 250000.");
    }
    return OptionalDouble.of(Double.parseDouble(budget));
  }

  private Optional<PlanReport> plan(StudyOptions.Solved read, PlanRequest request) {
    PatinaModel model = read.model();
    read.report(console, model.problems());
    RegisterFile file =
        assets.file(PatinaModel.parameterNames(model.document()).orElse(List.of()), studies::wrong);
    boolean reading = false;
    try (ProgressLine line = ProgressLine.on(console)) {
      var fleet = new Fleet(model, request);
      reading = true;
      Register register =
          Register.read(
              file,
              model,
              request.studies(),
              fleet::add,
              share -> line.show("reading the assets: " + (int) (100 * share) + "%"));
      reading = false;
      Plan plan =
          fleet.plan(
              it ->
                  line.show(
                      it.doing().toLowerCase(Locale.ROOT)
                          + ": "
                          + PlanWords.whole(it.done())
                          + " of "
                          + PlanWords.whole(it.total())));
      return Optional.of(
          PlanReport.of(
              model.title(), String.valueOf(read.file().path().getFileName()), register, plan));
    } catch (Refusal refusal) {
      say(
          (reading ? assets.path() : read.file().path()).toString(),
          "error",
          refusal.reason(),
          reading ? "bad-table" : "no-answer");
    } catch (ValueException noValue) {
      Console.list(console.err(), read.file(), List.of(noValue.problem()));
    }
    return Optional.empty();
  }

  private int deliver(PlanReport report) {
    boolean delivered = output.deliver(report, console);
    String table = assets.path().toString();
    List<Plan.Rejected> rejected = report.rejected();
    if (!output.isOnScreen()) {
      report.register().warnings().forEach(it -> say(table, "warning", it, "unused-column"));
      if (report.plan().budgeted().filter(it -> !it.isKept()).isPresent()) {
        new PlanWords(report).budget().ifPresent(it -> say(table, "warning", it, "over-budget"));
      }
      rejected.stream()
          .limit(MOST_ECHOED)
          .forEach(it -> say(table + ":" + it.row(), "error", it.cause(), "bad-row"));
    }
    new PlanWords(report)
        .shortfall()
        .ifPresent(
            it ->
                say(
                    table,
                    "error",
                    it + (delivered ? " The plan gives the causes." : ""),
                    "rows-not-planned"));
    return delivered && rejected.isEmpty() ? Exit.OK : Exit.BAD_INPUT;
  }

  private void say(String place, String severity, String message, String code) {
    console.err().print(ProblemText.heading(place, severity, Printable.of(message), code));
    console.err().flush();
  }
}
