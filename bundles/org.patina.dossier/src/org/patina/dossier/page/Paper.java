package org.patina.dossier.page;

import java.util.List;

/**
 * A whole document.
 *
 * @param kind what sort of document it is, above the title
 * @param origin a line on what it was made from
 */
public record Paper(String kind, String title, String origin, List<Chapter> chapters) {
  public Paper(String title, String origin, List<Chapter> chapters) {
    this("Maintenance policy report", title, origin, chapters);
  }

  /**
   * One study, or what comes before or after them all.
   *
   * @param question what it answers; may be empty
   */
  public record Chapter(String title, String question, List<Section> sections) {}

  /** With an empty title, its blocks come straight under the chapter's. */
  public record Section(String title, List<Block> blocks) {}
}
