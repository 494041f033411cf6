package org.patina.cli;

import java.io.FileDescriptor;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.patina.lang.Language;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** Starts a command, and turns whatever goes wrong into a message and an exit code. */
@Command(
    name = "patina",
    description =
        "Finds the best inspection and replacement policy for a component that wears out.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    sortOptions = false,
    usageHelpWidth = 96,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Success, perhaps with warnings",
      "1:A problem in the input",
      "2:A wrong call",
      "3:A bug in Patina"
    })
public final class Main {
  /** Formulas are trees, and those at the stated limits are walked recursively. */
  private static final long STACK_BYTES = 64L * 1024 * 1024;

  /** In the order of the help. */
  private static final List<String> COMMANDS =
      List.of(
          "ide",
          "new",
          "check",
          "format",
          "solve",
          "simulate",
          "diagram",
          "report",
          "forecast",
          "plan",
          "sweep",
          "front",
          "diff",
          "fit",
          "export",
          "import",
          "lsp");

  /** The commands that leave EMF alone until they have read a model. */
  private static final Set<String> READ_FIRST =
      Set.of(
          "check",
          "format",
          "solve",
          "simulate",
          "diagram",
          "report",
          "forecast",
          "sweep",
          "front",
          "fit");

  private Main() {}

  public static void main(String[] arguments) throws InterruptedException, ExecutionException {
    Memory.watchAllThreads();
    tuneLibraries();
    if (arguments.length > 1 && READ_FIRST.contains(arguments[0])) {
      Language.prepare();
    }
    var run =
        new FutureTask<>(
            () ->
                run(
                    new Console(
                        StandardStream.writer(FileDescriptor.out),
                        StandardStream.writer(FileDescriptor.err)),
                    arguments));
    new Thread(null, run, "patina", STACK_BYTES).start();
    System.exit(run.get());
  }

  /** Turns off what costs more than it saves in one short run. */
  static void tuneLibraries() {
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.setProperty("guice_include_stack_traces", "OFF");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
  }

  /** The command line with all its commands. */
  static CommandLine commandLine(Console console) {
    return commandLine(console, COMMANDS);
  }

  private static CommandLine commandLine(Console console, List<String> names) {
    var line = new CommandLine(new Main());
    for (String name : names) {
      Object command = command(name, console);
      var sub = new CommandLine(command);
      line.addSubcommand(sub);
      if (command instanceof SolveCommand solve) {
        sub.getHelpSectionMap()
            .put(UsageMessageSpec.SECTION_KEY_FOOTER, help -> solve.strategyHelp());
      }
    }
    return line.setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((wrong, all) -> wrongCall(console, wrong))
        .setExecutionExceptionHandler((bug, command, parsed) -> bug(console, bug));
  }

  private static Object command(String name, Console console) {
    return switch (name) {
      case "ide" -> new IdeCommand(console);
      case "new" -> new NewCommand(console);
      case "check" -> new CheckCommand(console);
      case "format" -> new FormatCommand(console);
      case "solve" -> new SolveCommand(console);
      case "simulate" -> new SimulateCommand(console);
      case "diagram" -> new DiagramCommand(console);
      case "report" -> new ReportCommand(console);
      case "forecast" -> new ForecastCommand(console);
      case "plan" -> new PlanCommand(console);
      case "sweep" -> new SweepCommand(console);
      case "front" -> new FrontCommand(console);
      case "diff" -> new DiffCommand(console);
      case "fit" -> new FitCommand(console);
      case "export" -> new ExportCommand(console);
      case "import" -> new ImportCommand(console);
      case "lsp" -> new LspCommand(console);
      default -> throw new IllegalArgumentException(name);
    };
  }

  static int run(Console console, String... arguments) {
    // Reading every command's annotations takes longer than checking a model.
    boolean named = arguments.length > 0 && COMMANDS.contains(arguments[0]);
    CommandLine line = commandLine(console, named ? List.of(arguments[0]) : COMMANDS);
    if (arguments.length == 0) {
      line.usage(console.err());
      return Exit.WRONG_CALL;
    }
    int exit;
    try {
      exit = line.execute(arguments);
    } catch (OutOfMemoryError | StackOverflowError | LinkageError | AssertionError e) {
      exit = bug(console, e);
    }
    if (console.out().checkError() && exit == Exit.OK) {
      console.say("patina: the output could not be written. Is the disk full?");
      exit = Exit.BAD_INPUT;
    }
    console.err().flush();
    return exit;
  }

  private static int wrongCall(Console console, ParameterException wrong) {
    console.say("patina: " + wrong.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(wrong, console.err());
    console.say("Try '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return Exit.WRONG_CALL;
  }

  private static int bug(Console console, Throwable bug) {
    if (Memory.ranOut(bug)) {
      console.say(Memory.ADVICE);
      return Exit.BAD_INPUT;
    }
    console.say("patina: this is a bug in Patina, not a mistake in your model: " + bug);
    if (System.getenv("PATINA_DEBUG") == null) {
      console.say("Please report it with the model. PATINA_DEBUG=1 shows where it happened.");
    } else {
      bug.printStackTrace(console.err());
    }
    return Exit.BUG;
  }

  /** Reads the version that the build wrote into the jar. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"patina " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
