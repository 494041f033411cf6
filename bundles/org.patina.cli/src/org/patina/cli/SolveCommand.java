package org.patina.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.patina.lang.file.FileException;
import org.patina.lang.file.ModelFile;
import org.patina.lang.problem.Lines;
import org.patina.report.CsvReport;
import org.patina.report.JsonReport;
import org.patina.report.TextReport;
import org.patina.study.PatinaModel;
import org.patina.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code patina solve}. */
@Command(name = "solve", description = "Find the best policy for each study of a model.")
final class SolveCommand implements Callable<Integer> {
  private final Console console;

  @Option(names = "--write", description = "Store each strategy's policy in its study.")
  private boolean write;

  @Mixin private StudyOptions options;

  SolveCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return options.solve(console).map(this::finish).orElse(Exit.BAD_INPUT);
  }

  /** The part of the help that lists the strategies, those of any plug-ins included. */
  String strategyHelp() {
    return StrategyHelp.of(options.plugins().strategies(console).declarations());
  }

  private int finish(StudyOptions.Solved solved) {
    PatinaModel model = solved.model();
    List<StudyResult> results = solved.results();
    solved.report(console, write ? model.problemsLeftAfter(solved.complete()) : model.problems());
    String report =
        switch (options.format()) {
          case TEXT -> TextReport.of(model.title(), results);
          case JSON -> JsonReport.of(model.title(), results, new Lines(solved.file().text()));
          case CSV -> CsvReport.of(results);
        };
    boolean delivered = options.deliver(console, report);
    boolean stored = !write || store(solved);
    return delivered && stored && solved.complete().size() == results.size()
        ? Exit.OK
        : Exit.BAD_INPUT;
  }

  /** A study with an error keeps whatever was stored for it before. */
  private boolean store(StudyOptions.Solved solved) {
    ModelFile file = solved.file();
    try {
      boolean changed = file.write(solved.model().annotated(solved.complete()));
      console.say(
          file.path() + (changed ? ": stored the solved policies" : ": nothing new to store"));
      return true;
    } catch (FileException e) {
      console.report(file.path(), e);
      return false;
    }
  }
}
