package org.patina.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.table.Conventions.NONE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.engine.Refusal;

/**
 * The xlsx files beside this class hold made-up rows, saved by the programs they are named after.
 */
class WorkbooksTest extends TableFixture {
  private static final String X = Xlsx.row("x");
  private static final int CHECKSUM = 16;
  private static final int SIZE = 24;

  private Path saved(String name) throws IOException {
    try (InputStream in = getClass().getResourceAsStream(name + ".xlsx")) {
      return file(in.readAllBytes());
    }
  }

  private Path sheet(String rows) {
    return file(new Xlsx().sheet(rows).bytes());
  }

  private static List<Object> numbersUnder(Path file, String heading) {
    return values(file, NONE, heading, table -> table.numbers(table.column(heading))::of);
  }

  @ParameterizedTest
  @ValueSource(strings = {"libreoffice", "openpyxl", "xlsxwriter-1904"})
  void readsWhatProgramsSave(String name) throws IOException {
    Path file = saved(name);
    assertThat(dates(file, NONE, "date"))
        .startsWith("2020-01-15", "2021-03-04", "2019-12-31", "2022-06-07");
    assertThat(numbersUnder(file, "age")).startsWith(1.5, 2.25, 0.125, 3.0);
    assertThat(numbersUnder(file, "date")).startsWith("\"2020-01-15\" is a date, not a number");
  }

  @Test
  void readsFormulasErrorsBooleansAndEarlyDates() throws IOException {
    Path file = saved("libreoffice");
    assertThat(rows(file, "asset", "age"))
        .endsWith("5:Bé2|3", "6:A1x|3", "8:TRUE|36:00:00", "9:7|3");
    assertThat(numbersUnder(file, "cost"))
        .contains("\"#DIV/0!\" is a spreadsheet's error, not a value", 0.07);
    assertThat(dates(saved("openpyxl"), NONE, "date")).endsWith("1887-05-06T13:30", "1900-02-01");
  }

  @ParameterizedTest
  @ValueSource(strings = {"openpyxl", "xlsxwriter-1904"})
  void aFormulaThatWasNeverCalculatedIsNotZero(String name) throws IOException {
    assertThat(numbersUnder(saved(name), "age").get(4))
        .asString()
        .contains("formula with no stored value");
  }

  @Test
  void placesCellsByTheirAddresses() {
    Path file =
        sheet(
            Xlsx.row("id", "", "x")
                + "<row r='4'><c r='C4'><v>0.30000000000000004</v></c></row><row r='5'><c r='A5' s='0'/></row>"
                + "<row><c><v>1.2E+3</v></c><c/><c t='d'><v>2024-03-31T00:00:00Z</v></c></row>");
    assertThat(rows(file, "id", "x")).containsExactly("4:|0.3", "6:1200|2024-03-31");
  }

  @Test
  void onlyTextCellsHaveADecimalMark() {
    assertThat(numbers(sheet(X + "<row><c><v>1.234</v></c></row>" + Xlsx.row("2,5")), NONE))
        .containsExactly(1.234, 2.5);
  }

  @Test
  void joinsSharedStrings() {
    Xlsx book =
        new Xlsx()
            .sheet(X + "<row><c t='s'><v>1</v></c></row>")
            .part(
                "sharedStrings",
                "s",
                "<sst><si><t/></si><si><r><t>a &amp;</t></r><r><rPr/><t>_x000A_b</t></r><rPh><t>no</t></rPh></si></sst>");
    assertThat(rows(file(book.bytes()), "x")).containsExactly("2:a &\nb");
  }

