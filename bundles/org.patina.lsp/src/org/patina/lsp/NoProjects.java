package org.patina.lsp;

import com.google.inject.Singleton;
import java.util.List;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.ide.server.BuildManager.Buildable;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.Issue;
import org.eclipse.xtext.xbase.lib.Procedures.Procedure2;
import org.jspecify.annotations.Nullable;

/**
 * A model is one file and sees no other, so folders are neither searched nor indexed. Xtext's
 * builder would also parse each file before the recogniser had held it to the limits.
 */
@Singleton
final class NoProjects extends WorkspaceManager {
  @Override
  public void initialize(
      @Nullable URI folder,
      Procedure2<? super URI, ? super Iterable<Issue>> issues,
      CancelIndicator cancel) {}

  @Override
  protected void refreshWorkspaceConfig(CancelIndicator cancel) {}

  @Override
  public Buildable didChangeFiles(List<URI> changed, List<URI> deleted) {
    return Buildable.NO_BUILD;
  }
}
