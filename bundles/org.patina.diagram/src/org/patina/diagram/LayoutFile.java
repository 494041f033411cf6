package org.patina.diagram;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.patina.diagram.scene.Point;
import org.patina.lang.file.FileException;
import org.patina.lang.file.ModelFile;
import org.patina.lang.problem.TextFault;

/** The positions of a model's states, as kept beside it in {@code NAME.layout}. */
public record LayoutFile(Map<String, Positions> byComponent) {
  public static final LayoutFile EMPTY = new LayoutFile(Map.of());

  private static final Pattern LINE =
      Pattern.compile("([^\\s.#]++)\\.([^\\s.]++)\\s++(-?\\d{1,7})\\s++(-?\\d{1,7})");

  private static final Set<String> DAMAGE =
      Set.of(TextFault.FILE_ENCODING.code(), TextFault.FILE_NOT_TEXT.code());

  public LayoutFile {
    byComponent = Map.copyOf(byComponent);
  }

  /** Where the positions of a model are kept. */
  public static Path beside(Path model) {
    return model.resolveSibling(
        String.valueOf(model.getFileName()).replaceFirst("(?i)\\.patina$", "") + ".layout");
  }

  /** Reads a file. What is missing or damaged costs only its own positions. */
  public static LayoutFile read(Path file) {
    try {
      return Files.isRegularFile(file) ? parse(ModelFile.read(file).text()) : EMPTY;
    } catch (FileException e) {
      return DAMAGE.contains(e.code()) ? salvage(file) : EMPTY;
    }
  }

  /** A broken byte spoils one line, and the next save would lose the others for good. */
  private static LayoutFile salvage(Path file) {
    try {
      return parse(new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
    } catch (IOException unreadable) {
      return EMPTY;
    }
  }

  /** Skips what is no position, such as the marks of a merge conflict. Of two, the first wins. */
  static LayoutFile parse(String text) {
    Map<String, Map<String, Point>> found = new HashMap<>();
    text.lines()
        .map(line -> LINE.matcher(line.replace('\u00A0', ' ').strip()))
        .filter(Matcher::matches)
        .forEach(
            line ->
                found
                    .computeIfAbsent(line.group(1), component -> new HashMap<>())
                    .putIfAbsent(
                        line.group(2),
                        new Point(
                            Integer.parseInt(line.group(3)), Integer.parseInt(line.group(4)))));
    return new LayoutFile(
        found.entrySet().stream()
            .collect(
                Collectors.toMap(Map.Entry::getKey, entry -> new Positions(entry.getValue()))));
  }

  /** Sorted, one state a line, in whole pixels. */
  public String text() {
    var text = new StringBuilder("# Patina layout 1: Component.State x y\n");
    new TreeMap<>(byComponent)
        .forEach(
            (component, positions) ->
                new TreeMap<>(positions.byState())
                    .forEach(
                        (state, at) ->
                            text.append(
                                component
                                    + "."
                                    + state
                                    + " "
                                    + Math.round(at.x())
                                    + " "
                                    + Math.round(at.y())
                                    + "\n")));
    return text.toString();
  }

  public Positions of(String component) {
    return byComponent.getOrDefault(component, Positions.NONE);
  }

  public LayoutFile with(String component, Positions positions) {
    Map<String, Positions> all = new HashMap<>(byComponent);
    all.put(component, positions);
    all.values().removeIf(Positions.NONE::equals);
    return new LayoutFile(all);
  }
}
