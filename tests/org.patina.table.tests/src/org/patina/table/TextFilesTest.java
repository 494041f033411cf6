package org.patina.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.patina.table.Conventions.NONE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest extends TableFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,x\nA,1\nB,2",
        "id;x\r\nA;1\r\nB;2\r\n",
        "id\tx\rA\t1\rB\t2\r",
        "id|x\nA|1\r\nB|2\n\n\n",
        "sep=;\r\nid;x\nA;1\nB;2",
        "\ufeff\"sep=:\"\nid:x\nA:1\nB:2",
        "\"id\", \"x\"\n \"A\" , \"1\"\nB ,\u00a02",
        " I D ,X\nA,1,\nB,2,,\n,,\n",
        "x\t\tid\n1\t\tA\n2\t\tB",
        "id,x,note\nA,1,a;b;c\nB,2,a;b;c",
        "id;x;y,z\nA;1;1,5\nB;2;2,5",
        "id,x,note\nA,1,\"two\nlines\"\nB,2",
        "id,x,size\nA,1,12\" pipe\nB,2,"
      })
  void readsALayout(String text) {
    assertThat(rows(file(text), "id", "x")).containsExactly("2:A|1", "3:B|2");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void readsAnEncoding(String charset, boolean marked) {
    String text = (marked ? "\ufeff" : "") + "größe;x\nCafé €;é";
    assertThat(rows(file(text.getBytes(Charset.forName(charset))), "GRÖSSE", "x"))
        .containsExactly("2:Café €|é");
  }

  @Test
  void decodesAcrossBuffersAndEncodings() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.write(("id\n" + "é€😀e\u0301\n".repeat(9000)).getBytes(UTF_8));
    bytes.write("é".getBytes(StandardCharsets.ISO_8859_1));
    List<String> rows = rows(file(bytes.toByteArray()), "id");
    assertThat(rows.subList(0, 9000)).allMatch(row -> row.endsWith(":é€😀é"));
    assertThat(rows).last().isEqualTo("9002:é");
  }

  @Test
  void numbersRowsAsASpreadsheetAndCountsThoseLeftOut() {
    Path file = file("Survey, 2024\n\n;Readings\nid;x\n\"A\r\n\"\"a\"\"\";1\n\n ; \nID;X\nB\n");
    assertThat(rows(file, "id", "x")).containsExactly("5:A\n\"a\"|1", "9:B|");
    try (Table table = Table.open(file, NONE, List.of("id"))) {
      assertThat(table.headerRow()).isEqualTo(4);
      assertThat(table.forEach(row -> {})).isEqualTo(new Table.Count(2, 2, 1));
      assertThat(table.first(1)).extracting(Row::number).containsExactly(5);
      assertThat(table.progress()).isEqualTo(1);
    }
  }

  @Test
  void findsAHeaderOverTwoRowsOrBelowDetails() {
    assertThat(rows(file("id,Index,\n,2012,2013\nA,1,2"), "id", "2013")).containsExactly("3:A|2");
    assertThat(rows(file("Asset,pumps\nasset,age,x\nA,1,2"), "asset")).containsExactly("3:A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "id,x/A,1|1",
        "id,state/A,Good/B,Worn|1",
        "Survey/ /id,x,y/A,1,2|3",
        ",,Place,/id,name,2012,2013/A,B,1,2|2",
        "Exported,2024-01-01/By,Kim/id,x,y/A,1,2/B,3,4|3",
        "Unit,Reading,Reading/id,x,y/A,1,2|2",
        ",0,250,500/A,1,2,3|1",
        "id,x,,y/A,1,note,2/B,3,note,4|1",
        "x/1,5/2,25|1"
      })
  void guessesTheHeader(String lines, int row) {
    try (Table table = Table.openGuessingHeader(file(lines.replace('/', '\n')), NONE)) {
      assertThat(table.headerRow()).isEqualTo(row);
    }
  }

  @Test
  void givesRawRows() {
    try (Table table = Table.openRaw(file("0,9;0,1\n0;1\n"), NONE)) {
      assertThat(table.first(5))
          .extracting(table.numbers(table.column(1))::of)
          .containsExactly(0.1, 1.0);
      assertThat(table.column(26).label()).isEqualTo("column AA");
    }
  }

  @Test
  void aSingleColumnKeepsItsDecimalCommas() {
    assertThat(numbers(file("x\n1,5\n2\n3,25\n"), NONE)).containsExactly(1.5, 2.0, 3.25);
  }

  @Test
  void doesNotReadCellsThatMayHaveShifted() {
    List<Object> read = numbers(file("id,x,y\nA,1,2\nB,1,5,2\nC,3,4,checked"), NONE);
    assertThat(read).hasSize(3).startsWith(1.0).endsWith(3.0);
    assertThat(read.get(1)).asString().startsWith("the row has 4 cells but the header has 3");
  }

  @Test
  void explainsHeadings() {
    Path file = file("Survey\nAsset,Age (years),Conditoin,t,T,x,x\nA,1,2,3,4,5,6");
    assertRefused(
        () -> rows(file, "asset", "age", "condition"),
        "t.csv has no columns \"age\", \"condition\".",
        "\"Age (years)\" for \"age\"?",
        "\"Conditoin\" for \"condition\"?",
        "in row 2");
    assertRefused(() -> rows(file, "x"), "row 2", "columns F and G");
    assertThat(rows(file, "T", "t")).containsExactly("3:4|3");
    assertRefused(
        () -> rows(file("id,x\nA,1\nx,id\n2,B"), "id", "x"),
        "row 3: a second header has other columns");
  }

  @Test
  void aStrayQuoteSwallowsNoRows() {
    assertRefused(() -> rows(file("id,x\nA,1\n\"B,2\nC,3"), "id"), "row 3", "quote");
    assertRefused(() -> rows(file("id,x\n\"A,1\n\"B\",2\n"), "id"), "row 2", "quote");
  }

  @Test
  void refusesWhatIsTooLarge() throws IOException {
    assertRefused(() -> rows(column("y".repeat(32_768)), "x"), "row 2, column B", "32,767");
    assertRefused(() -> rows(column("y".repeat(1_200_000)), "x"), "row 2", "a million characters");
    assertRefused(() -> rows(column("\t".repeat(17_000)), "x"), "row 2", "16,384 cells");
    Path large = file("");
    try (RandomAccessFile sparse = new RandomAccessFile(large.toFile(), "rw")) {
      sparse.setLength(2_000_000_001L);
    }
    assertRefused(() -> rows(large, "x"), "larger than 2 GB");
  }

  @Test
  void explainsWhatIsNoTable() {
    byte[] noise = new byte[5000];
    new Random(3).nextBytes(noise);
    assertRefused(() -> rows(file(noise), "x"), "neither text nor a workbook");
    assertRefused(() -> rows(file(""), "x"), "is empty");
    assertRefused(() -> rows(file(",,\n \n"), "x"), "is empty");
    assertRefused(() -> rows(file("<html><table>"), "x"), "web page");
    assertRefused(() -> rows(folder, "x"), "is a folder");
    assertRefused(() -> rows(folder.resolve("none.csv"), "x"), "There is no file", "none.csv");
  }

  @Test
  void noticesAFileThatChanges() {
    try (Table table = Table.open(column("1"), NONE, List.of("x"))) {
      column("1", "2");
      assertRefused(() -> table.forEach(row -> {}), "changed while it was being read");
    }
  }
}
