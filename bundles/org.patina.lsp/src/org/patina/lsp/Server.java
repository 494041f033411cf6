package org.patina.lsp;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.util.CancelIndicator;
import org.jspecify.annotations.Nullable;
import org.patina.engine.solving.Strategies;

/**
 * Xtext's language server, with Patina's services in place of those that need an index or a parse
 * of broken text.
 */
final class Server extends LanguageServerImpl {
  private final Requests requests;
  private final Strategies strategies;
  private final Duration patience;
  private final CompletableFuture<Boolean> exited = new CompletableFuture<>();
  private volatile @Nullable Desk desk;
  private volatile boolean shutDown;

  Server(Requests requests, Strategies strategies, Duration patience) {
    this.requests = requests;
    this.strategies = strategies;
    this.patience = patience;
  }

  /** Completes with whether the editor asked for a shutdown first, as it should. */
  CompletableFuture<Boolean> exited() {
    return exited;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    if (desk != null) {
      throw Faults.response(ResponseErrorCode.InvalidRequest, "The server is initialized already.");
    }
    return super.initialize(params)
        .thenApply(
            result ->
                new InitializeResult(
                    result.getCapabilities(),
                    new ServerInfo(
                        "Patina", Server.class.getPackage().getImplementationVersion())));
  }

  @Override
  protected ServerCapabilities createServerCapabilities(InitializeParams params) {
    var editor =
        new Editor(
            getLanguageClient(),
            Objects.requireNonNullElseGet(params.getCapabilities(), ClientCapabilities::new));
    desk = Desk.of(editor, requests, strategies, patience);
    return desk.offer();
  }

  @Override
  protected boolean clientSupportsWorkspaceFolders() {
    return false;
  }

  @Override
  @SuppressWarnings("deprecation")
  protected @Nullable URI getBaseDir(InitializeParams params) {
    return null;
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public CompletableFuture<Object> shutdown() {
    return requests.runRead(
        cancel -> {
          if (desk != null) {
            desk.clear();
          }
          shutDown = true;
          return null;
        });
  }

  @Override
  public void exit() {
    requests.execute(() -> exited.complete(shutDown));
  }

  @Override
  protected Buildable toBuildable(DidOpenTextDocumentParams params) {
    desk().files().open(params.getTextDocument());
    return Buildable.NO_BUILD;
  }

  @Override
  protected Buildable toBuildable(DidChangeTextDocumentParams params) {
    desk().files().change(params);
    return Buildable.NO_BUILD;
  }

  @Override
  protected Buildable toBuildable(DidCloseTextDocumentParams params) {
    desk().files().close(params.getTextDocument().getUri());
    return Buildable.NO_BUILD;
  }

  @Override
  protected Either<List<CompletionItem>, CompletionList> completion(
      CancelIndicator cancel, CompletionParams params) {
    return Either.forRight(
        Completions.at(
            revision(params.getTextDocument()),
            params.getPosition(),
            desk().editor(),
            strategies.declarations()));
  }

  @Override
  protected @Nullable Hover hover(HoverParams params, CancelIndicator cancel) {
    return words(params).hover(desk().editor(), strategies.declarations()).orElse(null);
  }

  @Override
  protected List<? extends Location> definition(CancelIndicator cancel, DefinitionParams params) {
    return words(params).definition();
  }

  @Override
  protected List<? extends Location> references(ReferenceParams params, CancelIndicator cancel) {
    return words(params)
        .references(params.getContext() == null || params.getContext().isIncludeDeclaration());
  }

  @Override
  protected List<? extends DocumentHighlight> documentHighlight(
      DocumentHighlightParams params, CancelIndicator cancel) {
    return words(params).highlights();
  }

  @Override
  protected @Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>
      prepareRename(PrepareRenameParams params, CancelIndicator cancel) {
    return words(params)
        .renamable()
        .map(Either3::<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forSecond)
        .orElse(null);
  }

  @Override
  protected WorkspaceEdit rename(RenameParams params, CancelIndicator cancel) {
    return words(params).rename(params.getNewName(), desk().editor());
  }

  @Override
  protected List<? extends TextEdit> formatting(
      DocumentFormattingParams params, CancelIndicator cancel) {
    return new Structure(revision(params.getTextDocument())).formatting();
  }

  @Override
  protected List<FoldingRange> foldingRange(
      FoldingRangeRequestParams params, CancelIndicator cancel) {
    return new Structure(revision(params.getTextDocument())).folds();
  }

  @Override
  protected SemanticTokens semanticTokensFull(SemanticTokensParams params, CancelIndicator cancel) {
    return Colours.of(revision(params.getTextDocument()));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return requests.runRead(
        cancel -> {
          var structure = new Structure(revision(params.getTextDocument()));
          List<DocumentSymbol> tree = structure.symbols();
          return isHierarchicalDocumentSymbolSupport()
              ? tree.stream().map(Either::<SymbolInformation, DocumentSymbol>forRight).toList()
              : structure
                  .flattened(tree, null)
                  .map(Either::<SymbolInformation, DocumentSymbol>forLeft)
                  .toList();
        });
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return requests.await(
        () -> {
          OpenFile file = desk().files().get(params.getTextDocument().getUri());
          Revision asked = file.revision();
          return file.checkup()
              .thenApply(
                  checkup ->
                      checkup.revision().equals(asked)
                          ? new Actions(checkup, params.getRange(), desk().editor())
                              .of(params.getContext().getOnly())
                          : List.of());
        });
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return requests.await(() -> desk().lenses().of(params.getTextDocument().getUri()));
  }

  @Override
  public CompletableFuture<CodeLens> resolveCodeLens(CodeLens lens) {
    return requests.await(() -> desk().lenses().resolve(lens));
  }

  @Override
  protected @Nullable Object executeCommand(ExecuteCommandParams params, CancelIndicator cancel) {
    desk().commands().execute(params);
    return null;
  }

  private Words words(TextDocumentPositionParams params) {
    return new Words(revision(params.getTextDocument()), params.getPosition());
  }

  private Revision revision(TextDocumentIdentifier file) {
    return desk().files().get(file.getUri()).revision();
  }

  private Desk desk() {
    if (shutDown) {
      throw Faults.response(ResponseErrorCode.InvalidRequest, "The server has been shut down.");
    }
    if (desk == null) {
      throw Faults.response(ResponseErrorCode.ServerNotInitialized, "Send `initialize` first.");
    }
    return desk;
  }
}
