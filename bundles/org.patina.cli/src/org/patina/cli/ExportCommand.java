package org.patina.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Names;
import org.patina.engine.Refusal;
import org.patina.exchange.Export;
import org.patina.exchange.MatrixWriter;
import org.patina.exchange.PrismWriter;
import org.patina.exchange.Subject;
import org.patina.exchange.XmiWriter;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.file.ModelFile;
import org.patina.lang.value.Units;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Assembly;
import org.patina.model.Component;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.study.PatinaModel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code patina export}. */
@Command(
    name = "export",
    description = "Write a model as XMI, a matrix as CSV, or a state graph for PRISM.")
final class ExportCommand implements Callable<Integer> {
  private enum Format {
    XMI,
    ECORE,
    RATES,
    PROBABILITIES,
    PRISM
  }

  private static final Map<String, Format> ENDINGS =
      Map.of(
          "xmi",
          Format.XMI,
          "ecore",
          Format.ECORE,
          "prism",
          Format.PRISM,
          "pm",
          Format.PRISM,
          "sm",
          Format.PRISM,
          "nm",
          Format.PRISM);

  private static final Pattern TIME =
      Pattern.compile("\\s*((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(\\p{L}*)\\s*");

  private final Console console;

  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description = "A .patina file. The format ecore needs none.")
  private @Nullable Path path;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "xmi, ecore (the metamodel), rates, probabilities or prism. By default, as the output file ends.")
  private @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write this file, not standard output.")
  private @Nullable Path output;

  @Option(
      names = "--component",
      paramLabel = "NAME",
      description = "The component, if the model has several.")
  private @Nullable String component;

  @Option(
      names = "--over",
      paramLabel = "TIME",
      description =
          "The time that probabilities cover, as 5 or \"6 months\". By default, one step.")
  private @Nullable String over;

  @Option(
      names = "--age",
      paramLabel = "TIME",
      description = "The age at which a matrix starts, where age matters.")
  private @Nullable String age;

  @Option(
      names = "--no-actions",
      description = "For PRISM, write the component left alone, and no mdp.")
  private boolean noActions;

  @Mixin private Settings settings;
  @Mixin private PluginOptions plugins;

  ExportCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    Format wanted = format();
    allowOnly(wanted, "--over", Format.PROBABILITIES);
    allowOnly(wanted, "--age", Format.RATES, Format.PROBABILITIES);
    allowOnly(wanted, "--no-actions", Format.PRISM);
    allowOnly(wanted, "--component", Format.RATES, Format.PROBABILITIES, Format.PRISM);
    allowOnly(wanted, "--set", Format.RATES, Format.PROBABILITIES, Format.PRISM);
    if (output != null
        && OutputFile.wouldReplaceModel(output, Objects.requireNonNullElse(path, Path.of("")))) {
      throw wrong("-o " + output + " would overwrite a model. Name another file.");
    }
    if (wanted == Format.ECORE) {
      return deliver(XmiWriter.metamodel());
    }
    if (path == null) {
      throw wrong("name the model to export.");
    }
    return console.read(path).map(file -> export(file, wanted)).orElse(Exit.BAD_INPUT);
  }

  private Format format() {
    String ending = String.valueOf(output).toLowerCase(Locale.ROOT).replaceFirst("(?s).*\\.", "");
    Format found = format != null ? format : ENDINGS.get(ending);
    if (found == null) {
      throw wrong("say what to write: --format xmi, ecore, rates, probabilities or prism.");
    }
    return found;
  }

  private void allowOnly(Format wanted, String option, Format... suited) {
    if (command.commandLine().getParseResult().hasMatchedOption(option)
        && !List.of(suited).contains(wanted)) {
      throw wrong(
          option
              + " has no meaning for "
              + wanted.name().toLowerCase(Locale.ROOT)
              + ". Leave it out.");
    }
  }

  private int export(ModelFile file, Format wanted) {
    Document document = Language.parse(file.text());
    Map<String, Double> set = settings.valuesFor(document);
    PatinaModel checked = PatinaModel.of(document, plugins.strategies(console), set);
    Console.list(console.err(), file, checked.problems());
    if (checked.hasErrors()) {
      return Exit.BAD_INPUT;
    }
    Model model = document.model().orElseThrow();
    try {
      if (wanted == Format.XMI) {
        return deliver(XmiWriter.of(model));
      }
      Export export = export(component(model), Values.of(model, set), wanted);
      if (component == null && !model.getAssemblies().isEmpty()) {
        console.say(
            path
                + ": note: This is one unit by itself. The system and its set-up cost are left out.");
      }
      export.notes().forEach(note -> console.say(path + ": note: " + note));
      return deliver(export.text());
    } catch (Refusal refusal) {
      console.error(file.path(), refusal.reason(), "no-export");
    } catch (ValueException fault) {
      Console.list(console.err(), file, List.of(fault.problem()));
    }
    return Exit.BAD_INPUT;
  }

  private Export export(Component chosen, Values values, Format wanted) {
    Subject subject = Subject.of(chosen, values);
    OptionalDouble start = time("--age", age, values.units());
    OptionalDouble length = time("--over", over, values.units());
    if (length.orElse(1) == 0) {
      throw wrong("--over must be above 0.");
    }
    return switch (wanted) {
      case RATES -> MatrixWriter.rates(subject, start);
      case PROBABILITIES -> MatrixWriter.probabilities(subject, length, start);
      default -> PrismWriter.of(subject, !noActions);
    };
  }

  private Component component(Model model) {
    List<String> names = model.getComponents().stream().map(Named::getName).toList();
    for (Assembly system : model.getAssemblies()) {
      if (system.getName().equals(component)) {
        List<String> kinds =
            system.getParts().stream()
                .map(part -> part.getComponent().getName())
                .distinct()
                .toList();
        throw new Refusal(
            "`"
                + component
                + "` is a system, and a matrix or a PRISM file holds one component. Export each of its components ("
                + Names.quoted(kinds)
                + ") with --component, or the whole model with --format xmi.");
      }
    }
    if (component != null && !names.contains(component)) {
      throw wrong("--component: " + Unknown.message("component", component, names));
    }
    if (names.isEmpty()) {
      throw new Refusal("There is no component to export. Add one, or start from `patina new`.");
    }
    if (component == null && names.size() > 1) {
      throw wrong(
          "the model has the components " + Names.quoted(names) + ". Name one with --component.");
    }
    return model.getComponents().get(component == null ? 0 : names.indexOf(component));
  }

  private OptionalDouble time(String option, @Nullable String written, Units units) {
    if (written == null) {
      return OptionalDouble.empty();
    }
    Matcher parts = TIME.matcher(written);
    double time = Double.NaN;
    if (parts.matches()) {
      double unit = parts.group(2).isEmpty() ? 1 : units.length(parts.group(2)).orElse(Double.NaN);
      time = Double.parseDouble(parts.group(1)) * unit;
    }
    if (!(time <= 1e15)) {
      throw wrong(
          option
              + " "
              + written
              + " needs a number from 0 to 1e15 with a decimal point, and perhaps a unit that converts to `"
              + units.name()
              + "`.");
    }
    return OptionalDouble.of(time);
  }

  private int deliver(String text) {
    return OutputFile.deliver(output, text, console) ? Exit.OK : Exit.BAD_INPUT;
  }

  private ParameterException wrong(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
