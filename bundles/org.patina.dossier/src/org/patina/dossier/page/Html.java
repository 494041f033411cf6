package org.patina.dossier.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.patina.diagram.Svg;
import org.patina.diagram.scene.Scene;
import org.patina.dossier.page.Paper.Chapter;
import org.patina.dossier.page.Paper.Section;

/** Writes a document as one page that needs no other file, no network and no script. */
public final class Html {
  private static final double WIDE = 760;
  private static final double HALF = 360;

  private final StringBuilder out = new StringBuilder();

  private Html() {}

  public static String of(Paper paper) {
    var html = new Html();
    html.write(paper);
    return html.out.toString();
  }

  private void write(Paper paper) {
    out.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        <link rel="icon" href="data:,">
        """);
    element("title", "", paper.title() + ": " + paper.kind().toLowerCase(Locale.ROOT));
    out.append("<style>\n").append(style()).append("</style>\n</head>\n<body>\n<header>\n");
    element("p", "kicker", paper.kind());
    element("h1", "", paper.title());
    element("p", "origin", paper.origin());
    contents(paper.chapters());
    out.append("</header>\n<main>\n");
    for (int at = 0; at < paper.chapters().size(); at++) {
      write(paper.chapters().get(at), at + 1);
    }
    out.append("</main>\n</body>\n</html>\n");
  }

  /** With one study the links lead to its sections, and else to the studies. */
  private void contents(List<Chapter> chapters) {
    out.append("<nav aria-label=\"Contents\">\n");
    for (int at = 0; at < chapters.size(); at++) {
      List<Section> sections = chapters.get(at).sections();
      if (chapters.size() > 2 || sections.get(0).title().isEmpty()) {
        link(id(at + 1, 0), chapters.get(at).title());
      } else {
        for (int part = 0; part < sections.size(); part++) {
          link(id(at + 1, part + 1), sections.get(part).title());
        }
      }
    }
    out.append("</nav>\n");
  }

  private void link(String id, String text) {
    out.append("<a href=\"#").append(id).append("\">").append(escaped(text)).append("</a>\n");
  }

  private static String id(int chapter, int section) {
    return "part-" + chapter + (section > 0 ? "-" + section : "");
  }

  private void write(Chapter chapter, int number) {
    out.append("<article id=\"").append(id(number, 0)).append("\">\n");
    element("h2", "", chapter.title());
    if (!chapter.question().isEmpty()) {
      element("p", "question", chapter.question());
    }
    int part = 0;
    for (Section section : chapter.sections()) {
      out.append("<section id=\"").append(id(number, ++part)).append("\">\n");
      if (!section.title().isEmpty()) {
        element("h3", "", section.title());
      }
      boolean pairing = false;
      for (Block block : widened(section.blocks())) {
        boolean half = isHalf(block);
        out.append(half == pairing ? "" : half ? "<div class=\"pairs\">\n" : "</div>\n");
        pairing = half;
        write(block);
      }
      out.append(pairing ? "</div>\n" : "").append("</section>\n");
    }
    out.append("</article>\n");
  }

  /** A chart that has no neighbour to stand beside takes the whole width. */
  private static List<Block> widened(List<Block> blocks) {
    List<Block> all = new ArrayList<>(blocks);
    int inRow = 0;
    for (int at = 0; at < all.size(); at++) {
      inRow = isHalf(all.get(at)) ? inRow + 1 : 0;
      boolean last = at + 1 == all.size() || !isHalf(all.get(at + 1));
      if (last && inRow % 2 == 1 && all.get(at) instanceof Block.Exhibit it) {
        all.set(at, new Block.Exhibit(it.title(), it.finding(), true, it.picture()));
      }
    }
    return all;
  }

  private static boolean isHalf(Block block) {
    return block instanceof Block.Exhibit exhibit && !exhibit.wide();
  }

  private void write(Block block) {
    if (block instanceof Block.Heading it) {
      element("h4", "", it.text());
    } else if (block instanceof Block.Sentences it) {
      element("p", "", Prose.quoted(it.text()));
    } else if (block instanceof Block.Warning it) {
      element("p", "warning", Prose.quoted(it.text()));
    } else if (block instanceof Block.Points it) {
      out.append("<ul>\n");
      it.items().forEach(item -> element("li", "", Prose.quoted(item)));
      out.append("</ul>\n");
    } else if (block instanceof Block.Table it) {
      table(it);
    } else if (block instanceof Block.Headlines it) {
      headlines(it);
    } else if (block instanceof Block.Listing it) {
      out.append("<pre>");
      it.lines().forEach(line -> out.append(escaped(line)).append('\n'));
      out.append("</pre>\n");
    } else if (block instanceof Block.Exhibit it) {
      exhibit(it);
    } else if (block instanceof Block.Drawing it) {
      // A chart or many rows of states need more room to stay legible.
      boolean tall = it.scene().bounds().height() > 400;
      out.append(tall ? "<figure class=\"drawing tall\">\n" : "<figure class=\"drawing\">\n");
      picture("scroll", it.scene(), it.finding());
      element("figcaption", "", Prose.quoted(it.finding()));
      out.append("</figure>\n");
    }
  }

  private void headlines(Block.Headlines all) {
    out.append("<dl class=\"headlines\">\n");
    for (Block.Headline it : all.items()) {
      out.append("<div>\n");
      element("dt", "", it.label());
      element("dd", "figure", it.figure());
      element("dd", "", it.remark());
      out.append("</div>\n");
    }
    out.append("</dl>\n");
  }

  private void table(Block.Table table) {
    String kind = table.alignment().contains("r") ? "figures" : "words";
    out.append("<div class=\"scroll\"><table class=\"")
        .append(kind)
        .append(table.rows().size() <= 14 ? " short" : "")
        .append("\">\n<thead><tr>");
    cells(table, table.headings(), "col");
    out.append("</tr></thead>\n<tbody>\n");
    for (int row = 0; row < table.rows().size(); row++) {
      out.append(row == table.stressed() ? "<tr class=\"stressed\">" : "<tr>");
      cells(table, table.rows().get(row), "row");
      out.append("</tr>\n");
    }
    out.append("</tbody></table></div>\n");
  }

  private void cells(Block.Table table, List<String> cells, String scope) {
    for (int column = 0; column < cells.size(); column++) {
      boolean heads = column == 0 || scope.equals("col");
      out.append(heads ? "<th scope=\"" + scope + "\"" : "<td")
          .append(table.alignment().charAt(column) == 'r' ? " class=\"n\">" : ">")
          .append(escaped(cells.get(column)))
          .append(heads ? "</th>" : "</td>");
    }
  }

  /** Shrunk to a phone, a wide chart's labels could not be read, so it is laid out twice. */
  private void exhibit(Block.Exhibit exhibit) {
    out.append("<figure>\n");
    element("p", "caption", exhibit.title());
    String alternative = exhibit.title() + ". " + exhibit.finding();
    if (exhibit.wide()) {
      picture("roomy", exhibit.picture().at(WIDE, false), alternative);
    }
    picture(exhibit.wide() ? "narrow" : "half", exhibit.picture().at(HALF, false), alternative);
    element("figcaption", "", Prose.quoted(exhibit.finding()));
    out.append("</figure>\n");
  }

  private void picture(String kind, Scene scene, String alternative) {
    out.append("<div class=\"")
        .append(kind)
        .append("\">")
        .append(Svg.inline(scene, Prose.quoted(alternative)))
        .append("</div>\n");
  }

  private void element(String name, String kind, String text) {
    out.append('<')
        .append(name)
        .append(kind.isEmpty() ? "" : " class=\"" + kind + "\"")
        .append('>');
    out.append(escaped(text)).append("</").append(name).append(">\n");
  }

  /** Users' text is only ever put between tags, never into an attribute. */
  private static String escaped(String text) {
    return Prose.printable(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static String style() {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream("report.css"))) {
      // A checkout on Windows may have changed the line ends.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
