package org.patina.lsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.lang.problem.Problem;
import org.patina.study.PatinaModel;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EditingTest {
  private Client client;
  private String pump;

  @BeforeEach
  void connect() throws IOException {
    client = new Client(Client.RICH);
    // The wrench takes two UTF-16 units, and four bytes.
    pump =
        Client.example("pump")
            .replace("    cost check_cost", "    /* \uD83D\uDD27 \u00E9 */ cost check_cost");
  }

  @AfterEach
  void disconnect() throws IOException {
    client.close();
    assertThat(client.log).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void aProblemIsThatOfCheckAndItsFixCuresIt(String lineEnd) {
    String sound = pump.replace("\n", lineEnd);
    client.open(sound.replace("cost check_cost", "cost check_cots"));
    List<Problem> checked = PatinaModel.read(client.text).problems();
    assertThat(client.diagnostics())
        .extracting(it -> it.getCode().getLeft() + it.getMessage().getLeft())
        .containsExactlyElementsOf(checked.stream().map(it -> it.code() + it.message()).toList());
    Diagnostic error =
        client.diagnostics().stream()
            .filter(it -> it.getSeverity() == DiagnosticSeverity.Error)
            .findFirst()
            .orElseThrow();
    assertThat(error.getCode().getLeft()).isEqualTo("unknown-name");
    assertThat(client.in(error.getRange())).isEqualTo("check_cots");
    CodeAction fix =
        client
            .texts
            .codeAction(
                new CodeActionParams(
                    Client.FILE, error.getRange(), new CodeActionContext(List.of())))
            .join()
            .get(0)
            .getRight();
    assertThat(fix.getKind()).isEqualTo("quickfix");
    client.type(client.edited(fix.getEdit()));
    assertThat(client.text).isEqualTo(sound);
    assertThat(client.diagnostics()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void renamingAndFormattingKeepLineEndsAndAByteOrderMark(String lineEnd) throws IOException {
    String tidy = "\uFEFF" + pump.replace("\n", lineEnd);
    client.open(tidy);
    Position use = client.after("cost check_");
    assertThat(
            client
                .texts
                .prepareRename(new PrepareRenameParams(Client.FILE, use))
                .join()
                .getSecond()
                .getPlaceholder())
        .isEqualTo("check_cost");
    assertThat(
            client.edited(client.texts.rename(new RenameParams(Client.FILE, use, "visit")).join()))
        .isEqualTo(tidy.replace("check_cost", "visit"));
    client.type(
        tidy.replace(" = ", "=")
            .replace("  state", "state")
            .replace("component", lineEnd.repeat(3) + "component"));
    assertThat(client.edited(format())).isEqualTo(tidy);
  }

  @Test
  void aRenameThatWouldChangeTheMeaningIsRefusedInWords() {
    client.open(pump);
    assertThatThrownBy(
            () ->
                client
                    .texts
                    .rename(new RenameParams(Client.FILE, client.at("check_cost"), "breakdown"))
                    .join())
        .hasMessageContaining("`breakdown`")
        .hasMessageNotContaining("bug");
    assertThat(
            client
                .texts
                .prepareRename(new PrepareRenameParams(Client.FILE, client.at("minimize")))
                .join())
        .isNull();
  }

  @Test
  void namesAreFoundInBrokenText() {
    client.open(pump.replace("downtime cost 400", "downtime cost"));
    assertThat(client.diagnostics()).isNotEmpty();
    Position use = client.after("cost check_");
    assertThat(client.texts.definition(new DefinitionParams(Client.FILE, use)).join().getLeft())
        .extracting(it -> it.getRange().getStart())
        .containsExactly(client.at("check_cost ="));
    assertThat(
            client
                .texts
                .references(new ReferenceParams(Client.FILE, use, new ReferenceContext(false)))
                .join())
        .extracting(it -> it.getRange().getStart())
        .containsExactly(client.after("*/ cost "));
    assertThat(client.texts.documentHighlight(new DocumentHighlightParams(Client.FILE, use)).join())
        .hasSize(2);
    assertThat(format()).isEmpty();
    assertThat(client.titles()).containsExactly("Not solved: the model has errors");
  }

  @Test
  void hoverShowsTheDeclarationAndNothingPastTheEnd() {
    client.open(pump);
    Hover hover =
        client.texts.hover(new HoverParams(Client.FILE, client.after("cost check_"))).join();
    assertThat(hover.getContents().getRight().getValue())
        .startsWith("`param check_cost = 60 in [20, 200]`");
    assertThat(client.in(hover.getRange())).isEqualTo("check_cost");
    assertThat(client.texts.hover(new HoverParams(Client.FILE, new Position(900, 900))).join())
        .isNull();
  }

  @Test
  void aBlockIsASnippetOnlyForAnEditorThatTakesThem() throws IOException {
    String typing = pump.replace("downtime cost 400", "insp");
    client.open(typing);
    TextEdit block = complete(client, "  insp").get(0).getTextEdit().getLeft();
    assertThat(client.in(block.getRange())).isEqualTo("insp");
    assertThat(block.getNewText())
        .isEqualTo("inspect ${1:Check} {\n  cost ${2:0}\n  takes ${3:0}$0\n\\}");
    try (var plain = new Client("{}")) {
      plain.open(typing);
      assertThat(complete(plain, "  insp"))
          .extracting(it -> it.getTextEdit().getLeft().getNewText())
          .containsExactly("inspect");
      plain.type(pump.replace("downtime cost 400", "downtime cost "));
      assertThat(complete(plain, "downtime cost "))
          .extracting(it -> it.getTextEdit().getLeft().getNewText())
          .contains("breakdown", "exp", "if")
          .allMatch(word -> word.matches("[\\w ]+"));
      assertThat(plain.texts.documentSymbol(new DocumentSymbolParams(Client.FILE)).join())
          .allMatch(Either::isLeft);
    }
  }

  @Test
  void symbolsFormATreeAndBlocksAndCommentsFold() {
    client.open(pump);
    List<DocumentSymbol> symbols =
        client.texts.documentSymbol(new DocumentSymbolParams(Client.FILE)).join().stream()
            .map(Either::getRight)
            .toList();
    assertThat(symbols)
        .extracting(DocumentSymbol::getName)
        .containsExactly("breakdown", "check_cost", "Pump", "Compare");
    assertThat(client.in(symbols.get(2).getRange()))
        .startsWith("component Pump {")
        .endsWith("}\n}");
    assertThat(symbols.get(2).getChildren())
        .hasSize(5 + 7 + 2)
        .allMatch(it -> client.in(it.getRange()).contains(client.in(it.getSelectionRange())));
    int check = client.at("inspect Check").getLine();
    assertThat(client.texts.foldingRange(new FoldingRangeRequestParams(Client.FILE)).join())
        .extracting(it -> it.getStartLine() + "-" + it.getEndLine() + " " + it.getKind())
        .contains("0-1 comment", check + "-" + (check + 3) + " null");
  }

  @Test
  void coloursFollowTheMeaningAndNeverSpanLines() {
    client.open("/* a\r\n\r\n\uD83D\uDD27 */ param a = 2\r\nparam b = a");
    List<Integer> data =
        client.texts.semanticTokensFull(new SemanticTokensParams(Client.FILE)).join().getData();
    var tokens = new ArrayList<String>();
    int line = 0;
    int column = 0;
    for (int at = 0; at < data.size(); at += 5) {
      line += data.get(at);
      column = data.get(at + 1) + (data.get(at) == 0 ? column : 0);
      tokens.add(
          client.in(
                  new Range(
                      new Position(line, column), new Position(line, column + data.get(at + 2))))
              + ":"
              + Colours.legend().getTokenTypes().get(data.get(at + 3)));
    }
    assertThat(tokens)
        .containsExactly(
            "/* a:comment",
            "\uD83D\uDD27 */:comment",
            "param:keyword",
            "a:type",
            "2:number",
            "param:keyword",
            "b:type",
            "a:parameter");
  }

  @Test
  void eachFileStandsAloneSavedOrNot() {
    client.open(pump);
    client.texts.didOpen(
        new DidOpenTextDocumentParams(
            new TextDocumentItem(
                "untitled:Untitled-1",
                "patina",
                1,
                pump.replace("param check_cost", "param other"))));
    Client.await(() -> client.published.size() == 2);
    assertThat(client.diagnostics()).isEmpty();
    assertThat(client.published.get("untitled:Untitled-1").getDiagnostics())
        .extracting(it -> it.getCode().getLeft())
        .contains("unknown-name");
    client.texts.didClose(
        new DidCloseTextDocumentParams(new TextDocumentIdentifier("untitled:Untitled-1")));
    Client.await(() -> client.published.get("untitled:Untitled-1").getDiagnostics().isEmpty());
    assertThat(client.published).containsOnlyKeys(Client.URI, "untitled:Untitled-1");
  }

  @Test
  void theLimitsAreThoseOfAFile() {
    client.open(pump.replace("cost 400", "cost 400" + " + 0".repeat(590)));
    assertThat(client.diagnostics()).isEmpty();
    assertThat(client.texts.hover(new HoverParams(Client.FILE, client.at("400 + 0"))).join())
        .isNotNull();
    assertThat(format()).isEmpty();
    client.type("param a = " + "(".repeat(20_000));
    assertThat(client.diagnostics())
        .extracting(it -> it.getCode().getLeft())
        .contains("formula-too-deep");
    client.type(" ".repeat(16 * 1024 * 1024 + 1));
    assertThat(client.diagnostics())
        .extracting(it -> it.getCode().getLeft())
        .containsExactly("file-too-large");
    assertThat(
            client
                .texts
                .completion(new CompletionParams(Client.FILE, new Position(0, 9)))
                .join()
                .getRight()
                .getItems())
        .isEmpty();
  }

  @Test
  void aChangeToARangeIsTakenToo() {
    var change =
        new TextDocumentContentChangeEvent(new Range(new Position(0, 2), new Position(1, 99)), "x");
    assertThat(new Text("\uD83D\uDD27a\r\nb\r\nc").after(change).body())
        .isEqualTo("\uD83D\uDD27x\r\nc");
  }

  @Test
  void exitIsOrderlyOnlyAfterShutdown() throws IOException {
    assertThat(client.server.shutdown().join()).isNull();
    assertThatThrownBy(this::format).hasMessageContaining("shut down");
    client.server.exit();
    assertThat(client.ended.join()).isTrue();
    try (var abrupt = new Client("{}")) {
      abrupt.server.exit();
      assertThat(abrupt.ended.join()).isFalse();
    }
    var crashed = new Client("{}");
    crashed.close();
    assertThat(crashed.ended.join()).isTrue();
  }

  private List<? extends TextEdit> format() {
    return client
        .texts
        .formatting(new DocumentFormattingParams(Client.FILE, new FormattingOptions(8, false)))
        .join();
  }

  private static List<CompletionItem> complete(Client editor, String typed) {
    return editor
        .texts
        .completion(new CompletionParams(Client.FILE, editor.after(typed)))
        .join()
        .getRight()
        .getItems();
  }
}
