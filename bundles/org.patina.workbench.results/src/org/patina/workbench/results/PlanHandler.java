package org.patina.workbench.results;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;
import org.patina.dossier.plan.PlanPage;
import org.patina.fleet.Fleet;
import org.patina.fleet.Plan;
import org.patina.fleet.PlanRequest;
import org.patina.fleet.register.Register;
import org.patina.fleet.register.RegisterFile;
import org.patina.installed.InstalledStrategies;
import org.patina.lang.Language;
import org.patina.report.PlanReport;
import org.patina.report.PlanWords;
import org.patina.study.PatinaModel;
import org.patina.table.Conventions;
import org.patina.workbench.OpenModel;
import org.patina.workbench.SaveDialog;

/** Plans a fleet by the model in front, as {@code patina plan} does with no options. */
public final class PlanHandler extends AbstractHandler {
  private static final String TITLE = "Plan a Fleet";
  private static final int YEARS = 10;
  private static final int LISTED_TASKS = 100;

  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
    Shell shell = page.getWorkbenchWindow().getShell();
    OpenModel.in(page.getActiveEditor())
        .ifPresent(model -> ResultsView.afterCommit(page, () -> start(shell, model)));
    return null;
  }

  private static void start(Shell shell, OpenModel model) {
    if (!model.isClosed()) {
      model.afterChanges(
          () ->
              model.ask(reading -> Survey.of(reading, false), survey -> ask(shell, model, survey)));
    }
  }

  private static void ask(Shell shell, OpenModel model, Survey survey) {
    var publisher = new Publisher(shell, Results.of(model), TITLE, "plan");
    Optional<Path> table =
        publisher.accepts(survey) ? table(shell, model.path()) : Optional.empty();
    // Under the table's name, it does not take the place of the model's report.
    Optional<Path> file =
        table.flatMap(it -> SaveDialog.ask(shell, TITLE + ": Save the Plan", it, List.of("html")));
    if (file.isEmpty()) {
      return;
    }
    var shortfall = new AtomicReference<String>();
    boolean written =
        publisher.publish(
            file.get(),
            doing -> {
              PlanReport report = plan(survey.text(), model.path(), table.orElseThrow(), doing);
              new PlanWords(report).shortfall().ifPresent(shortfall::set);
              return PlanPage.html(report, LISTED_TASKS);
            });
    if (written && shortfall.get() != null) {
      MessageDialog.openWarning(shell, TITLE, shortfall.get() + " The plan gives the causes.");
    }
  }

  private static Optional<Path> table(Shell shell, Path model) {
    var dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText(TITLE + ": Choose the Table of Assets");
    dialog.setFilterPath(String.valueOf(model.toAbsolutePath().getParent()));
    dialog.setFilterNames(
        new String[] {"Tables with the columns asset, condition and date", "All files"});
    dialog.setFilterExtensions(new String[] {"*.csv;*.xlsx;*.CSV;*.XLSX", "*"});
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  private static PlanReport plan(String text, Path file, Path table, Consumer<String> doing) {
    var model =
        PatinaModel.of(Language.parse(text), InstalledStrategies.get().strategies(), Map.of());
    var fleet = new Fleet(model, PlanRequest.of(LocalDate.now(ZoneId.systemDefault()), YEARS));
    Register register =
        Register.read(
            new RegisterFile(table, Conventions.NONE, Map.of(), List.of()),
            model,
            List.of(),
            fleet::add,
            share -> doing.accept("Reading the assets: " + (int) (100 * share) + "%"));
    Plan plan =
        fleet.plan(
            it ->
                doing.accept(
                    it.doing()
                        + ": "
                        + PlanWords.whole(it.done())
                        + " of "
                        + PlanWords.whole(it.total())));
    return PlanReport.of(model.title(), String.valueOf(file.getFileName()), register, plan);
  }
}
