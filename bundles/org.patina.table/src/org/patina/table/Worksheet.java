package org.patina.table;

/** One sheet of a workbook, under the title on its tab. */
record Worksheet(Workbook workbook, String title, String part, boolean hidden) implements Sheet {
  boolean isAlone() {
    return workbook.sheets().size() == 1;
  }

  @Override
  public String name() {
    return workbook.archive().file().name()
        + (isAlone() ? "" : " (sheet " + Texts.quote(title) + ")");
  }

  @Override
  public Rows rows() {
    return new WorksheetRows(this, workbook.archive().open(part));
  }

  @Override
  public Serials serials() {
    return workbook.serials();
  }
}
