package org.patina.lang.ide;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.util.TextRegion;
import org.patina.lang.problem.Lines;

/** Collects what completion offers at one place, as the entries of Xtext's content assist. */
final class Proposals {
  private static final Pattern MARK = Pattern.compile("<([^<>]*)>|\\|");

  private final Map<String, ContentAssistEntry> entries = new LinkedHashMap<>();
  private final String prefix;
  private final int start;
  private final String lineBreak;
  private final String indentStep;

  /** The prefix is what has been typed of a word, from {@code start} to {@code offset}. */
  Proposals(String text, int start, int offset) {
    this.start = start;
    prefix = text.substring(start, offset);
    lineBreak = Lines.lineEndOf(text) + Typing.indentAt(text, start);
    indentStep = Typing.indentStep(text);
  }

  /** Offers a word as it is. */
  void add(String kind, String word, String detail, String help) {
    add(kind, word, word, detail, help);
  }

  /** Offers text with the marks of a {@link Templates.Template}, if its label fits the prefix. */
  void add(String kind, String label, String template, String detail, String help) {
    if (!Completion.fits(label, prefix)) {
      return;
    }
    var entry = new ContentAssistEntry();
    var text = new StringBuilder();
    Matcher mark = MARK.matcher(template.replace("\t", indentStep).replace("\n", lineBreak));
    while (mark.find()) {
      mark.appendReplacement(text, "");
      if (mark.group(1) == null) {
        entry.setEscapePosition(start + text.length());
      } else {
        entry.getEditPositions().add(new TextRegion(start + text.length(), mark.group(1).length()));
        text.append(mark.group(1));
      }
    }
    entry.setProposal(mark.appendTail(text).toString());
    entry.setPrefix(prefix);
    entry.setKind(kind);
    entry.setLabel(label);
    entry.setDescription(detail);
    entry.setDocumentation(help);
    entries.putIfAbsent(entry.getProposal(), entry);
  }

  /**
   * In the order in which they were added, the closest to the prefix first. None if the word is
   * complete.
   */
  List<ContentAssistEntry> all() {
    List<ContentAssistEntry> all =
        entries.values().stream()
            .sorted(
                Comparator.comparing(
                        (ContentAssistEntry entry) -> !entry.getProposal().equals(prefix))
                    .thenComparing(entry -> !startsWith(entry.getLabel(), prefix)))
            .toList();
    return all.size() == 1 && all.get(0).getProposal().equals(prefix) ? List.of() : all;
  }

  static boolean startsWith(String word, String prefix) {
    return word.regionMatches(true, 0, prefix, 0, prefix.length());
  }
}
