package org.patina.table;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.patina.engine.Refusal;

/**
 * An xlsx file: its sheets, and what their cells refer to. It is read with the JDK alone, because
 * the light libraries keep every string in memory and do not limit what they unpack.
 */
final class Workbook implements AutoCloseable {
  private record Link(String type, String part) {}

  private static final int MOST_PARTS = 100_000;
  private static final int STRING_MEMORY = 32 << 20;

  private final Archive archive;
  private final SharedStrings strings = new SharedStrings(STRING_MEMORY);
  private final CellFormats formats = new CellFormats();
  private final List<Worksheet> sheets = new ArrayList<>();
  private Serials serials = Serials.FROM_1900;
  private boolean awaitsCalculation;

  private Workbook(Archive archive) {
    this.archive = archive;
  }

  static Workbook open(TableFile file) {
    Workbook workbook = new Workbook(new Archive(file));
    try {
      workbook.read();
      return workbook;
    } catch (RuntimeException e) {
      workbook.close();
      throw e;
    }
  }

  List<Worksheet> sheets() {
    return sheets;
  }

  Archive archive() {
    return archive;
  }

  CellFormats formats() {
    return formats;
  }

  Serials serials() {
    return serials;
  }

  /** Whether a program wrote it that leaves formulas for the spreadsheet to calculate. */
  boolean awaitsCalculation() {
    return awaitsCalculation;
  }

  String string(int index) {
    if (index >= strings.count()) {
      throw archive.damaged("a cell refers to a text that it does not hold");
    }
    try {
      return strings.get(index);
    } catch (IOException e) {
      throw archive.file().unreadable(e);
    }
  }

  @Override
  public void close() {
    try (archive) {
      archive.file().release(strings);
    }
  }

  private void read() {
    String main = mainPart();
    Map<String, Link> links = links(main);
    try (XmlPart xml = archive.open(main)) {
      if (!xml.next() || !xml.is("workbook")) {
        throw new Refusal(
            archive.file().name()
                + " is a document, not a workbook. Copy its table into a spreadsheet and save that as xlsx or CSV.");
      }
      while (xml.next()) {
        // Extensions further down reuse these names.
        if (xml.is("workbookPr") && xml.depth() == 2) {
          serials = xml.flag("date1904") ? Serials.FROM_1904 : Serials.FROM_1900;
        } else if (xml.is("calcPr")) {
          awaitsCalculation = xml.flag("fullCalcOnLoad");
        } else if (xml.is("sheet") && xml.depth() == 3) {
          Link link = links.remove(xml.attribute("id"));
          if (link != null && link.type().equals("worksheet")) {
            String state = xml.attribute("state");
            sheets.add(
                new Worksheet(
                    this,
                    xml.attribute("name"),
                    link.part(),
                    state.equals("hidden") || state.equals("veryHidden")));
          }
        }
      }
    }
    part(links, "styles").ifPresent(this::readStyles);
    part(links, "sharedStrings").filter(archive::has).ifPresent(this::readStrings);
  }

  private String mainPart() {
    String name = archive.file().name();
    if (archive.has("mimetype") && archive.has("content.xml")) {
      throw new Refusal(name + " is an OpenDocument file (ods). " + TableFile.SAVE_AS);
    }
    if (archive.has("encrypted-package")) {
      throw new Refusal(name + " is encrypted. Save a copy without a password, as xlsx or CSV.");
    }
    String main =
        part(links(""), "officeDocument")
            .orElseThrow(
                () ->
                    new Refusal(
                        name
                            + " is a zip archive, not a workbook. Unpack the table, or export it as xlsx or CSV."));
    if (main.endsWith(".bin")) {
      throw new Refusal(name + " is a binary workbook (xlsb). " + TableFile.SAVE_AS);
    }
    return main;
  }

  private void readStyles(String part) {
    try (XmlPart xml = archive.open(part)) {
      formats.read(xml);
    }
  }

  private void readStrings(String part) {
    try (XmlPart xml = archive.open(part)) {
      while (xml.next()) {
        if (xml.is("si")) {
          strings.add(xml.richText());
        }
      }
    } catch (IOException e) {
      throw archive.file().unreadable(e);
    }
  }

  private static Optional<String> part(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type().equals(type))
        .map(Link::part)
        .findFirst();
  }

  /** The parts that this one refers to, by their ids. */
  private Map<String, Link> links(String part) {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Link> links = new LinkedHashMap<>();
    if (!archive.has(list)) {
      return links;
    }
    try (XmlPart xml = archive.open(list)) {
      while (xml.next()) {
        String type = xml.attribute("Type");
        if (xml.is("Relationship")) {
          links.put(
              xml.attribute("Id"),
              new Link(
                  type.substring(type.lastIndexOf('/') + 1),
                  resolve(folder, xml.attribute("Target"))));
        }
        if (links.size() > MOST_PARTS) {
          throw xml.malformed();
        }
      }
    }
    return links;
  }

  private static String resolve(String folder, String target) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (target.startsWith("/") ? target : folder + target).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }
}
