package org.patina.report;

import java.util.List;

/** Plain text in paragraphs, wrapped for a terminal. */
public final class Page {
  private static final int WIDTH = 96;

  private final StringBuilder text = new StringBuilder();

  public void heading(String heading, char rule) {
    gap();
    text.append(heading).append('\n');
    text.append(String.valueOf(rule).repeat(Math.min(WIDTH, Table.width(heading)))).append('\n');
  }

  /** An empty line, unless there is one already. */
  public void gap() {
    if (!text.isEmpty() && text.charAt(text.length() - 2) != '\n') {
      text.append('\n');
    }
  }

  public void sentence(String words) {
    wrap("", "", words);
  }

  public void item(String words) {
    wrap("  ", "    ", words);
  }

  public void block(List<String> lines) {
    gap();
    lines.forEach(line -> text.append("  ").append(line).append('\n'));
    gap();
  }

  @Override
  public String toString() {
    return text.toString().stripTrailing() + "\n";
  }

  private void wrap(String firstIndent, String indent, String words) {
    StringBuilder line = new StringBuilder(firstIndent);
    String space = "";
    for (String word : words.split(" ", -1)) {
      if (!space.isEmpty() && line.length() + 1 + word.length() > WIDTH) {
        text.append(line).append('\n');
        line = new StringBuilder(indent);
        space = "";
      }
      line.append(space).append(word);
      space = " ";
    }
    text.append(line).append('\n');
  }
}
