package org.patina.lsp;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeKind;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.jspecify.annotations.Nullable;
import org.patina.lang.Document;
import org.patina.lang.format.Formatter;
import org.patina.lang.ide.Folding;
import org.patina.lang.ide.Outline;
import org.patina.lang.problem.Span;

/** The outline, the folds and the layout of a text. Each needs one without syntax errors. */
record Structure(Revision revision) {
  List<DocumentSymbol> symbols() {
    return symbols(revision.document().model().map(Outline::of).orElse(List.of()));
  }

  /** For an editor that shows no tree. */
  @SuppressWarnings("deprecation")
  Stream<SymbolInformation> flattened(List<DocumentSymbol> symbols, @Nullable String holder) {
    return symbols.stream()
        .flatMap(
            it ->
                Stream.concat(
                    Stream.of(
                        new SymbolInformation(
                            it.getName(),
                            it.getKind(),
                            new Location(revision.uri(), it.getRange()),
                            holder)),
                    flattened(it.getChildren(), it.getName())));
  }

  List<FoldingRange> folds() {
    return revision.document().model().map(Folding::of).orElse(List.of()).stream()
        .map(this::fold)
        .filter(fold -> fold.getStartLine() < fold.getEndLine())
        .toList();
  }

  /** Editors format on saving, so a broken text is left as it is, with no complaint. */
  List<TextEdit> formatting() {
    Document document = revision.document();
    return document.model().isEmpty()
        ? List.of()
        : revision.text().edits(Formatter.edits(document));
  }

  private FoldingRange fold(Span span) {
    Text text = revision.text();
    var fold =
        new FoldingRange(
            text.position(span.offset()).getLine(),
            text.position(span.offset() + span.length() - 1).getLine());
    fold.setKind(text.body().startsWith("/", span.offset()) ? FoldingRangeKind.Comment : null);
    return fold;
  }

  private List<DocumentSymbol> symbols(List<Outline.Entry> entries) {
    Text text = revision.text();
    return entries.stream()
        .map(
            it ->
                new DocumentSymbol(
                    it.label(),
                    kind(it.kind()),
                    text.range(it.extent()),
                    text.range(it.span()),
                    it.detail(),
                    symbols(it.children())))
        .toList();
  }

  private static SymbolKind kind(Outline.Kind kind) {
    return switch (kind) {
      case PARAMETER -> SymbolKind.Constant;
      case FUNCTION, STRATEGY -> SymbolKind.Function;
      case COMPONENT, SYSTEM -> SymbolKind.Class;
      case STATE, FAILED_STATE -> SymbolKind.EnumMember;
      case TRANSITION -> SymbolKind.Event;
      case INSPECTION, REPAIR, REPLACEMENT -> SymbolKind.Method;
      case PART -> SymbolKind.Field;
      case STUDY -> SymbolKind.Module;
      case POLICY -> SymbolKind.Struct;
      case DATA -> SymbolKind.File;
    };
  }
}
