package org.patina.lsp;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeLensWorkspaceCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.patina.report.Printable;

/** The client at the other end, and what it has said that it can do. */
record Editor(LanguageClient client, ClientCapabilities abilities) {
  boolean takesSnippets() {
    return completionItem().map(CompletionItemCapabilities::getSnippetSupport).orElse(false);
  }

  /** Whether it can be told not to indent the later lines of a completion. */
  boolean insertsAsIs() {
    return completionItem()
        .map(CompletionItemCapabilities::getInsertTextModeSupport)
        .map(modes -> modes.getValueSet().contains(InsertTextMode.AsIs))
        .orElse(false);
  }

  boolean showsMarkdown() {
    return text()
        .map(TextDocumentClientCapabilities::getHover)
        .map(HoverCapabilities::getContentFormat)
        .map(formats -> formats.contains(MarkupKind.MARKDOWN))
        .orElse(false);
  }

  boolean preparesRenames() {
    return text()
        .map(TextDocumentClientCapabilities::getRename)
        .map(RenameCapabilities::getPrepareSupport)
        .orElse(false);
  }

  boolean takesCodeActions() {
    return text()
        .map(TextDocumentClientCapabilities::getCodeAction)
        .map(CodeActionCapabilities::getCodeActionLiteralSupport)
        .isPresent();
  }

  boolean refreshesLenses() {
    return workspace()
        .map(WorkspaceClientCapabilities::getCodeLens)
        .map(CodeLensWorkspaceCapabilities::getRefreshSupport)
        .orElse(false);
  }

  boolean appliesEdits() {
    return workspace().map(WorkspaceClientCapabilities::getApplyEdit).orElse(false);
  }

  /** Names the version if the editor can check it, so that no edit lands in a newer text. */
  WorkspaceEdit edit(Revision revision, List<org.patina.lang.edit.TextEdit> edits) {
    List<TextEdit> placed = revision.text().edits(edits);
    boolean versioned =
        workspace()
            .map(WorkspaceClientCapabilities::getWorkspaceEdit)
            .map(WorkspaceEditCapabilities::getDocumentChanges)
            .orElse(false);
    if (!versioned) {
      return new WorkspaceEdit(Map.of(revision.uri(), placed));
    }
    var change =
        new TextDocumentEdit(
            new VersionedTextDocumentIdentifier(revision.uri(), revision.version()),
            placed.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList());
    return new WorkspaceEdit(List.of(Either.forLeft(change)));
  }

  /** Some editors make links of Markdown's in a message, so the user's text must not form one. */
  void say(MessageType type, String message) {
    String shown = message.lines().map(Printable::of).collect(Collectors.joining("\n"));
    client.showMessage(new MessageParams(type, shown.replace("](", "] (")));
  }

  private Optional<CompletionItemCapabilities> completionItem() {
    return text()
        .map(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem);
  }

  private Optional<TextDocumentClientCapabilities> text() {
    return Optional.ofNullable(abilities.getTextDocument());
  }

  private Optional<WorkspaceClientCapabilities> workspace() {
    return Optional.ofNullable(abilities.getWorkspace());
  }
}
