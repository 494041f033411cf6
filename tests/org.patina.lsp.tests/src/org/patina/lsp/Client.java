package org.patina.lsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.patina.engine.solving.Strategies;

/** An editor at the other end of a real connection, which keeps its own copy of each text. */
final class Client implements LanguageClient, AutoCloseable {
  static final Path ROOT = Path.of(System.getProperty("patina.root"));
  static final String URI = "file:///no%20such%20folder/pump.patina";
  static final TextDocumentIdentifier FILE = new TextDocumentIdentifier(URI);

  /** What a full-featured editor says of itself. */
  static final String RICH =
      """
      {workspace: {applyEdit: true, workspaceEdit: {documentChanges: true}, codeLens: {refreshSupport: true}},
       textDocument: {
         completion: {completionItem: {snippetSupport: true}},
         hover: {contentFormat: [markdown]},
         rename: {prepareSupport: true},
         documentSymbol: {hierarchicalDocumentSymbolSupport: true},
         codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: [quickfix]}}}}}
      """;

  final LanguageServer server;
  final TextDocumentService texts;
  final CompletableFuture<Boolean> ended;
  final List<String> log = new CopyOnWriteArrayList<>();
  final List<String> messages = new CopyOnWriteArrayList<>();
  final AtomicInteger refreshes = new AtomicInteger();
  final Map<String, PublishDiagnosticsParams> published = new ConcurrentHashMap<>();
  volatile String text = "";
  volatile boolean refusesEdits;

  private final ExecutorService threads = Executors.newCachedThreadPool(Requests.threads("test"));
  private final Pipe up = Pipe.open();
  private final Pipe down = Pipe.open();
  private volatile int version;

  Client(String abilities) throws IOException {
    this(abilities, Strategies.installed(), Duration.ofMinutes(1));
  }

  Client(String abilities, Strategies strategies, Duration patience) throws IOException {
    ended =
        CompletableFuture.supplyAsync(
            () ->
                Session.serve(
                    Channels.newInputStream(up.source()),
                    Channels.newOutputStream(down.sink()),
                    strategies,
                    log::add,
                    patience),
            threads);
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            this,
            Channels.newInputStream(down.source()),
            Channels.newOutputStream(up.sink()),
            threads,
            this::untilClosed);
    launcher.startListening();
    server = launcher.getRemoteProxy();
    texts = server.getTextDocumentService();
    var params = new InitializeParams();
    params.setCapabilities(
        new MessageJsonHandler(Map.of()).getGson().fromJson(abilities, ClientCapabilities.class));
    // Searching this would never end in time, and would find the examples.
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(ROOT.toUri().toString(), "all")));
    server.initialize(params).join();
    server.initialized(new InitializedParams());
  }

  static String example(String name) throws IOException {
    return Files.readString(ROOT.resolve("examples/" + name + ".patina"));
  }

  static void await(BooleanSupplier condition) {
    for (int tries = 0; !condition.getAsBoolean(); tries++) {
      assertThat(tries).as("tries until it came").isLessThan(6000);
      LockSupport.parkNanos(10_000_000);
    }
  }

  void open(String opened) {
    text = opened;
    texts.didOpen(
        new DidOpenTextDocumentParams(new TextDocumentItem(URI, "patina", ++version, text)));
  }

  void type(String changed) {
    text = changed;
    texts.didChange(
        new DidChangeTextDocumentParams(
            new VersionedTextDocumentIdentifier(URI, ++version),
            List.of(new TextDocumentContentChangeEvent(text))));
  }

  /** Of the text as it is now. */
  List<Diagnostic> diagnostics() {
    await(
        () ->
            published.containsKey(URI) && Objects.equals(published.get(URI).getVersion(), version));
    return published.get(URI).getDiagnostics();
  }

  List<CodeLens> lenses() {
    return List.copyOf(texts.codeLens(new CodeLensParams(FILE)).join());
  }

  List<String> titles() {
    return lenses().stream().map(lens -> lens.getCommand().getTitle()).toList();
  }

  /** Once nothing is being solved. */
  List<String> settledTitles() {
    await(() -> titles().stream().noneMatch(title -> title.startsWith("Solving")));
    return titles();
  }

  void run(Command command) {
    server
        .getWorkspaceService()
        .executeCommand(new ExecuteCommandParams(command.getCommand(), command.getArguments()))
        .join();
  }

  /** Where these words first stand. */
  Position at(String words) {
    assertThat(text).contains(words);
    String[] lines = text.substring(0, text.indexOf(words)).split("\r\n|\r|\n", -1);
    return new Position(lines.length - 1, lines[lines.length - 1].length());
  }

  Position after(String words) {
    Position start = at(words);
    return new Position(start.getLine(), start.getCharacter() + words.length());
  }

  String in(Range range) {
    return text.substring(offset(range.getStart()), offset(range.getEnd()));
  }

  String edited(List<? extends TextEdit> edits) {
    var result = new StringBuilder(text);
    for (int at = edits.size() - 1; at >= 0; at--) {
      TextEdit edit = edits.get(at);
      result.replace(
          offset(edit.getRange().getStart()), offset(edit.getRange().getEnd()), edit.getNewText());
    }
    return result.toString();
  }

  String edited(WorkspaceEdit edit) {
    if (edit.getDocumentChanges() == null) {
      return edited(edit.getChanges().get(URI));
    }
    TextDocumentEdit change = edit.getDocumentChanges().get(0).getLeft();
    assertThat(change.getTextDocument())
        .isEqualTo(new VersionedTextDocumentIdentifier(URI, version));
    return edited(change.getEdits().stream().map(Either::getLeft).toList());
  }

  /** A reply to the server's last request may find the way shut. */
  private MessageConsumer untilClosed(MessageConsumer next) {
    return message -> {
      try {
        next.consume(message);
      } catch (JsonRpcException e) {
        assertThat(up.sink().isOpen()).as(e.toString()).isFalse();
      }
    };
  }

  private int offset(Position position) {
    Matcher lineEnd = Pattern.compile("\r\n|\r|\n").matcher(text);
    int start = 0;
    for (int line = 0; line < position.getLine() && lineEnd.find(); line++) {
      start = lineEnd.end();
    }
    return start + position.getCharacter();
  }

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
    if (!refusesEdits) {
      type(edited(params.getEdit()));
    }
    return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(!refusesEdits));
  }

  @Override
  public CompletableFuture<Void> refreshCodeLenses() {
    refreshes.incrementAndGet();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.put(params.getUri(), params);
  }

  @Override
  public void showMessage(MessageParams params) {
    messages.add(params.getMessage());
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    throw new UnsupportedOperationException();
  }

  @Override
  public void logMessage(MessageParams params) {
    log.add(params.getMessage());
  }

  @Override
  public void telemetryEvent(Object event) {
    throw new UnsupportedOperationException();
  }

  /** Ends the server's input, as an editor that has crashed does. */
  @Override
  public void close() throws IOException {
    up.sink().close();
    ended.join();
    down.sink().close();
    threads.shutdown();
  }
}
