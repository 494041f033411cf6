package org.patina.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patina.table.write.Digits;
import org.patina.table.write.Field;
import org.patina.table.write.WorkbookWriter;

class WorkbookWriterTest {
  private static final List<Field> FIELDS =
      List.of(
          new Field("name", Field.Look.TEXT, 10),
          new Field("day", Field.Look.DATE, 10),
          new Field("cost", Field.Look.WHOLE, 10));

  @TempDir Path folder;

  private Path write(int mostRows, List<String> names, LocalDate day) throws IOException {
    Path file = folder.resolve("book.xlsx");
    try (OutputStream out = Files.newOutputStream(file)) {
      var book = new WorkbookWriter(out, mostRows);
      book.sheet("Work list", FIELDS, true);
      for (String name : names) {
        book.text(name).date(day).number(-1234.5).endRow();
      }
      book.finish();
    }
    return file;
  }

  private static List<String> column(Path file, String sheet, String heading) {
    try (Table table = Table.open(file, Conventions.NONE.withSheet(sheet), List.of(heading))) {
      List<String> cells = new ArrayList<>();
      table.forEach(row -> cells.add(row.text(table.column(heading))));
      return cells;
    }
  }

  @Test
  void anyTextComesBackAsItWas() throws IOException {
    List<String> names =
        List.of("=1+1", "<b>&amp;</b>", "007", "a_x0041_b", "bell\u0007s", "two\nlines", "泵 😀");
    Path file = write(100, names, LocalDate.of(2024, 2, 29));
    assertThat(column(file, "Work list", "name")).isEqualTo(names);
    assertThat(column(file, "Work list", "day")).containsOnly("2024-02-29");
    assertThat(column(file, "Work list", "cost")).containsOnly("-1234.5");
  }

  @Test
  void aDayThatSpreadsheetsCannotCountIsText() throws IOException {
    assertThat(column(write(100, List.of("a"), LocalDate.of(1888, 5, 1)), "Work list", "day"))
        .containsExactly("1888-05-01");
  }

  @Test
  void rowsPastTheLimitGoOnUnderAHeaderOfTheirOwn() throws IOException {
    Path file = write(3, List.of("a", "b", "c", "d", "e"), LocalDate.of(2024, 1, 1));
    assertThat(column(file, "Work list", "name")).containsExactly("a", "b");
    assertThat(column(file, "Work list 2", "name")).containsExactly("c", "d");
    assertThat(column(file, "Work list 3", "name")).containsExactly("e");
  }

  @Test
  void figuresHaveTenDigits() {
    var random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(17) - 9);
      assertThat(new BigDecimal(Digits.append(new StringBuilder(), value).toString()))
          .isEqualByComparingTo(new BigDecimal(value).round(new MathContext(10)));
    }
    assertThat(Digits.append(new StringBuilder(), 0.99999999999)).hasToString("1");
    assertThat(Digits.append(new StringBuilder(), -0.0)).hasToString("0");
    assertThat(Digits.append(new StringBuilder(), 0.05)).hasToString("0.05");
  }
}
