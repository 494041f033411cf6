package org.patina.dossier.section;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.patina.dossier.page.Block;
import org.patina.engine.Numerals;
import org.patina.engine.blueprint.Blueprint;
import org.patina.engine.blueprint.Factor;
import org.patina.engine.blueprint.Inspection;
import org.patina.engine.blueprint.Remedy;
import org.patina.engine.blueprint.Wearing;
import org.patina.lang.problem.Problem;
import org.patina.lang.value.ValueException;
import org.patina.lang.value.Values;
import org.patina.model.Parameter;
import org.patina.report.Figures;
import org.patina.study.PatinaModel;
import org.patina.study.Result;
import org.patina.study.Terms;

/** What the answer rests on, how it was found, and how far it can be trusted. */
public final class BasisSection {
  private BasisSection() {}

  public static List<Block> of(Subject subject) {
    PatinaModel model = subject.read();
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Heading("Assumptions"));
    blocks.add(new Block.Points(assumptions(subject)));
    List<List<String>> parameters = parameters(subject, model);
    if (!parameters.isEmpty()) {
      blocks.add(new Block.Heading("Parameters in this study"));
      int columns = parameters.stream().allMatch(it -> it.get(2).isEmpty()) ? 2 : 3;
      blocks.add(
          new Block.Table(
              "l".repeat(columns),
              List.of("Parameter", "Value", "Range").subList(0, columns),
              parameters.stream().map(it -> it.subList(0, columns)).toList()));
    }
    blocks.add(new Block.Heading("Method and checks"));
    blocks.add(
        new Block.Table(
            "ll",
            List.of("Subject", "Finding"),
            List.of(
                List.of("Method", method(subject.result())),
                List.of("Numerical error", error(subject)),
                List.of("Check by simulation", CrossCheck.of(subject)),
                List.of(
                    "Fingerprint",
                    model.fingerprint(subject.study().name(), subject.result())
                        + ". It changes with any input to this answer, and not with comments or layout."))));
    List<String> notes = new ArrayList<>(subject.result().notes());
    subject.study().problems().stream()
        .filter(BasisSection::isApproximation)
        .forEach(it -> notes.add(it.message()));
    if (!notes.isEmpty()) {
      blocks.add(new Block.Heading("Notes on the method"));
      blocks.add(new Block.Points(notes));
    }
    return blocks;
  }

  /** These belong with the method. Any other problem is told beside the recommendation. */
  static boolean isApproximation(Problem problem) {
    return problem.code().equals("approximation");
  }

  private static List<String> assumptions(Subject subject) {
    List<String> all =
        subject.result().priced() instanceof Result.SystemSubject system
            ? assumptions(system, subject.figures())
            : assumptions(subject.result().subject().blueprint(), subject.figures());
    Terms terms = subject.figures().terms();
    all.add(
        (subject.isOfSystem() ? "The system" : "The component is maintained on its own, and")
            + (subject.hasHorizon()
                ? " starts new and is needed for " + subject.figures().horizon()
                : " is needed for ever")
            + ". Prices do not change"
            + (terms.interest().isEmpty()
                ? ", and later costs weigh as much as early ones."
                : ", and later costs are discounted at " + terms.interest() + "."));
    all.add(
        "The inputs are taken as exact. The results are averages, round which any one "
            + (subject.isOfSystem() ? "system" : "component")
            + " will scatter.");
    return all;
  }

  private static List<String> assumptions(Result.SystemSubject system, Figures figures) {
    List<String> all = new ArrayList<>();
    all.add(
        "The parts wear independently of each other, and each one's state is known at every step of "
            + figures.time(system.blueprints().get(0).steps().length())
            + ".");
    all.add(
        "A step in which any part is acted on costs "
            + figures.money(system.assembly().setupCost())
            + " once, however much is done.");
    all.add(
        "Actions take no time, a part gets at most one in a step, and a failed part is acted on at once.");
    return all;
  }

  private static List<String> assumptions(Blueprint it, Figures figures) {
    List<String> all = new ArrayList<>();
    all.add(wearing(it));
    if (it.steps().exist()) {
      all.add(
          "Time passes in steps of "
              + figures.time(it.steps().length())
              + ", and inspections fall on whole steps.");
    }
    all.add(
        it.noticed() >= 1
            ? "A failure shows at once."
            : it.noticed() <= 0 && it.noticedLater() <= 0
                ? "A failure stays hidden until it is looked for."
                : "A failure shows at once in "
                    + Figures.percent(it.noticed())
                    + " of cases, and otherwise stays hidden for a time.");
    for (Inspection inspection : it.inspections()) {
      all.add(
          inspection.isExact()
              ? "The inspection " + inspection.name() + " always finds the true condition."
              : "The inspection " + inspection.name() + " gives only a signal, which can mislead.");
    }
    for (Remedy remedy : it.remedies()) {
      all.add(
          remedy.replaces()
              ? "The replacement " + remedy.name() + " makes the component as good as new."
              : "The repair " + remedy.name() + " changes the condition, but not the age.");
    }
    return all;
  }

  private static String wearing(Blueprint it) {
    if (it.wearing() instanceof Wearing.States graph) {
      return it.name()
          + " moves at random among "
          + graph.conditions()
          + " states. What happens next depends on its state"
          + (it.dependsOn(Factor.AGE) ? " and its age." : " alone, and not on its age.");
    }
    if (it.wearing() instanceof Wearing.Wear wear) {
      return it.name()
          + " wears from "
          + Numerals.brief(wear.scale().start())
          + " until it fails at "
          + Numerals.brief(wear.scale().end())
          + (wear.isGamma()
              ? ", in independent random amounts (a gamma process)."
              : ", with a normal scatter round its mean course.");
    }
    return it.name() + " works until it fails, at a random age, and gives no warning.";
  }

  private static List<List<String>> parameters(Subject subject, PatinaModel model) {
    Values values = model.valuesOf(subject.study().name(), subject.result());
    List<List<String>> rows = new ArrayList<>();
    for (Parameter it : model.document().model().orElseThrow().getParameters()) {
      rows.add(
          List.of(
              it.getName(),
              number(() -> values.value(it)),
              it.getLow() == null
                  ? ""
                  : number(() -> values.number(it.getLow()))
                      + " to "
                      + number(() -> values.number(it.getHigh()))));
    }
    return rows;
  }

  /** One that this study does not use need have no value under the study's own. */
  private static String number(DoubleSupplier value) {
    try {
      return Numerals.brief(value.getAsDouble());
    } catch (ValueException none) {
      return "–";
    }
  }

  private static String method(Result result) {
    String pricing =
        isSampled(result)
            ? "Its figures come from sampling, since the parts have too many joint states for the equations."
            : "Its figures come from the equations of a semi-Markov decision model, not from sampling.";
    return result
        .search()
        .map(
            it ->
                "A search among the policies of "
                    + Titles.of(result)
                    + ". "
                    + it.strategy().description().replace("`", "")
                    + " "
                    + pricing)
        .orElse("The policy is the one written in the model. " + pricing);
  }

  private static boolean isSampled(Result result) {
    return result.priced() instanceof Result.SystemSubject && result.error() > 0;
  }

  private static String error(Subject subject) {
    Result result = subject.result();
    if (result.error() == 0) {
      return "None in the digits shown: the value needed no grid.";
    }
    String share =
        result.value() == 0
            ? ""
            : ", or "
                + Numerals.significant(100 * result.error() / Math.abs(result.value()), 1)
                + "% of it";
    return "About "
        + Numerals.significant(result.error(), 1)
        + " in the value of "
        + Figures.number(result.value())
        + share
        + ".";
  }
}
