package org.patina.dossier.section;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.patina.dossier.page.Block;
import org.patina.lang.Document;
import org.patina.lang.Reread;
import org.patina.lang.edit.SolvedBlocks;
import org.patina.lang.format.Formatter;
import org.patina.lang.value.Mistake;
import org.patina.report.Ranking;
import org.patina.study.PatinaModel;

/** Every input: the model itself, without its stored answers, and without the author's comments. */
public final class InputsSection {
  private static final int MOST_LINES = 3000;

  /** Text in quotes is matched too, since it may hold what looks like a comment. */
  private static final Pattern QUOTE_OR_COMMENT =
      Pattern.compile("(\"[^\"\\r\\n]*+\")|//[^\\r\\n]*+|(?s:/\\*.*?\\*/)");

  private InputsSection() {}

  /** For a model that has no errors. */
  public static List<Block> of(PatinaModel model, Map<String, Double> set) {
    Map<String, List<List<String>>> nothing = new HashMap<>();
    model.studyNames().forEach(study -> nothing.put(study, List.of()));
    String bare =
        QUOTE_OR_COMMENT
            .matcher(SolvedBlocks.replace(model.document(), nothing))
            .replaceAll(it -> it.group(1) == null ? "\0" : Matcher.quoteReplacement(it.group(1)))
            .replaceAll("(?m)^[ \\t\\x00]*\\x00[ \\t]*(\\R|\\z)", "")
            .replace('\0', ' ');
    Document document = Reread.of(bare);
    List<String> lines =
        (document.model().isPresent() ? Formatter.format(document) : bare).strip().lines().toList();
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Block.Sentences(
            "This is every input, in Patina's language. Comments and stored policies are left out."
                + (set.isEmpty()
                    ? ""
                    : " For this report, these values replace the ones below: "
                        + Ranking.assignments(new TreeMap<>(set))
                        + ".")));
    model.problems().stream()
        .filter(it -> !it.code().equals(Mistake.STALE_POLICY.code()))
        .forEach(it -> blocks.add(new Block.Warning(it.message())));
    blocks.add(new Block.Listing(lines.subList(0, Math.min(lines.size(), MOST_LINES))));
    if (lines.size() > MOST_LINES) {
      blocks.add(
          new Block.Warning(
              "These are the first "
                  + MOST_LINES
                  + " of "
                  + lines.size()
                  + " lines. Send the model's file with the report."));
    }
    return blocks;
  }
}
