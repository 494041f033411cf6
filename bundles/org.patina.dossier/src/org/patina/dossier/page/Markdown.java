package org.patina.dossier.page;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patina.dossier.page.Paper.Chapter;
import org.patina.dossier.page.Paper.Section;
import org.patina.report.MarkdownText;

/** Writes a document for a pull request. Those show no inline SVG, so a chart gives its finding. */
public final class Markdown {
  private static final Pattern BACKTICKS = Pattern.compile("`+");

  private final List<String> paragraphs = new ArrayList<>();

  private Markdown() {}

  public static String of(Paper paper) {
    var markdown = new Markdown();
    markdown.add("# ", paper.title());
    markdown.add("", paper.origin());
    for (Chapter chapter : paper.chapters()) {
      markdown.add("## ", chapter.title());
      markdown.add("", chapter.question());
      for (Section section : chapter.sections()) {
        markdown.add("### ", section.title());
        section.blocks().forEach(markdown::write);
      }
    }
    return String.join("\n\n", markdown.paragraphs) + "\n";
  }

  private void add(String mark, String text) {
    if (!text.isBlank()) {
      paragraphs.add(mark + escaped(text));
    }
  }

  private void write(Block block) {
    if (block instanceof Block.Heading it) {
      add("#### ", it.text());
    } else if (block instanceof Block.Sentences it) {
      add("", Prose.quoted(it.text()));
    } else if (block instanceof Block.Warning it) {
      add("> **Note.** ", Prose.quoted(it.text()));
    } else if (block instanceof Block.Points it) {
      lines(it.items().stream().map(item -> "- " + escaped(Prose.quoted(item))));
    } else if (block instanceof Block.Table it) {
      table(it);
    } else if (block instanceof Block.Headlines all) {
      lines(
          all.items().stream()
              .map(
                  it ->
                      "- "
                          + escaped(it.label())
                          + ": **"
                          + escaped(it.figure())
                          + "** "
                          + escaped(it.remark())));
    } else if (block instanceof Block.Listing it) {
      listing(it.lines());
    } else if (block instanceof Block.Exhibit it) {
      add("**" + escaped(it.title()) + ".** ", Prose.quoted(it.finding()));
    }
  }

  private void lines(Stream<String> lines) {
    paragraphs.add(lines.map(String::stripTrailing).collect(Collectors.joining("\n")));
  }

  private void table(Block.Table table) {
    List<String> lines = new ArrayList<>();
    lines.add(row(table.headings().stream().map(Markdown::escaped)));
    lines.add(row(table.alignment().chars().mapToObj(side -> side == 'r' ? "---:" : "---")));
    for (List<String> cells : table.rows()) {
      String mark = lines.size() - 2 == table.stressed() ? "**" : "";
      lines.add(row(cells.stream().map(it -> it.isBlank() ? "" : mark + escaped(it) + mark)));
    }
    lines(lines.stream());
  }

  private static String row(Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| ", " |"));
  }

  /** The fence is longer than anything inside that could close it. */
  private void listing(List<String> lines) {
    int longest =
        lines.stream()
            .flatMap(line -> BACKTICKS.matcher(line).results())
            .mapToInt(it -> it.group().length())
            .reduce(2, Math::max);
    String fence = "`".repeat(longest + 1);
    lines(
        Stream.of(List.of(fence + "text"), lines, List.of(fence))
            .flatMap(List::stream)
            .map(Prose::printable));
  }

  private static String escaped(String text) {
    // At the start of a line these would open a list.
    return MarkdownText.of(Prose.printable(text).strip())
        .replaceFirst("^(\\d*)([-+=.)])(?= |$)", "$1\\\\$2");
  }
}
