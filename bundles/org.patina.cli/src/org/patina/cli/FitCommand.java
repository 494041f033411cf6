package org.patina.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.patina.dossier.fit.FitStoring;
import org.patina.dossier.fit.FitWords;
import org.patina.dossier.fit.Fits;
import org.patina.engine.Names;
import org.patina.engine.Refusal;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.file.FileException;
import org.patina.lang.file.ModelFile;
import org.patina.lang.problem.Lines;
import org.patina.lang.problem.Problem;
import org.patina.lang.value.Mistake;
import org.patina.model.Dataset;
import org.patina.records.FitResult;
import org.patina.records.Fitting;
import org.patina.report.Ranking;
import org.patina.study.PatinaModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code patina fit}. */
@Command(name = "fit", description = "Estimate a model's parameters from inspection records.")
final class FitCommand implements Callable<Integer> {
  private final Console console;

  @Spec private CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "A .patina file with a data block.")
  private Path path;

  @Option(
      names = "--write",
      description = "Store each estimate and its 95%% interval in its param line.")
  private boolean write;

  @Option(names = "--data", paramLabel = "NAME", description = "Only this data block.")
  private List<String> wanted = new ArrayList<>();

  @Option(
      names = "--split-at-repairs",
      description =
          "Start a new history wherever the condition improves and the model has no way to.")
  private boolean splitAtRepairs;

  @Mixin private Settings settings;
  @Mixin private PluginOptions plugins;

  @Mixin private FormatOption format;

  @Mixin private OutputOption output;

  FitCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Path target = output.file();
    if (target != null && OutputFile.wouldReplaceModel(target, path)) {
      throw wrong(
          "-o "
              + target
              + " would put results in place of a model. Name another file; `fit --write` stores estimates in a model.");
    }
    Strategies strategies = plugins.strategies(console);
    return console.read(path).map(file -> fit(file, strategies)).orElse(Exit.BAD_INPUT);
  }

  private int fit(ModelFile file, Strategies strategies) {
    Document document = Language.parse(file.text());
    PatinaModel model = PatinaModel.of(document, strategies, settings.valuesFor(document));
    // Policies play no part in a fit, and a starting guess from --set would make them look stale.
    List<Problem> checked =
        model.problems().stream()
            .filter(it -> !it.code().equals(Mistake.STALE_POLICY.code()))
            .toList();
    if (model.hasErrors() || Fitting.names(model).isEmpty()) {
      Console.list(console.err(), file, checked);
      if (!model.hasErrors()) {
        console.error(
            path,
            "There are no records to fit. Add a block such as `data Visits of Pump { file \"visits.csv\" columns(asset = \"Tag\", age = \"Age\", condition = \"Grade\") fit onset }`.",
            "no-data");
      }
      return Exit.BAD_INPUT;
    }
    spareTables(model);
    List<String> names = names(model);
    Fits fits;
    try (ProgressLine progress = ProgressLine.on(console)) {
      fits =
          Fits.of(model, path, names, splitAtRepairs, doing -> progress.show("fitting " + doing));
    }
    List<FitResult> results = fits.results();
    boolean delivered = deliver(model, results);
    Stream<Problem> met = results.stream().flatMap(it -> it.problems().stream());
    Console.list(console.err(), file, Stream.concat(checked.stream(), met).distinct().toList());
    boolean stored = !write || store(file, model, results);
    if (!fits.bugs().isEmpty()) {
      throw new IllegalStateException(
          "A fit is missing: " + fits.bugs().get(0), fits.bugs().get(0));
    }
    return delivered && stored && results.stream().noneMatch(FitResult::hasErrors)
        ? Exit.OK
        : Exit.BAD_INPUT;
  }

  private List<String> names(PatinaModel model) {
    List<String> known = Fitting.names(model);
    for (String name : wanted) {
      if (!known.contains(name)) {
        throw wrong("--data: " + Unknown.message("data block", name, known));
      }
    }
    return wanted.isEmpty() ? known : wanted;
  }

  /** Results as CSV are easily given the name of the records. */
  private void spareTables(PatinaModel model) {
    Path target = output.file();
    for (Dataset data : model.document().model().orElseThrow().getDatasets()) {
      if (target != null && isTable(target, data)) {
        throw wrong(
            "-o "
                + target
                + " would put results in place of the records of `"
                + data.getName()
                + "`. Name another file.");
      }
    }
  }

  private boolean isTable(Path file, Dataset data) {
    try {
      return Files.isSameFile(file, path.resolveSibling(data.getFile().replace('\\', '/')));
    } catch (IOException | InvalidPathException missing) {
      return false;
    }
  }

  private boolean deliver(PatinaModel model, List<FitResult> results) {
    String unit = FitWords.timeUnit(model);
    String report =
        switch (format.chosen()) {
          case TEXT -> FitText.of(model.title(), unit, results);
          case JSON -> FitJson.of(model.title(), unit, results, new Lines(model.document().text()));
          case CSV -> FitCsv.of(unit, results);
        };
    return output.deliver(report, console);
  }

  private boolean store(ModelFile file, PatinaModel model, List<FitResult> results) {
    try {
      FitStoring storing = FitStoring.of(model, results);
      boolean changed = file.write(storing.text());
      console.say(
          path
              + (changed
                  ? ": stored the estimates of " + Names.quoted(storing.stored())
                  : ": nothing new to store"));
      storing.doubts().forEach(this::note);
      if (!storing.stored().isEmpty()) {
        tellWhatTheFileLacks(model, results);
      }
      if (storing.stale()) {
        note("The stored policies are now stale. Find them anew with `patina solve --write`.");
      }
      return true;
    } catch (Refusal refusal) {
      console.error(path, refusal.reason(), "not-written");
    } catch (FileException e) {
      console.report(path, e);
    }
    return false;
  }

  /** Without these options, the next fit and the report would come to other figures. */
  private void tellWhatTheFileLacks(PatinaModel model, List<FitResult> results) {
    Map<String, Double> fixed = new TreeMap<>(model.set());
    results.forEach(fit -> fit.estimates().forEach(it -> fixed.remove(it.name())));
    if (!fixed.isEmpty()) {
      note(
          "The estimates were found with "
              + Ranking.assignments(fixed)
              + " from --set, which was not stored.");
    }
    for (Dataset data : model.document().model().orElseThrow().getDatasets()) {
      boolean split =
          results.stream()
              .filter(it -> it.name().equals(data.getName()) && !it.hasErrors())
              .anyMatch(it -> it.account().filter(account -> account.splits() > 0).isPresent());
      if (split && !data.isSplitAtRepairs()) {
        note(
            "Add the line `split at repairs` to `"
                + data.getName()
                + "`, so that a report reads the records in the same way.");
      }
    }
  }

  private void note(String sentence) {
    console.say(path + ": note: " + sentence);
  }

  private ParameterException wrong(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
