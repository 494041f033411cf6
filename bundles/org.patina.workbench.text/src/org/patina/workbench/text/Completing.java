package org.patina.workbench.text;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.jspecify.annotations.Nullable;
import org.patina.installed.InstalledStrategies;
import org.patina.lang.ide.Completion;
import org.patina.workbench.OpenModel;

/** Completion. The Generic Editor asks for it on a thread of its own. */
public final class Completing implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    List<ContentAssistEntry> entries =
        OpenModel.of(viewer.getDocument())
            .map(model -> Texts.symbols(model, model.text()))
            .filter(symbols -> offset <= symbols.sketch().text().length())
            .map(
                symbols ->
                    Completion.at(
                        symbols, offset, InstalledStrategies.get().strategies().declarations()))
            .orElse(List.of());
    Set<String> words =
        entries.stream().map(ContentAssistEntry::getProposal).collect(Collectors.toSet());
    return entries.stream()
        .map(entry -> new WordProposal(entry, offset - entry.getPrefix().length(), words))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }

  @Override
  public @Nullable IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
