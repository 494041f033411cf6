package org.patina.workbench.text;

import java.util.stream.Stream;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;
import org.patina.lang.ide.Completion;
import org.patina.workbench.InstalledStrategies;
import org.patina.workbench.OpenModel;

/** Completion. The Generic Editor asks for it on a thread of its own. */
public final class Completing implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return OpenModel.of(viewer.getDocument()).stream()
        .flatMap(
            model -> {
              String text = model.text();
              return offset > text.length()
                  ? Stream.empty()
                  : Completion.at(
                          Texts.symbols(model, text),
                          offset,
                          InstalledStrategies.get().strategies().declarations())
                      .stream()
                      .map(entry -> new WordProposal(entry, offset - entry.getPrefix().length()));
            })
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
