package org.patina.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patina.engine.Refusal;

/** Where in a file the table is: on which sheet or at which separator, and under which header. */
record Layout(Sheet sheet, Header header) {
  /** What the caller knows of the header. With no headings it is guessed, unless there is none. */
  record Wanted(List<String> headings, boolean raw) {
    private Optional<Layout> on(Sheet sheet) {
      List<Row> top = sheet.top();
      if (top.isEmpty()) {
        return Optional.empty();
      }
      Header header =
          raw
              ? Header.none(sheet.name())
              : headings.isEmpty()
                  ? HeaderSearch.guess(sheet.name(), top)
                  : HeaderSearch.closest(sheet.name(), top, headings);
      return Optional.of(new Layout(sheet, header));
    }

    private int found(Layout layout) {
      return layout.header().count(headings);
    }

    private boolean isMetBy(Layout layout) {
      return found(layout) == headings.size();
    }

    private Refusal unmet(String name, @Nullable Layout closest) {
      return closest == null
          ? new Refusal(name + " is empty. Export the table again.")
          : closest.header().lacks(headings);
    }
  }

  static Layout ofText(TableFile file, Wanted wanted) {
    Layout closest = null;
    List<CsvSheet> sheets = Separators.ranked(file, file.start());
    for (CsvSheet sheet : sheets) {
      Layout layout;
      try {
        layout = wanted.on(sheet).orElse(null);
      } catch (Refusal e) {
        if (sheet.equals(sheets.get(0))) {
          throw e;
        }
        // Under the wrong separator, quotes seem out of place.
        continue;
      }
      if (layout == null) {
        break;
      }
      if (wanted.isMetBy(layout)) {
        return layout;
      }
      closest = closest == null || wanted.found(layout) > wanted.found(closest) ? layout : closest;
    }
    throw wanted.unmet(file.name(), closest);
  }

  static Layout ofWorkbook(Workbook workbook, Wanted wanted, Conventions conventions) {
    String name = workbook.archive().file().name();
    List<String> titles = new ArrayList<>();
    Layout closest = null;
    for (Worksheet sheet : candidates(workbook, name, conventions.sheet())) {
      Layout layout = wanted.on(sheet).orElse(null);
      if (layout != null) {
        if (wanted.isMetBy(layout)) {
          titles.add(sheet.title());
        }
        closest =
            closest == null || wanted.found(layout) > wanted.found(closest) ? layout : closest;
      } else if (conventions.sheet() != null) {
        throw wanted.unmet(sheet.name(), null);
      }
    }
    if (titles.size() > 1) {
      throw new Refusal(
          name
              + " has "
              + (wanted.headings().isEmpty() ? "a table" : "these columns")
              + " on several sheets: "
              + Texts.list(titles)
              + ". "
              + conventions.advice().sheet());
    }
    if (closest != null && titles.size() == 1) {
      return closest;
    }
    Refusal unmet = wanted.unmet(name, closest);
    List<String> hidden =
        workbook.sheets().stream().filter(Worksheet::hidden).map(Worksheet::title).toList();
    throw hidden.isEmpty() || conventions.sheet() != null
        ? unmet
        : new Refusal(
            unmet.reason()
                + " Hidden sheets ("
                + Texts.list(hidden)
                + ") are read only when named.");
  }

  private static List<Worksheet> candidates(
      Workbook workbook, String name, @Nullable String title) {
    List<Worksheet> all = workbook.sheets();
    if (title == null) {
      return all.stream().filter(sheet -> !sheet.hidden()).toList();
    }
    List<Worksheet> named = all.stream().filter(sheet -> sheet.title().equals(title)).toList();
    if (named.isEmpty()) {
      named =
          all.stream().filter(sheet -> Texts.key(sheet.title()).equals(Texts.key(title))).toList();
    }
    if (named.isEmpty()) {
      throw new Refusal(
          name
              + " has no sheet "
              + Texts.quote(title)
              + ". Its sheets are "
              + Texts.list(all.stream().map(Worksheet::title).toList())
              + ".");
    }
    return named;
  }
}
