package org.patina.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Stack;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.patina.diagram.Diagram;
import org.patina.diagram.LayoutFile;
import org.patina.diagram.Look;
import org.patina.diagram.Overlay;
import org.patina.diagram.PictureFormat;
import org.patina.diagram.Positions;
import org.patina.diagram.scene.Scene;
import org.patina.engine.Names;
import org.patina.engine.Refusal;
import org.patina.engine.solving.Strategies;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.file.ModelFile;
import org.patina.lang.problem.Problem;
import org.patina.model.Model;
import org.patina.model.Named;
import org.patina.model.Study;
import org.patina.study.PatinaModel;
import org.patina.study.Result;
import org.patina.study.StudyResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code patina diagram}. */
@Command(
    name = "diagram",
    description = "Draw a component or system, and a policy if asked, as SVG or PNG.")
final class DiagramCommand implements Callable<Integer> {
  private final Console console;

  @Spec private CommandSpec command;

  @Parameters(paramLabel = "FILE", description = "A .patina file.")
  private Path path;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The picture's file, ending in .svg or .png.")
  private Path output = Path.of("");

  @Option(
      names = {"--component", "--system"},
      paramLabel = "NAME",
      description = "The component or system to draw, if not the first or the study's.")
  private @Nullable String component;

  @Option(
      names = "--policy",
      arity = "0..1",
      paramLabel = "NAME",
      preprocessor = NoFileAsName.class,
      description = "Solve, and draw the best result, or this strategy's or policy's.")
  private @Nullable String policy;

  @Option(
      names = "--study",
      paramLabel = "NAME",
      description = "Solve this study, and not the component's first. It implies --policy.")
  private @Nullable String study;

  @Option(names = "--dark", description = "Use the dark theme.")
  private boolean dark;

  @Option(
      names = "--no-action-arrows",
      description = "Draw no arrows for repairs and replacements.")
  private boolean noActionArrows;

  @Mixin private Settings settings;
  @Mixin private PluginOptions plugins;

  DiagramCommand(Console console) {
    this.console = console;
  }

  /** In {@code --policy pump.patina}, the file is not the policy's name. */
  static final class NoFileAsName implements IParameterPreprocessor {
    @Override
    @SuppressWarnings("JdkObsolete") // The stack is picocli's.
    public boolean preprocess(
        Stack<String> arguments, CommandSpec spec, ArgSpec option, Map<String, Object> info) {
      if (!arguments.isEmpty() && arguments.peek().toLowerCase(Locale.ROOT).endsWith(".patina")) {
        arguments.push("");
      }
      return false;
    }
  }

  @Override
  public Integer call() {
    if (PictureFormat.of(output).isEmpty() || OutputFile.wouldReplaceModel(output, path)) {
      throw wrong("-o " + output + " must end in .svg or .png, and must not be the model.");
    }
    Strategies strategies = plugins.strategies(console);
    return console.read(path).map(file -> draw(file, strategies)).orElse(Exit.BAD_INPUT);
  }

  private int draw(ModelFile file, Strategies strategies) {
    Document document = Language.parse(file.text());
    Map<String, Double> set = settings.valuesFor(document);
    PatinaModel checked = PatinaModel.of(document, strategies, set);
    boolean solving = policy != null || study != null;
    Console.list(console.err(), file, checked.problems());
    if (document.model().isEmpty() || (solving && checked.hasErrors())) {
      return Exit.BAD_INPUT;
    }
    Model model = document.model().get();
    Optional<String> shown = shown(model);
    if (shown.isEmpty()) {
      return fail(
          "There is no component to draw. Add one, or start from `patina new`.", "no-component");
    }
    Optional<Overlay> overlay =
        solving ? solve(file, checked, model, shown.get()) : Optional.empty();
    if (solving && overlay.isEmpty()) {
      return Exit.BAD_INPUT;
    }
    var look = new Look(dark, !noActionArrows);
    boolean written =
        write(
            Diagram.of(document, shown.get(), checked.problems(), overlay, look, set), shown.get());
    return written && !checked.hasErrors() && overlay.filter(it -> it.study().hasErrors()).isEmpty()
        ? Exit.OK
        : Exit.BAD_INPUT;
  }

