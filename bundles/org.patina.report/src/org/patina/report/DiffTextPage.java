package org.patina.report;

import java.util.List;

/** A comparison for a terminal. */
final class DiffTextPage implements DiffPage {
  private final Page page = new Page();

  @Override
  public String plain(String words) {
    return Printable.of(words);
  }

  @Override
  public String code(String text) {
    return Printable.of(text);
  }

  @Override
  public void title(String text) {
    page.heading(text, '=');
  }

  @Override
  public void heading(String text) {
    page.heading(text, '-');
  }

  @Override
  public void group(String text) {
    page.gap();
    page.sentence(text);
  }

  @Override
  public void sentence(String text) {
    page.sentence(text);
  }

  @Override
  public void item(String text, List<String> details) {
    page.item(text);
    details.forEach(detail -> page.item("  " + detail));
  }

  @Override
  public void table(List<List<String>> rows) {
    var table = new Table("l" + "r".repeat(rows.get(0).size() - 1));
    rows.forEach(table::add);
    page.block(table.lines());
  }

  @Override
  public void rules(List<String> lines) {
    page.block(lines.stream().map(Printable::of).toList());
  }

  @Override
  public void gap() {
    page.gap();
  }

  @Override
  public String finish() {
    return page.toString();
  }
}
