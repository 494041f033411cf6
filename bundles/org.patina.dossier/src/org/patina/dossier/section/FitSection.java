package org.patina.dossier.section;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.patina.dossier.fit.FitComparison;
import org.patina.dossier.fit.FitWords;
import org.patina.dossier.fit.Fits;
import org.patina.dossier.page.Block;
import org.patina.engine.Names;
import org.patina.fit.Estimate;
import org.patina.lang.value.Values;
import org.patina.model.Model;
import org.patina.model.Parameter;
import org.patina.model.Study;
import org.patina.records.FitResult;
import org.patina.records.Fitting;
import org.patina.study.PatinaModel;

/** What the records say of the model's parameters, and whether they bear its form out. */
public final class FitSection {
  private final PatinaModel model;
  private final UnaryOperator<String> told;
  private final Model root;
  private final Values values;
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();

  private FitSection(PatinaModel model, UnaryOperator<String> told) {
    this.told = told;
    this.model = model;
    root = model.document().model().orElseThrow();
    values = Values.of(root, model.set());
    root.getParameters().forEach(it -> parameters.put(it.getName(), it));
  }

  /**
   * Fits every {@code data} block of a model that has no errors. A table that cannot be read gets a
   * warning in its place, and a bug in one block does not stop the others.
   */
  public static List<Block> of(
      PatinaModel model, Path modelFile, Consumer<String> progress, Consumer<Throwable> bugs) {
    Fits fits = Fits.of(model, modelFile, Fitting.names(model), false, progress);
    fits.bugs().forEach(bugs);
    var section = new FitSection(model, message -> withoutFolder(message, modelFile));
    return fits.results().stream()
        .flatMap(it -> section.blocks(it, section.doubts(it)).stream())
        .toList();
  }

  /** Fits that are yet to be stored, so that it is no fault if the model holds other values. */
  public static List<Block> beforeStoring(PatinaModel model, List<FitResult> fits) {
    var section = new FitSection(model, UnaryOperator.identity());
    return fits.stream().flatMap(it -> section.blocks(it, List.of()).stream()).toList();
  }

  /** A report is passed on, and must not tell where its author keeps the model. */
  private static String withoutFolder(String message, Path modelFile) {
    Path folder = modelFile.getParent();
    return folder == null ? message : message.replace(" " + folder + File.separator, " ");
  }

  private List<Block> blocks(FitResult fit, List<Block> doubts) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading(FitWords.title(fit)));
    fit.account()
        .ifPresent(
            account -> {
              List<String> lines = account.lines();
              blocks.add(new Block.Sentences(lines.get(0)));
              if (lines.size() > 1) {
                blocks.add(new Block.Points(lines.subList(1, lines.size())));
              }
            });
    if (!fit.estimates().isEmpty()) {
      blocks.add(estimates(fit));
      blocks.add(new Block.Sentences(FitWords.key(fit, FitWords.timeUnit(model))));
    }
    blocks.addAll(doubts);
    fit.problems().forEach(it -> blocks.add(new Block.Warning(told.apply(it.message()))));
    FitWords.quality(fit).ifPresent(it -> blocks.add(new Block.Sentences(it)));
    blocks.addAll(FitComparison.of(FitWords.tallies(fit), FitWords.timeUnit(model)));
    return blocks;
  }

  private Block estimates(FitResult fit) {
    return new Block.Table(
        "lrrl",
        List.of("Parameter", "In the model", "Estimate", "95% interval"),
        fit.estimates().stream()
            .map(
                it ->
                    List.of(
                        it.name(),
                        FitWords.number(held(it, values), it),
                        FitWords.value(it),
                        FitWords.interval(it)))
            .toList());
  }

  /** How the values behind the policies stand to the estimates. */
  private List<Block> doubts(FitResult fit) {
    if (fit.hasErrors()) {
      return List.of(
          new Block.Warning(
              (fit.account().isEmpty()
                      ? "These records could not be used"
                      : "These records could not be fitted")
                  + ", so nothing here confirms the model's values. The policies were found with those values all the same."));
    }
    List<Block> blocks = new ArrayList<>();
    List<String> other = names(fit, it -> FitWords.hasValue(it) && differs(it, held(it, values)));
    List<String> outside =
        names(fit, it -> other.contains(it.name()) && excludes(it, held(it, values)));
    if (!other.isEmpty()) {
      blocks.add(
          new Block.Warning(
              "The policies in this report were found with the model's values, which differ from the estimates for "
                  + Names.quoted(other)
                  + ". "
                  + outside(other, outside)
                  + (other.stream().anyMatch(model.set()::containsKey)
                      ? "To report on the estimates, store them with `patina fit --write` and leave out `--set`."
                      : "Store the estimates, as with `patina fit --write`, and make the report again.")
                  + " The expected counts below are those under the estimates."));
    } else if (!fit.estimates().isEmpty()
        && fit.estimates().stream().allMatch(FitWords::hasValue)) {
      blocks.add(new Block.Sentences("The model holds these estimates."));
    }
    List<String> open = names(fit, it -> !FitWords.hasValue(it));
    if (!open.isEmpty()) {
      blocks.add(
          new Block.Warning(
              "The policies rest on values that the records cannot confirm: "
                  + Names.quoted(open)
                  + "."));
    }
    for (Study study : root.getStudies()) {
      List<Values> variants = Values.forStudy(study, model.set());
      List<String> own =
          names(
              fit,
              it -> variants.stream().anyMatch(variant -> held(it, variant) != held(it, values)));
      if (!own.isEmpty()) {
        blocks.add(
            new Block.Warning(
                "Study "
                    + study.getName()
                    + " does not use the model's value of "
                    + Names.quoted(own)
                    + ", but its own."));
      }
    }
    return blocks;
  }

  private static String outside(List<String> other, List<String> outside) {
    if (outside.isEmpty()) {
      return "";
    }
    return outside.equals(other)
        ? (other.size() == 1
            ? "It lies outside its 95% interval. "
            : "They lie outside their 95% intervals. ")
        : "Outside the 95% interval: " + Names.quoted(outside) + ". ";
  }

  private double held(Estimate estimate, Values under) {
    return under.value(Objects.requireNonNull(parameters.get(estimate.name())));
  }

  /** By more than the rounding of a stored estimate, which keeps a hundredth of the interval. */
  private static boolean differs(Estimate estimate, double held) {
    double width = FitWords.width(estimate);
    return Math.abs(held - estimate.value())
        > (width > 0 ? width / 50 : 1e-3 * Math.abs(estimate.value()));
  }

  private static boolean excludes(Estimate estimate, double held) {
    return held < estimate.low().orElse(held) || held > estimate.high().orElse(held);
  }

  private static List<String> names(FitResult fit, Predicate<Estimate> test) {
    return fit.estimates().stream().filter(test).map(Estimate::name).toList();
  }
}