  /** The name of the component to draw; empty if the model has none. */
  private Optional<String> shown(Model model) {
    List<String> names = Diagram.assets(model);
    if (component != null && !names.contains(component)) {
      throw wrong(
          "--component: "
              + Unknown.message(
                  model.getAssemblies().isEmpty() ? "component" : "component or system",
                  component,
                  names));
    }
    if (study != null) {
      String asset = named(model, study).getAsset().getName();
      if (component == null ? !names.contains(asset) : !component.equals(asset)) {
        String wanted = component == null ? "anything in the model" : "`" + component + "`";
        throw wrong(
            "--study: `" + study + "` is a study of `" + asset + "`, not of " + wanted + ".");
      }
      return Optional.of(asset);
    }
    if (component != null) {
      return Optional.of(component);
    }
    Optional<String> first =
        names.stream()
            .filter(name -> policy != null && !studiesOf(model, name).isEmpty())
            .findFirst()
            .or(() -> names.stream().findFirst());
    if (names.size() > 1) {
      console.say(
          path + ": note: drawing `" + first.orElseThrow() + "`. Name another with --component.");
    }
    return first;
  }

  private static List<String> studiesOf(Model model, String asset) {
    return model.getStudies().stream()
        .filter(it -> asset.equals(it.getAsset().getName()))
        .map(Named::getName)
        .toList();
  }

  private Study named(Model model, String name) {
    List<String> names = model.getStudies().stream().map(Named::getName).toList();
    if (!names.contains(name)) {
      throw wrong("--study: " + Unknown.message("study", name, names));
    }
    return model.getStudies().get(names.indexOf(name));
  }

  /** Empty, having said why, if there is no result to draw. */
  private Optional<Overlay> solve(ModelFile file, PatinaModel checked, Model model, String shown) {
    List<String> studies = studiesOf(model, shown);
    if (studies.isEmpty()) {
      fail(
          "There is no study to solve. Add one, as in `study Best of "
              + shown
              + " { minimize average cost }`.",
          "no-study");
      return Optional.empty();
    }
    String name = Objects.requireNonNullElse(study, studies.get(0));
    if (study == null && studies.size() > 1) {
      console.say(path + ": note: solving `" + name + "`. Name another with --study.");
    }
    StudyResult solved;
    try (ProgressLine progress = ProgressLine.on(console)) {
      solved = checked.solve(name, doing -> progress.show("solving " + name + ": " + doing));
    }
    List<Problem> met =
        solved.problems().stream().filter(it -> !checked.problems().contains(it)).toList();
    Console.list(console.err(), file, met);
    return wanted(solved).map(result -> new Overlay(solved, result, false));
  }

  private Optional<Result> wanted(StudyResult solved) {
    String name = Objects.requireNonNullElse(policy, "");
    Optional<Result> found =
        solved.results().stream()
            .filter(it -> name.isEmpty() || it.name().equals(name))
            .findFirst();
    if (found.isEmpty() && !solved.hasErrors()) {
      List<String> names = solved.results().stream().map(Result::name).toList();
      throw wrong(
          "--policy: `"
              + solved.name()
              + "` has no result `"
              + name
              + "`. It has "
              + Names.quoted(names)
              + ".");
    }
    return found;
  }

  /** False, having said why, if there is no picture. */
  private boolean write(Diagram diagram, String shown) {
    try {
      diagram.requireDrawable();
      Positions placed = LayoutFile.read(LayoutFile.beside(path)).of(shown);
      Scene scene = diagram.scene(diagram.completed(placed));
      return OutputFile.write(output, PictureFormat.of(output).orElseThrow().bytes(scene), console);
    } catch (Refusal refusal) {
      fail(refusal.reason(), "no-picture");
      return false;
    }
  }

  private int fail(String message, String code) {
    console.error(path, message, code);
    return Exit.BAD_INPUT;
  }

  private ParameterException wrong(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
