package org.patina.table.write;

import java.util.List;
import org.patina.table.Column;

/** The XML of a workbook around its rows, after ECMA-376. */
final class Parts {
  /** A sheet that has been written, with how many rows it has, the header too. */
  record Written(String title, int columns, int rows, boolean filtered) {
    String lastColumn() {
      return Column.letters(columns - 1);
    }
  }

  /** The styles that follow the one for each {@link Field.Look}. */
  static final int QUOTED = Field.Look.values().length + 1;

  static final int LEFT_HEADING = QUOTED + 1;
  static final int RIGHT_HEADING = QUOTED + 2;

  private static final String XML =
      "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
  private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
  private static final String MAIN = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\"";
  private static final String LINKS = SCHEMAS + "officeDocument/2006/relationships";

  /** The indent keeps text clear of the figures in the column before. */
  private static final String LEFT = " horizontal=\"left\" indent=\"1\"";

  private static final String WRAP = " wrapText=\"1\"";

  private Parts() {}

  static String sheetStart(List<Field> fields) {
    StringBuilder xml = new StringBuilder(XML + "<worksheet" + MAIN + ">");
    xml.append("<sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr>")
        .append("<sheetViews><sheetView workbookViewId=\"0\"><pane ySplit=\"1\" topLeftCell=\"A2\"")
        .append(" activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews><cols>");
    for (int at = 1; at <= fields.size(); at++) {
      xml.append("<col min=\"" + at + "\" max=\"" + at + "\" width=\"")
          .append(fields.get(at - 1).width())
          .append("\" customWidth=\"1\"/>");
    }
    return xml + "</cols><sheetData>";
  }

  static String sheetEnd(Written sheet) {
    return "</sheetData>"
        + (sheet.filtered ? "<autoFilter ref=\"A1:" + sheet.lastColumn() + sheet.rows + "\"/>" : "")
        + "<pageSetup paperSize=\"9\" fitToHeight=\"0\" orientation=\"landscape\"/></worksheet>";
  }

  static String workbook(List<Written> sheets) {
    StringBuilder tabs = new StringBuilder();
    StringBuilder names = new StringBuilder();
    for (int at = 0; at < sheets.size(); at++) {
      Written sheet = sheets.get(at);
      int number = at + 1;
      tabs.append(
          "<sheet name=\""
              + sheet.title
              + "\" sheetId=\""
              + number
              + "\" r:id=\"sheet"
              + number
              + "\"/>");
      String scope = " localSheetId=\"" + at + "\">'" + sheet.title + "'!";
      if (sheet.filtered) {
        names
            .append("<definedName name=\"_xlnm._FilterDatabase\" hidden=\"1\"" + scope)
            .append("$A$1:$" + sheet.lastColumn() + "$" + sheet.rows + "</definedName>");
      }
      names.append("<definedName name=\"_xlnm.Print_Titles\"" + scope + "$1:$1</definedName>");
    }
    return XML
        + "<workbook"
        + MAIN
        + " xmlns:r=\""
        + LINKS
        + "\"><bookViews><workbookView/></bookViews><sheets>"
        + tabs
        + "</sheets><definedNames>"
        + names
        + "</definedNames></workbook>";
  }

  static String packageLinks() {
    return links(link("workbook", "officeDocument", "xl/workbook.xml"));
  }

  static String workbookLinks(int sheets) {
    StringBuilder all = new StringBuilder(link("styles", "styles", "styles.xml"));
    for (int number = 1; number <= sheets; number++) {
      all.append(link("sheet" + number, "worksheet", sheetPath(number)));
    }
    return links(all.toString());
  }

  /** Within the folder {@code xl}. */
  static String sheetPath(int number) {
    return "worksheets/sheet" + number + ".xml";
  }

  private static String links(String all) {
    return XML
        + "<Relationships xmlns=\""
        + SCHEMAS
        + "package/2006/relationships\">"
        + all
        + "</Relationships>";
  }

  private static String link(String id, String type, String target) {
    return "<Relationship Id=\""
        + id
        + "\" Type=\""
        + LINKS
        + "/"
        + type
        + "\" Target=\""
        + target
        + "\"/>";
  }

  static String contentTypes(int sheets) {
    StringBuilder xml =
        new StringBuilder(XML + "<Types xmlns=\"" + SCHEMAS + "package/2006/content-types\">");
    xml.append("<Default Extension=\"rels\"")
        .append(" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>")
        .append("<Default Extension=\"xml\" ContentType=\"application/xml\"/>")
        .append(type("workbook.xml", "sheet.main"))
        .append(type("styles.xml", "styles"));
    for (int number = 1; number <= sheets; number++) {
      xml.append(type(sheetPath(number), "worksheet"));
    }
    return xml + "</Types>";
  }

  private static String type(String part, String kind) {
    return "<Override PartName=\"/xl/"
        + part
        + "\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml."
        + kind
        + "+xml\"/>";
  }

  static String styles() {
    // Spreadsheets take the first style for their default, whatever it says.
    StringBuilder cells = new StringBuilder(style(0, "fontId=\"0\" fillId=\"0\"", ""));
    for (Field.Look look : Field.Look.values()) {
      String alignment =
          switch (look) {
            case PROSE -> LEFT + WRAP;
            case TEXT, DATE -> LEFT;
            default -> "";
          };
      cells.append(style(look.format, "fontId=\"0\" fillId=\"0\"", alignment));
    }
    // Text that looks like a formula stays text even when the cell is edited.
    cells.append(style(0, "fontId=\"0\" fillId=\"0\" quotePrefix=\"1\"", LEFT));
    for (String side : List.of(LEFT, " horizontal=\"right\"")) {
      cells.append(
          style(0, "fontId=\"1\" fillId=\"2\" applyFont=\"1\" applyFill=\"1\"", side + WRAP));
    }
    return XML
        + "<styleSheet"
        + MAIN
        + ">"
        + """
        <numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/></numFmts>
        <fonts count="2"><font><sz val="11"/><name val="Calibri"/><family val="2"/></font>
        <font><b/><sz val="11"/><color rgb="FFFFFFFF"/><name val="Calibri"/><family val="2"/></font></fonts>
        <fills count="3"><fill><patternFill patternType="none"/></fill>
        <fill><patternFill patternType="gray125"/></fill>
        <fill><patternFill patternType="solid"><fgColor rgb="FF0B7268"/></patternFill></fill></fills>
        <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
        <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
        """
        + "<cellXfs count=\""
        + (RIGHT_HEADING + 1)
        + "\">"
        + cells
        + "</cellXfs><cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/>"
        + "</cellStyles></styleSheet>";
  }

  private static String style(int format, String attributes, String alignment) {
    return "<xf numFmtId=\""
        + format
        + "\" "
        + attributes
        + " borderId=\"0\" xfId=\"0\" applyNumberFormat=\"1\" applyAlignment=\"1\"><alignment vertical=\"top\""
        + alignment
        + "/></xf>";
  }
}
