package org.patina.lsp;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.patina.engine.strategy.Declaration;
import org.patina.lang.ide.Hovers;
import org.patina.lang.ide.Rename;
import org.patina.lang.problem.Span;
import org.patina.lang.syntax.Sketch;

/** Answers on the word at the caret: what it means, where else it stands, and what to call it. */
record Words(Revision revision, Position caret) {
  private static final Pattern CODE_OR_MARKUP = Pattern.compile("(`[^`]*`)|([\\\\*<\\[&])");

  Optional<Hover> hover(Editor editor, List<Declaration> strategies) {
    List<String> lines = Hovers.at(revision.document(), revision.symbols(), offset(), strategies);
    if (lines.isEmpty()) {
      return Optional.empty();
    }
    MarkupContent content =
        editor.showsMarkdown()
            ? new MarkupContent(
                MarkupKind.MARKDOWN,
                lines.stream().map(Words::markdown).collect(Collectors.joining("\n\n")))
            : new MarkupContent(MarkupKind.PLAINTEXT, String.join("\n", lines));
    Sketch sketch = revision.symbols().sketch();
    return sketch
        .wordAt(offset())
        .map(index -> new Hover(content, revision.text().range(sketch.words().get(index).span())));
  }

  List<Location> definition() {
    return declared().stream().map(this::location).toList();
  }

  List<Location> references(boolean withDeclaration) {
    Optional<Span> left = declared().filter(span -> !withDeclaration);
    return revision.symbols().occurrences(offset()).stream()
        .filter(span -> !left.equals(Optional.of(span)))
        .map(this::location)
        .toList();
  }

  List<DocumentHighlight> highlights() {
    return references(true).stream().map(place -> new DocumentHighlight(place.getRange())).toList();
  }

  /** Absent unless the caret is on a name that the model declares. */
  Optional<PrepareRenameResult> renamable() {
    return declared()
        .flatMap(span -> revision.symbols().nameAt(offset()))
        .map(name -> new PrepareRenameResult(revision.text().range(name.span()), name.text()));
  }

  WorkspaceEdit rename(String name, Editor editor) {
    return editor.edit(revision, Rename.at(revision.document(), offset(), name).edits());
  }

  /** Code stays code, and all else stays text. */
  private static String markdown(String line) {
    return CODE_OR_MARKUP
        .matcher(line)
        .replaceAll(found -> found.group(1) == null ? "\\\\$2" : "$1");
  }

  private Optional<Span> declared() {
    return revision.symbols().definition(offset());
  }

  private Location location(Span span) {
    return new Location(revision.uri(), revision.text().range(span));
  }

  private int offset() {
    return revision.text().offset(caret);
  }
}
