package org.patina.workbench.editor;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.patina.diagram.LayoutFile;
import org.patina.diagram.Placements;
import org.patina.lang.edit.TextEdit;
import org.patina.lang.file.FileException;
import org.patina.lang.file.ModelFile;
import org.patina.lang.file.WholeFile;

/**
 * The two files behind an editor, the model and its layout, and how the editor differs from them.
 */
final class StoredModel {
  /**
   * Both files as they are on disk.
   *
   * @param model empty if it is gone, or cannot be read
   */
  record OnDisk(Optional<ModelFile> model, LayoutFile layout) {}

  private final IDocument document;
  private final Path path;
  private final Placements placements = new Placements();
  private Optional<ModelFile> file;
  private LayoutFile layout;

  StoredModel(ModelFile file, IDocument document) {
    this.document = document;
    this.file = Optional.of(file);
    path = file.path();
    layout = LayoutFile.read(LayoutFile.beside(path));
    placements.reset(layout);
    document.set(file.text());
  }

  Path path() {
    return path;
  }

  Placements placements() {
    return placements;
  }

  /** What the user should know about the file. */
  Optional<String> notice() {
    return file.isEmpty()
        ? Optional.of("The file is gone, or cannot be read. Saving writes it anew.")
        : file.get().notice();
  }

  boolean isDirty() {
    return file.isEmpty() || !file.get().text().equals(document.get()) || placements.isChanged();
  }

  /** Touches only the files that differ. Returns what went wrong, if anything did. */
  Optional<String> save() {
    try {
      if (file.isPresent()) {
        file.get().write(document.get());
      } else if (Files.exists(path)) {
        return Optional.of(
            "Something that cannot be read has taken the file's place, so it was left as it is. Use Save As.");
      } else {
        WholeFile.write(path, document.get().getBytes(StandardCharsets.UTF_8));
        file = Optional.of(ModelFile.read(path));
      }
    } catch (FileException e) {
      return Optional.of(
          file.isPresent()
              ? e.getMessage()
              : "The model cannot be written: " + e.getMessage() + ". Use Save As.");
    }
    return placements.isChanged() ? saveLayout() : Optional.empty();
  }

  /** Writes both files under another name. Returns what went wrong, if anything did. */
  Optional<String> copyTo(Path other) {
    try {
      WholeFile.write(other, document.get().getBytes(StandardCharsets.UTF_8));
      LayoutFile kept = placements.inUse();
      if (!kept.equals(LayoutFile.EMPTY) || Files.exists(LayoutFile.beside(other))) {
        WholeFile.write(LayoutFile.beside(other), kept.text().getBytes(StandardCharsets.UTF_8));
      }
      return Optional.empty();
    } catch (FileException e) {
      return Optional.of(
          "The copy cannot be written: " + e.getMessage() + ". Choose another place.");
    }
  }

  /** Changes whenever either file does. Any thread may ask. */
  String stamp() {
    return stamp(path) + stamp(LayoutFile.beside(path));
  }

  /** Any thread may ask. */
  OnDisk onDisk() {
    LayoutFile positions = LayoutFile.read(LayoutFile.beside(path));
    try {
      return new OnDisk(Optional.of(ModelFile.read(path)), positions);
    } catch (FileException gone) {
      return new OnDisk(Optional.empty(), positions);
    }
  }

  /** Whether taking these files would lose some of the user's work. */
  boolean clashesWith(OnDisk disk) {
    boolean edited = file.map(known -> !known.text().equals(document.get())).orElse(true);
    return (hasNewText(disk) && edited)
        || (!disk.layout.equals(layout) && placements.isChanged() && disk.model.isPresent());
  }

  /** Shows what has changed on disk. */
  void take(OnDisk disk) {
    boolean newText = hasNewText(disk);
    if (disk.model.isPresent()
        && (!disk.layout.equals(layout) || (newText && !placements.isChanged()))) {
      placements.reset(disk.layout);
    }
    if (newText) {
      show(disk.model.orElseThrow().text());
    }
    file = disk.model;
    layout = disk.layout;
  }

  /** Keeps the editor's content, which the next save will write over these files. */
  void overrule(OnDisk disk) {
    if (!disk.layout.equals(layout)) {
      placements.compareWith(disk.layout);
    }
    file = disk.model;
    layout = disk.layout;
  }

  /** Drops the changes that are not saved. */
  void revert() {
    placements.reset(layout);
    file.ifPresent(known -> show(known.text()));
  }

  /** Changes as little as it can, so that the caret and the folds stay. */
  private void show(String text) {
    TextEdit edit = TextEdit.from(document.get(), text);
    try {
      document.replace(edit.span().offset(), edit.span().length(), edit.replacement());
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
  }

  private boolean hasNewText(OnDisk disk) {
    Optional<String> text = disk.model.map(ModelFile::text);
    return text.isPresent()
        && !text.equals(file.map(ModelFile::text))
        && !text.get().equals(document.get());
  }

  private Optional<String> saveLayout() {
    LayoutFile kept = placements.inUse();
    try {
      WholeFile.write(LayoutFile.beside(path), kept.text().getBytes(StandardCharsets.UTF_8));
    } catch (FileException e) {
      return Optional.of(
          "The model is saved, but the positions in "
              + LayoutFile.beside(path).getFileName()
              + " are not: "
              + e.getMessage()
              + ".");
    }
    layout = LayoutFile.read(LayoutFile.beside(path));
    placements.compareWith(kept);
    return Optional.empty();
  }

  private static String stamp(Path of) {
    try {
      BasicFileAttributes facts = Files.readAttributes(of, BasicFileAttributes.class);
      return facts.fileKey() + " " + facts.lastModifiedTime() + " " + facts.size() + ";";
    } catch (IOException gone) {
      return ";";
    }
  }
}
