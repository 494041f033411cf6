package org.patina.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patina.diagram.scene.Colour;
import org.patina.editing.Address;
import org.patina.editing.Property;
import org.patina.editing.Slot;
import org.patina.lang.problem.Problem;

/**
 * One labelled thing of a diagram without its geometry, for an editor that draws with figures of
 * its own.
 *
 * @param key tells it from the other tiles of its holder
 * @param slot what typing over it changes
 * @param about the parts that it stands for; of an action's arrow, its two ends
 */
public record Tile(
    String key,
    String text,
    String tip,
    Paint paint,
    Optional<Slot> slot,
    List<Address> about,
    List<Problem> problems,
    List<Tile> parts) {
  /** The key of a state's running cost. */
  public static final String COST = "cost";

  /** The key of what the policy does in a state. */
  public static final String DECISION = "decision";

  /** How the key of a card's line starts. */
  public static final String LINE = "line.";

  /** How the key of a line starts that only an overview shows. */
  public static final String GIST = "gist.";

  /** How the key of an action's arrow starts. */
  public static final String ARROW = "arrow.";

  /** How the key of a table's column starts. The rest is that of its cells. */
  public static final String COLUMN = "column.";

  /** How the key of a table's cell starts. */
  public static final String CELL = "cell.";

  /** The key of a system's set-up cost. */
  public static final String SETUP = "setup";

  /** The key of a part's number of units. */
  public static final String COUNT = "count";

  /** The key of a part's component. */
  public static final String COMPONENT = "component";

  /** How the key of a box in a part's chain of states starts. */
  public static final String STOP = "stop.";

  public static final String HEADING = "heading";
  public static final String PARAMETERS = "parameters";

  /** The key of the card of states and transitions that cannot be drawn. */
  public static final String STRAYS = "strays";

  /** The key of the card of the policy that is shown. */
  public static final String POLICY = "policy";

  /** The key of the card that lists the stored policies. */
  public static final String RANKING = "ranking";

  /** The colours of the area, the text and the outline. */
  public record Paint(Colour fill, Colour ink, Colour rim) {}

  static Tile of(String key, Caption caption, Paint paint) {
    // The last line of a name's tip only says the name again.
    boolean isName = caption.slot().filter(it -> it.property() == Property.NAME).isPresent();
    boolean repeats = isName && !key.startsWith(ARROW);
    return new Tile(
        key,
        caption.text(),
        repeats ? caption.tip().replaceFirst("\n?.*$", "") : caption.tip(),
        paint,
        caption.slot(),
        caption.address().stream().toList(),
        List.of(),
        List.of());
  }

  Tile with(Optional<Fault> fault) {
    List<Problem> found = fault.map(Fault::problems).orElse(List.of());
    Colour rim = fault.map(it -> it.colour(Palette.LIGHT)).orElse(paint.rim);
    return new Tile(
        key, text, tip, new Paint(paint.fill, paint.ink, rim), slot, about, found, parts);
  }

  Tile keyed(String name) {
    return new Tile(name, text, tip, paint, slot, about, problems, parts);
  }

  Tile between(Address source, Address target) {
    return new Tile(key, text, tip, paint, slot, List.of(source, target), problems, parts);
  }

  /** With more parts. A line is keyed by what it stands for, so that it outlasts its neighbours. */
  Tile holding(List<Tile> more) {
    List<Tile> all = new ArrayList<>(parts);
    Map<String, Integer> twins = new HashMap<>();
    for (Tile it : more) {
      String name = it.key.equals(LINE) ? LINE + it.subject() : it.key;
      int count = twins.merge(name, 1, Integer::sum);
      name += count > 1 ? "+" + count : "";
      all.add(it.keyed(name));
    }
    return new Tile(key, text, tip, paint, slot, about, problems, List.copyOf(all));
  }

  private String subject() {
    return Stream.concat(
            about.stream().flatMap(it -> Stream.of(it.owner(), it.name(), it.target())),
            slot.stream().flatMap(it -> Stream.of(it.property().name(), it.detail())))
        .filter(word -> !word.isEmpty())
        .collect(Collectors.joining("."));
  }

  /** The parts whose keys start so. */
  public List<Tile> parts(String start) {
    return parts.stream().filter(it -> it.key.startsWith(start)).toList();
  }

  public Optional<Tile> part(String name) {
    return parts.stream().filter(it -> it.key.equals(name)).findFirst();
  }

  /** About how many pixels its text takes in the built-in editor. */
  public double textWidth() {
    return text.lines().mapToDouble(Type.PLAIN::width).max().orElse(0);
  }
}
