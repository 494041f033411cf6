package org.patina.workbench.text;

import java.util.List;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextUtilities;
import org.jspecify.annotations.Nullable;
import org.patina.installed.InstalledStrategies;
import org.patina.lang.ide.Hovers;
import org.patina.lang.ide.Symbols;
import org.patina.workbench.OpenModel;
import org.patina.workbench.Reading;

/** Shows the problems under the mouse with their fixes, or else what the word there means. */
final class Hover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return OpenModel.of(viewer.getDocument())
        .flatMap(Texts::symbolsAtOnce)
        .map(Symbols::sketch)
        .flatMap(
            sketch ->
                sketch.wordAt(offset).map(index -> Texts.region(sketch.words().get(index).span())))
        .orElse(new Region(offset, 0));
  }

  /** The platform asks on a thread of its own, which may wait. */
  @Override
  public @Nullable Note getHoverInfo2(ITextViewer viewer, IRegion region) {
    return OpenModel.of(viewer.getDocument())
        .map(model -> model.ask(reading -> note(viewer, model, reading, region)).join())
        .filter(note -> !note.troubles().isEmpty() || !note.lines().isEmpty())
        .orElse(null);
  }

  @Deprecated
  @Override
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    Note note = getHoverInfo2(viewer, region);
    return note == null ? null : Note.plain(String.join("\n", note.lines()));
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return NoteControl.HOVER;
  }

  private static Note note(ITextViewer viewer, OpenModel model, Reading reading, IRegion word) {
    List<Note.Trouble> troubles =
        reading.problems().stream()
            .filter(problem -> TextUtilities.overlaps(Texts.region(problem.span()), word))
            .map(problem -> new Note.Trouble(problem, FixProposal.of(viewer, reading, problem)))
            .toList();
    return new Note(
        troubles,
        troubles.stream().anyMatch(trouble -> trouble.problem().isError())
            ? List.of()
            : Hovers.at(
                reading.document(),
                Texts.symbols(model, reading.text()),
                word.getOffset(),
                InstalledStrategies.get().strategies().declarations()));
  }
}
