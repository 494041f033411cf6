package org.patina.lsp;

import java.time.Duration;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.patina.engine.solving.Strategies;

/** What serves one editor, from {@code initialize} until {@code shutdown}. */
record Desk(Editor editor, OpenFiles files, Solving solving, Lenses lenses, Commands commands) {
  static Desk of(Editor editor, Requests requests, Strategies strategies, Duration patience) {
    var refresher = new Refresher(editor, requests);
    var files = new OpenFiles(editor, refresher, requests, strategies);
    var solving = new Solving(refresher, requests, strategies, patience);
    return new Desk(
        editor,
        files,
        solving,
        new Lenses(editor, files, solving),
        new Commands(editor, files, solving, requests, strategies));
  }

  ServerCapabilities offer() {
    var offer = new ServerCapabilities();
    offer.setPositionEncoding(PositionEncodingKind.UTF16);
    // Each change has the whole text read again anyway, and this way the two ends cannot drift.
    offer.setTextDocumentSync(TextDocumentSyncKind.Full);
    offer.setCompletionProvider(new CompletionOptions());
    offer.setHoverProvider(true);
    offer.setDefinitionProvider(true);
    offer.setReferencesProvider(true);
    offer.setDocumentHighlightProvider(true);
    offer.setRenameProvider(
        editor.preparesRenames() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
    offer.setDocumentFormattingProvider(true);
    offer.setDocumentSymbolProvider(true);
    offer.setFoldingRangeProvider(true);
    offer.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(Colours.legend(), true));
    offer.setCodeActionProvider(true);
    offer.setCodeLensProvider(new CodeLensOptions(true));
    offer.setExecuteCommandProvider(new ExecuteCommandOptions(Target.COMMANDS));
    return offer;
  }

  void clear() {
    files.closeAll();
    solving.shutdown();
  }
}
