package org.patina.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** A comparison for a pull request, where the user's text must not become markup or a link. */
final class DiffMarkdownPage implements DiffPage {
  private final StringBuilder text = new StringBuilder();

  @Override
  public String plain(String words) {
    return MarkdownText.of(words);
  }

  @Override
  public String code(String piece) {
    String bare = Printable.of(piece);
    String fence = "`";
    while (bare.contains(fence)) {
      fence += "`";
    }
    String space = bare.isEmpty() || fence.length() > 1 ? " " : "";
    return fence + space + bare + space + fence;
  }

  @Override
  public void title(String words) {
    sentence("## " + words);
  }

  @Override
  public void heading(String words) {
    sentence("### " + words);
  }

  @Override
  public void group(String words) {
    sentence("**" + words + "**");
  }

  @Override
  public void sentence(String words) {
    gap();
    text.append(words).append("\n\n");
  }

  @Override
  public void item(String words, List<String> details) {
    text.append("- ").append(words).append('\n');
    details.forEach(detail -> text.append("  - ").append(detail).append('\n'));
  }

  @Override
  public void table(List<List<String>> rows) {
    List<String> lines = new ArrayList<>();
    rows.forEach(row -> lines.add("| " + String.join(" | ", row) + " |"));
    lines.add(1, "| --- |" + " ---: |".repeat(rows.get(0).size() - 1));
    sentence(String.join("\n", lines));
  }

  /** No line can close the fence, since a rule holds no backtick and follows its sign. */
  @Override
  public void rules(List<String> lines) {
    sentence(
        lines.stream().map(Printable::of).collect(Collectors.joining("\n", "```diff\n", "\n```")));
  }

  @Override
  public void gap() {
    if (!text.isEmpty() && text.charAt(text.length() - 2) != '\n') {
      text.append('\n');
    }
  }

  @Override
  public String finish() {
    return text.toString().stripTrailing() + "\n";
  }
}
