package org.patina.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.patina.lang.ide.Highlighting;
import org.patina.lang.ide.Tint;

/** The workbench's colours as the protocol's standard kinds of token, which every theme knows. */
final class Colours {
  private Colours() {}

  static SemanticTokensLegend legend() {
    return new SemanticTokensLegend(
        Stream.of(Tint.values()).map(Colours::kind).toList(), List.of());
  }

  static SemanticTokens of(Revision revision) {
    Text text = revision.text();
    var data = new ArrayList<Integer>();
    var last = new Position(0, 0);
    for (Highlighting.Stroke stroke : Highlighting.of(revision.symbols())) {
      Range range = text.range(stroke.span());
      // Most editors take no token of several lines.
      for (int line = range.getStart().getLine(); line <= range.getEnd().getLine(); line++) {
        int from = line == range.getStart().getLine() ? range.getStart().getCharacter() : 0;
        int to =
            (line == range.getEnd().getLine() ? range.getEnd() : text.endOf(line)).getCharacter();
        if (to > from) {
          int step = line == last.getLine() ? from - last.getCharacter() : from;
          data.addAll(List.of(line - last.getLine(), step, to - from, index(stroke.tint()), 0));
          last = new Position(line, from);
        }
      }
    }
    return new SemanticTokens(data);
  }

  @SuppressWarnings("EnumOrdinal") // The legend is sent with each session, in this order.
  private static int index(Tint tint) {
    return tint.ordinal();
  }

  private static String kind(Tint tint) {
    return switch (tint) {
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case DECLARATION -> SemanticTokenTypes.Type;
      case STATE -> SemanticTokenTypes.EnumMember;
      case PARAMETER -> SemanticTokenTypes.Parameter;
      case VARIABLE -> SemanticTokenTypes.Variable;
      case CALL -> SemanticTokenTypes.Function;
      case LABEL -> SemanticTokenTypes.Property;
      case NUMBER -> SemanticTokenTypes.Number;
      case TEXT -> SemanticTokenTypes.String;
      case COMMENT -> SemanticTokenTypes.Comment;
    };
  }
}
