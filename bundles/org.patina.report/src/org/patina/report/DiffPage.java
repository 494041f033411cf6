package org.patina.report;

import java.util.List;

/** The form in which a comparison is laid out. Each method takes text made by the first two. */
interface DiffPage {
  /** Words that may hold the user's text. */
  String plain(String words);

  /** A piece of a model. */
  String code(String text);

  void title(String text);

  void heading(String text);

  /** The lead of a list of items. */
  void group(String text);

  void sentence(String text);

  void item(String text, List<String> details);

  /** The first row names the columns. The first column holds names, and the others figures. */
  void table(List<List<String>> rows);

  /** Rules as they are, each after its sign. */
  void rules(List<String> lines);

  /** Ends a list. */
  void gap();

  String finish();
}
