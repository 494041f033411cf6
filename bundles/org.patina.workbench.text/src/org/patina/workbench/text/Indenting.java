package org.patina.workbench.text;

import java.util.List;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.ide.Typing;
import org.patina.lang.problem.Span;
import org.patina.workbench.OpenModel;

/** Indents a new line, and a closing brace, as they are typed. */
public final class Indenting implements IAutoEditStrategy {
  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    OpenModel model = OpenModel.of(document).orElse(null);
    if (model == null || command.text == null) {
      return;
    }
    if (List.of(document.getLegalLineDelimiters()).contains(command.text)) {
      Typing.Stroke stroke =
          Typing.lineBreak(model.text(), new Span(command.offset, command.length));
      become(command, stroke.edit());
      command.shiftsCaret = false;
      command.caretOffset = command.offset + stroke.caret();
    } else if (command.text.equals("}") && command.length == 0) {
      Texts.symbolsAtOnce(model)
          .ifPresent(
              symbols -> become(command, Typing.closingBrace(symbols.sketch(), command.offset)));
    }
  }

  private static void become(DocumentCommand command, TextEdit edit) {
    command.offset = edit.span().offset();
    command.length = edit.span().length();
    command.text = edit.replacement();
  }
}
