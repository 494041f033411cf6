package org.patina.dossier.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.patina.diagram.Diagram;
import org.patina.diagram.LayoutFile;
import org.patina.diagram.Look;
import org.patina.diagram.Overlay;
import org.patina.dossier.page.Block;
import org.patina.engine.blueprint.Wearing;
import org.patina.report.PolicyWords;
import org.patina.study.Instruction;
import org.patina.study.Result;

/** The policy as a card to work from, and drawn on the component. */
public final class PolicySection {
  private static final int MOST_ROWS = 200;
  private static final int MOST_DRAWN_STATES = 30;

  private PolicySection() {}

  /** The layout has the places where the user left the states. */
  public static List<Block> of(Subject subject, LayoutFile layout) {
    Result result = subject.result();
    List<PolicyWords.Row> rows = new PolicyWords(subject.figures()).rows(Titles.rounded(result));
    List<Block> blocks = new ArrayList<>();
    blocks.add(new Block.Sentences(directions(result)));
    blocks.add(
        new Block.Table(
            "ll",
            List.of("When", "Do"),
            rows.stream()
                .limit(MOST_ROWS)
                .map(it -> List.of(it.when(), Titles.capital(it.what())))
                .toList()));
    if (rows.size() > MOST_ROWS) {
      blocks.add(
          new Block.Warning(
              "These are the first "
                  + MOST_ROWS
                  + " of "
                  + rows.size()
                  + " rules. `patina solve --format json` gives them all."));
    }
    blocks.add(drawing(subject, layout));
    return blocks;
  }

  private static String directions(Result result) {
    List<Instruction> lines = result.instructions();
    if (result.priced() instanceof Result.SystemSubject) {
      return "At each step, look up every part in the lines that do not start with “Stopped anyway”. The first line that fits applies, and a part with none is left alone. If that calls for any work, the system stops: then look up the parts that were to be left alone in the other lines.";
    }
    List<String> sentences = new ArrayList<>();
    boolean looks =
        lines.stream()
            .flatMap(it -> it.tasks().stream())
            .anyMatch(
                it ->
                    it.kind() == Instruction.Kind.INSPECT || it.kind() == Instruction.Kind.MONITOR);
    sentences.add(
        looks
            ? "Look up the condition each time that it is found, and after each repair or replacement. Times count from that moment."
            : "No inspections are needed.");
    if (lines.stream().anyMatch(Instruction::isConditional)) {
      sentences.add("The first line that fits applies.");
    }
    if (lines.stream().anyMatch(it -> it.fromAge() > 0 || it.when() instanceof Instruction.AtAge)) {
      sentences.add("The age counts from the last replacement.");
    }
    if (lines.stream().anyMatch(it -> it.when() instanceof Instruction.Every)) {
      sentences.add("The calendar runs on, even if the component was replaced in between.");
    }
    if (lines.stream().anyMatch(it -> it.when() instanceof Instruction.Expected)) {
      sentences.add("A chance or mean is that given every reading since the last replacement.");
    }
    return String.join(" ", sentences);
  }

  private static Block drawing(Subject subject, LayoutFile layout) {
    String component = subject.study().asset();
    if (!subject.isOfSystem()
        && subject.result().subject().blueprint().wearing() instanceof Wearing.States graph
        && graph.conditions() > MOST_DRAWN_STATES) {
      return new Block.Sentences(
          "With "
              + graph.conditions()
              + " states, the diagram would not be legible on a page. `patina diagram --policy` draws it.");
    }
    Diagram diagram =
        Diagram.of(
                subject.read().document(),
                component,
                List.of(),
                Optional.of(new Overlay(subject.study(), subject.result(), false)),
                new Look(false, true),
                subject.set())
            .withoutCards();
    return new Block.Drawing(
        diagram.scene(diagram.completed(layout.of(component))),
        component
            + " under this policy: "
            + Titles.summary(subject.result(), subject.figures())
            + ".");
  }
}
