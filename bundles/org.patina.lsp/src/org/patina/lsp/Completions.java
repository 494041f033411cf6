package org.patina.lsp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.util.TextRegion;
import org.patina.engine.strategy.Declaration;
import org.patina.lang.ide.Completion;
import org.patina.lang.ide.Typing;
import org.patina.lang.problem.Span;

/** Completion, as snippets for an editor that takes them and as plain words for any other. */
final class Completions {
  private Completions() {}

  static CompletionList at(
      Revision revision, Position caret, Editor editor, List<Declaration> strategies) {
    Text text = revision.text();
    int offset = text.offset(caret);
    List<ContentAssistEntry> entries =
        revision.isRefused() ? List.of() : Completion.at(revision.symbols(), offset, strategies);
    Map<String, CompletionItem> items = new LinkedHashMap<>();
    for (ContentAssistEntry entry : entries) {
      int start = offset - entry.getPrefix().length();
      var item = new CompletionItem(entry.getLabel());
      item.setKind(kind(entry.getKind()));
      item.setDetail(entry.getDescription());
      item.setDocumentation(entry.getDocumentation());
      item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
      String written = entry.getProposal();
      boolean hasGaps = !entry.getEditPositions().isEmpty() || entry.getEscapePosition() != null;
      if (hasGaps && editor.takesSnippets()) {
        item.setInsertTextFormat(InsertTextFormat.Snippet);
        written = snippet(entry, start);
        if (editor.insertsAsIs()) {
          item.setInsertTextMode(InsertTextMode.AsIs);
        } else {
          written = unindented(written, Typing.indentAt(text.body(), start));
        }
      } else if (hasGaps) {
        // Made-up values that nothing marks would pass for the user's own.
        written = entry.getLabel().split("\\(", -1)[0];
        if (item.getKind() == CompletionItemKind.Snippet) {
          item.setKind(CompletionItemKind.Keyword);
          item.setDetail(null);
        }
      }
      item.setTextEdit(
          Either.forLeft(new TextEdit(text.range(new Span(start, offset - start)), written)));
      items.putIfAbsent(written, item);
    }
    // What fits depends on the letters typed, so the editor must ask again after each.
    return new CompletionList(true, List.copyOf(items.values()));
  }

  private static String snippet(ContentAssistEntry entry, int start) {
    String proposal = entry.getProposal();
    int exit = entry.getEscapePosition() == null ? -1 : entry.getEscapePosition() - start;
    var snippet = new StringBuilder();
    int done = 0;
    int number = 1;
    for (TextRegion gap : entry.getEditPositions()) {
      int from = gap.getOffset() - start;
      snippet.append(between(proposal, done, from, exit));
      done = from + gap.getLength();
      snippet
          .append("${")
          .append(number++)
          .append(':')
          .append(escaped(proposal.substring(from, done)))
          .append('}');
    }
    return snippet.append(between(proposal, done, proposal.length(), exit)).toString();
  }

  private static String between(String proposal, int from, int to, int exit) {
    return exit < from || exit > to
        ? escaped(proposal.substring(from, to))
        : escaped(proposal.substring(from, exit)) + "$0" + escaped(proposal.substring(exit, to));
  }

  private static String escaped(String text) {
    return text.replaceAll("[\\\\$}]", "\\\\$0");
  }

  /** The editor gives each later line the indentation of the first. */
  private static String unindented(String snippet, String indent) {
    return snippet.replaceAll("(\\R)" + Pattern.quote(indent), "$1");
  }

  private static CompletionItemKind kind(String kind) {
    return Stream.of(CompletionItemKind.values())
        .filter(it -> it.name().equalsIgnoreCase(kind))
        .findFirst()
        .orElse(CompletionItemKind.Text);
  }
}
