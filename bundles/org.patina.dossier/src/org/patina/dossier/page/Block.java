package org.patina.dossier.page;

import java.util.List;
import org.patina.diagram.scene.Scene;

/** One part of a section. All its texts are plain: whatever they hold stays text. */
public sealed interface Block {
  /** A heading within a section. */
  record Heading(String text) implements Block {}

  /** A paragraph. */
  record Sentences(String text) implements Block {}

  /** A paragraph that the reader must not miss. */
  record Warning(String text) implements Block {}

  /** A list. */
  record Points(List<String> items) implements Block {}

  /**
   * A table, whose first column names its rows.
   *
   * @param alignment a letter for each column: {@code l} for text, {@code r} for numbers
   * @param stressed the row that matters most, from 0; -1 for none
   */
  record Table(String alignment, List<String> headings, List<List<String>> rows, int stressed)
      implements Block {
    public Table(String alignment, List<String> headings, List<List<String>> rows) {
      this(alignment, headings, rows, -1);
    }
  }

  /** A few figures, set large. */
  record Headlines(List<Headline> items) implements Block {}

  /** One of them, with what it is above it and a remark below. */
  record Headline(String label, String figure, String remark) {}

  /** Lines of a model, as they are. */
  record Listing(List<String> lines) implements Block {}

  /**
   * A chart. Neighbours that are not wide stand side by side where there is room.
   *
   * @param finding what it shows, with the key numbers: its caption and its text alternative
   */
  record Exhibit(String title, String finding, boolean wide, Picture picture) implements Block {}

  /** A diagram, which has a size of its own. */
  record Drawing(Scene scene, String finding) implements Block {}

  /** Lays a chart out. It does no sums that take time, so a window may call it at each resize. */
  interface Picture {
    /** For any width from 300 pixels on. The height is the chart's own. */
    Scene at(double width, boolean dark);
  }
}