  @Test
  void stringsThatOutgrowTheMemoryComeBackFromDisk() throws IOException {
    try (SharedStrings strings = new SharedStrings(100)) {
      for (int i = 0; i < 200; i++) {
        strings.add("é".repeat(i % 70));
      }
      for (int i = 199; i >= 0; i--) {
        assertThat(strings.get(i)).isEqualTo("é".repeat(i % 70));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "General|NUMBER",
        "0.0 \"days\"|NUMBER",
        "[Red]0.00E+00|NUMBER",
        "0\\ \\m|NUMBER",
        "#,##0 [$USD]|NUMBER",
        "[$-409]d\\-mmm\\-yy;@|DATE",
        "YYYY|DATE",
        "mmm|DATE",
        "[h]|TIME",
        "mm:ss|TIME",
        "h:mm AM/PM|TIME"
      })
  void tellsWhatAFormatShows(String code, CellFormats.Shown shown) {
    assertThat(CellFormats.ofCode(code)).isEqualTo(shown);
  }

  @Test
  void doubtsNumbersInADateFormat() {
    String rows = "<row><c s='1'><v>%s</v></c></row>".repeat(4).formatted(61, 60, 0, 1965);
    Xlsx book =
        new Xlsx()
            .sheet(X + rows)
            .part(
                "styles",
                "s",
                "<styleSheet><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf><alignment/></xf><xf numFmtId='14'/></cellXfs></styleSheet>");
    List<Object> dates = dates(file(book.bytes()), NONE);
    assertThat(dates)
        .startsWith(
            "1900-03-01",
            "\"60\" is formatted as a date, but is none",
            "\"0\" is formatted as a date, but is none");
    assertThat(dates.get(3)).asString().contains("of the year 1965");
  }

  @Test
  void choosesTheSheet() {
    Xlsx book =
        new Xlsx()
            .sheet("Notes", "visible", Xlsx.row("note"))
            .sheet("Old", "hidden", X + Xlsx.row("0"))
            .sheet("North", "visible", X + Xlsx.row("1"));
    assertThat(numbers(file(book.bytes()), NONE)).containsExactly(1.0);
    Path file = file(book.sheet("South", "visible", X + Xlsx.row("2")).bytes());
    assertRefused(
        () -> numbers(file, NONE.withAdvice(new Conventions.Advice("Add --sheet.", "", ""))),
        "several sheets: \"North\", \"South\". Add --sheet.");
    assertThat(numbers(file, NONE.withSheet("south"))).containsExactly(2.0);
    assertThat(numbers(file, NONE.withSheet("Old"))).containsExactly(0.0);
    assertRefused(() -> numbers(file, NONE.withSheet("West")), "no sheet \"West\"", "\"North\"");
    assertRefused(
        () -> numbers(file, NONE.withSheet("Notes")),
        "t.csv (sheet \"Notes\") has no column \"x\"");
    assertRefused(() -> rows(file, "y"), "Hidden sheets (\"Old\")");
  }

  @Test
  void refusesWhatUnpacksToTooMuchOrIsDamaged() {
    Xlsx book = new Xlsx().sheet(X + Xlsx.row("1"));
    assertRefused(
        () -> rows(file(book.bytesWith(SIZE, 2_000_000_000)), "x"), "unpacks to more than 2 GB");
    assertRefused(() -> rows(file(book.bytesWith(SIZE, 10)), "x"), "more than it declares");
    assertRefused(() -> rows(file(book.bytesWith(CHECKSUM, 1)), "x"), "checksum");
    assertRefused(() -> rows(file(Arrays.copyOf(book.bytes(), 200)), "x"), "cut short");
    assertRefused(
        () -> rows(sheet(X + Xlsx.row("y".repeat(300_000))), "x"), "row 2, column A", "32,767");
    assertRefused(() -> rows(sheet(X + "<row><c r='ZZZZZZZZZ2'/></row>"), "x"), "row 2", "16,384");
    assertRefused(() -> rows(sheet(X + "<row><c t='s'><v>0</v></c></row>"), "x"), "damaged");
    for (String rows :
        List.of(
            "<row>",
            "<row r='two'/>",
            "<row r='1'/>",
            "<a>".repeat(200) + "</a>".repeat(200),
            "<!--" + "y".repeat(1_200_000) + "-->")) {
      assertRefused(() -> rows(sheet(X + rows), "x"), "malformed");
    }
  }

  @Test
  void expandsNoEntities() {
    Xlsx book =
        new Xlsx()
            .sheet(X)
            .part(
                "sharedStrings",
                "s",
                "<!DOCTYPE sst [<!ENTITY e 'text'>]><sst><si><t>&e;</t></si></sst>");
    assertRefused(() -> rows(file(book.bytes()), "x"), "malformed");
  }

  @Test
  void saysHowToSaveOtherFormats() {
    ByteBuffer compound = ByteBuffer.allocate(1024).putInt(0xD0CF11E0);
    assertRefused(() -> rows(file(compound.array()), "x"), "old Excel format", "save it as xlsx");
    compound.put(640, "EncryptedPackage".getBytes(StandardCharsets.UTF_16LE));
    assertRefused(() -> rows(file(compound.array()), "x"), "without a password");
    assertRefused(
        () -> rows(file(Xlsx.zip(Map.of("mimetype", "", "content.xml", ""))), "x"),
        "(ods)",
        "save it as xlsx");
    assertRefused(() -> rows(file(Xlsx.zip(Map.of("visits.csv", "x"))), "x"), "zip archive");
  }

  @Test
  void aDamagedByteIsRefusedOrChangesNothing() throws IOException {
    byte[] sound = Files.readAllBytes(saved("libreoffice"));
    List<String> expected = rows(file(sound), "asset", "date", "age");
    Random random = new Random(4);
    for (int i = 0; i < 60; i++) {
      byte[] bytes = sound.clone();
      bytes[random.nextInt(bytes.length)] ^= (byte) (1 + random.nextInt(255));
      try {
        assertThat(rows(file(bytes), "asset", "date", "age")).isEqualTo(expected);
      } catch (Refusal refusal) {
        assertThat(refusal.reason()).startsWith("t.csv");
      }
    }
  }
}
