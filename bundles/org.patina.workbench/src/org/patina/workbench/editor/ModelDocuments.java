package org.patina.workbench.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.texteditor.AbstractDocumentProvider;
import org.jspecify.annotations.Nullable;
import org.patina.lang.file.FileException;
import org.patina.lang.file.ModelFile;

/**
 * Gives one editor its document. The platform's file buffers would guess the encoding differently
 * from the command line, and write in place, so {@link StoredModel} reads and writes instead.
 */
final class ModelDocuments extends AbstractDocumentProvider {
  private @Nullable StoredModel stored;

  /** Absent before the editor has an input. */
  Optional<StoredModel> stored() {
    return Optional.ofNullable(stored);
  }

  @Override
  protected IDocument createDocument(Object input) throws CoreException {
    if (!(input instanceof IURIEditorInput file) || !"file".equals(file.getURI().getScheme())) {
      throw new CoreException(
          Status.error("Only a file on this computer can be opened. Save a copy, and open that."));
    }
    try {
      // Unlike a plain document, this one may be read by the threads of completion and hovers.
      IDocument document =
          FileBuffers.getTextFileBufferManager().createEmptyDocument(null, LocationKind.LOCATION);
      stored = new StoredModel(ModelFile.read(Path.of(file.getURI())), document);
      return document;
    } catch (FileException e) {
      throw new CoreException(Status.error(e.getMessage()));
    }
  }

  @Override
  protected IAnnotationModel createAnnotationModel(Object input) {
    return new AnnotationModel();
  }

  @Override
  protected void doSaveDocument(
      IProgressMonitor monitor, Object input, IDocument document, boolean overwrite)
      throws CoreException {
    Optional<String> fault = stored().orElseThrow().save();
    if (fault.isPresent()) {
      throw new CoreException(Status.error(fault.get()));
    }
  }

  @Override
  protected @Nullable IRunnableContext getOperationRunner(IProgressMonitor monitor) {
    return null;
  }

  @Override
  public boolean isReadOnly(Object input) {
    return false;
  }

  @Override
  public boolean isModifiable(Object input) {
    return true;
  }
}
