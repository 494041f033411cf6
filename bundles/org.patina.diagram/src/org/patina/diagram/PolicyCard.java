package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Shape;
import org.patina.engine.Numerals;
import org.patina.engine.constraint.Compliance;
import org.patina.report.Figures;
import org.patina.report.Outcome;
import org.patina.report.PolicyWords;
import org.patina.report.RequirementWords;
import org.patina.study.Instruction;
import org.patina.study.Result;

/**
 * Names the result that is shown, and lists the rules that the drawing cannot show.
 *
 * @param note what else the reader must know; often empty
 */
record PolicyCard(
    String name,
    String summary,
    String study,
    String value,
    String note,
    List<Demand> demands,
    List<PolicyWords.Row> rules,
    boolean stale) {
  static final String STALE = "Out of date: the model has changed since. Solve it again.";

  private static final double PADDING = 10;
  private static final double HEAD = 28;
  private static final double LINE = 16;
  private static final int MOST_LINES = 9;
  private static final double GUTTER = 14;

  /**
   * The card for a result.
   *
   * @param drawn whether the drawing has a place for each rule that depends on the condition alone
   */
  static PolicyCard of(Overlay overlay, boolean drawn) {
    var figures = new Figures(overlay.study().terms().orElseThrow());
    var words = new PolicyWords(figures);
    Result result = overlay.result();
    List<Instruction> lines = result.instructions();
    List<Instruction> listed = Verdicts.listed(lines, drawn);
    List<String> notes = notes(result.bound(), result.chosen(), listed);
    if (result.priced() instanceof Result.SystemSubject) {
      // A large system's value is sampled.
      new Outcome(figures, result).error().ifPresent(notes::add);
    }
    String tip = Source.printable(words.summary(lines));
    return new PolicyCard(
        result.name(),
        tip,
        overlay.study().name(),
        Source.printable(figures.value(result.value())),
        String.join(" ", notes),
        demands(figures, result.compliance()),
        listed.size() > MOST_LINES ? words.condensed(listed) : words.rows(listed),
        overlay.stale());
  }

  /** A requirement beside what the policy achieves. */
  record Demand(String text, boolean met) {}

  static List<Demand> demands(Figures figures, Compliance compliance) {
    var words = new RequirementWords(figures);
    return compliance.checks().stream()
        .map(
            it ->
                new Demand(
                    Source.printable(
                        (it.isMet() ? "Meets the " : "Misses the ")
                            + words.demand(it.requirement())
                            + ": it has "
                            + words.achieved(it)),
                    it.isMet()))
        .toList();
  }

  /** What the reader must know beside these rules. */
  static List<String> notes(boolean bound, Map<String, Double> given, List<Instruction> listed) {
    List<String> notes = new ArrayList<>();
    if (bound) {
      notes.add("This is a bound on what could be had, not a policy to follow.");
    }
    given.forEach((name, it) -> notes.add("With " + name + " = " + Numerals.brief(it) + "."));
    if (listed.stream().anyMatch(it -> it.isConditional() || !Verdicts.isSure(it))) {
      notes.add("The first rule that fits applies.");
    }
    return notes;
  }

  /** Its panel first, with the top left corner at the origin. */
  List<Figure> figures(double width, Palette palette) {
    Colour accent = stale ? palette.muted() : palette.brand();
    Colour ink = stale ? palette.muted() : palette.ink();
    double room = width - 2 * PADDING;
    var start = new Point(PADDING, HEAD / 2 + 1);
    List<Shape> shapes = new ArrayList<>();
    String worth = Type.HEAD.shortened(value, 0.55 * room);
    shapes.add(Type.HEAD.words(worth, start.plus(room, 0), Shape.Align.RIGHT, accent));
    double left = room - Type.HEAD.width(worth) - 12;
    String title = Type.HEAD.shortened(name, left);
    shapes.add(Type.HEAD.words(title, start, Shape.Align.LEFT, ink));
    double used = Type.HEAD.width(title) + 6;
    if (left - used > 40) {
      String of = Type.PLAIN.shortened("in study " + study, left - used);
      shapes.add(Type.PLAIN.words(of, start.plus(used, 0.3), Shape.Align.LEFT, palette.muted()));
    }
    Point line = new Point(PADDING, HEAD + LINE / 2 - 2);
    if (stale) {
      shapes.addAll(Fault.warning(line.plus(7, 0), palette));
      shapes.add(Type.STRONG.words(STALE, line.plus(20, 0), Shape.Align.LEFT, palette.warning()));
      line = line.plus(0, LINE + 2);
    }
    for (String text : note.isEmpty() ? List.<String>of() : Type.PLAIN.wrapped(note, room, 2)) {
      shapes.add(Type.PLAIN.words(text, line, Shape.Align.LEFT, palette.muted()));
      line = line.plus(0, LINE);
    }
    for (Demand demand : demands) {
      double indent = demand.met() ? 0 : 20;
      Colour colour = stale ? palette.muted() : demand.met() ? accent : palette.warning();
      shapes.addAll(demand.met() ? List.of() : Fault.warning(line.plus(7, 0), palette));
      String text = Type.STRONG.shortened(demand.text(), room - indent);
      shapes.add(Type.STRONG.words(text, line.plus(indent, 0), Shape.Align.LEFT, colour));
      line = line.plus(0, LINE + 1);
    }
    List<Figure> figures = table(line, room, ink, palette);
    double bottom =
        figures.stream()
            .mapToDouble(it -> it.box().bottom())
            .reduce(line.y() - LINE / 2, Math::max);
    var box = new Box(0, 0, width, bottom > HEAD ? bottom + 7 : HEAD + 2);
    shapes.add(
        0,
        stale
            ? Shapes.plate(box, 8, palette.panel(), new Shape.Pen(accent, 1, Shape.Dash.DASHED))
            : Shapes.plate(
                box, 8, palette.tint(accent, 0.07), Shapes.pen(palette.tint(accent, 0.5), 1)));
    figures.add(0, Caption.loose("", summary).body(Figure.Role.CARD, box, shapes));
    return figures;
  }

  /** The last rules are kept, since they say what is done if nothing else fits. */
  private List<PolicyWords.Row> shown(int most) {
    int size = rules.size();
    if (size <= most) {
      return rules;
    }
    List<PolicyWords.Row> shown = new ArrayList<>(rules.subList(0, most - 3));
    shown.add(new PolicyWords.Row("…", (size - most + 1) + " more rules"));
    shown.addAll(rules.subList(size - 2, size));
    return shown;
  }

  /** In two columns if there are many rules, and they are short. */
  private List<Figure> table(Point start, double room, Colour ink, Palette palette) {
    double whens = rules.stream().mapToDouble(row -> Type.PLAIN.width(row.when())).max().orElse(0);
    double whats = rules.stream().mapToDouble(row -> Type.PLAIN.width(row.what())).max().orElse(0);
    int columns = rules.size() > 3 && whens + whats + 2 * GUTTER <= room / 2 ? 2 : 1;
    List<PolicyWords.Row> rows = shown(columns * MOST_LINES);
    int lines = (rows.size() + columns - 1) / columns;
    double width = room / columns;
    double first = Math.min(whens, Math.max(width / 2, width - whats - GUTTER));
    List<Figure> figures = new ArrayList<>();
    for (PolicyWords.Row row : rows) {
      int column = figures.size() / lines;
      Point line = start.plus(width * column, LINE * (figures.size() % lines));
      String when = Type.PLAIN.shortened(row.when(), first);
      String what = Type.PLAIN.shortened(row.what(), width - first - GUTTER);
      figures.add(
          Caption.loose("", row.when() + ": " + row.what())
              .label(
                  List.of(
                      Type.PLAIN.words(when, line, Shape.Align.LEFT, palette.muted()),
                      Type.PLAIN.words(
                          what, line.plus(first + GUTTER, 0), Shape.Align.LEFT, ink))));
    }
    return figures;
  }
}
