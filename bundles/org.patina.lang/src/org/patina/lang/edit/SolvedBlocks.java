package org.patina.lang.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.patina.lang.Document;
import org.patina.model.Study;

/** Stores a solver's policies in their studies. */
public final class SolvedBlocks {
  private static final Pattern POLICY_LINE = Pattern.compile("policy ([^ {]+).*");

  private SolvedBlocks() {}

  /**
   * In each named study, puts these blocks in place of the policies that carry {@code @solved}.
   *
   * @param document free of syntax errors
   * @param blocksByStudyName each block is a list of lines, from its {@code @solved} line to its
   *     closing brace, indented by two spaces a level from the study's body
   * @return the whole new text
   */
  public static String replace(
      Document document, Map<String, List<List<String>>> blocksByStudyName) {
    var unknown = new TreeSet<>(blocksByStudyName.keySet());
    var style = TextStyle.of(document.text());
    var edits = new ArrayList<TextEdit>();
    for (Study study : document.model().orElseThrow().getStudies()) {
      List<List<String>> blocks = blocksByStudyName.get(study.getName());
      if (blocks != null) {
        unknown.remove(study.getName());
        edits.add(new StudyBody(document.text(), study, style).withSolved(byPolicyName(blocks)));
      }
    }
    if (!unknown.isEmpty()) {
      throw new IllegalArgumentException("No such study: " + unknown);
    }
    return TextEdit.apply(document.text(), edits);
  }

  private static Map<String, List<String>> byPolicyName(List<List<String>> blocks) {
    var named = new LinkedHashMap<String, List<String>>();
    for (List<String> block : blocks) {
      String name =
          block.stream()
              .map(POLICY_LINE::matcher)
              .filter(Matcher::matches)
              .map(line -> line.group(1))
              .findFirst()
              .orElseThrow(() -> new IllegalArgumentException("No policy in " + block));
      if (named.put(name, block) != null) {
        throw new IllegalArgumentException("Two blocks are named " + name);
      }
    }
    return named;
  }
}
