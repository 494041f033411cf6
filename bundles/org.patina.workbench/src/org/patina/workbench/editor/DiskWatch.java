package org.patina.workbench.editor;

import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.patina.engine.chain.Threads;
import org.patina.workbench.Background;

/**
 * Notices when something else, such as git, changes an editor's files. It asks the disk twice a
 * second, which works on network shares too.
 */
final class DiskWatch {
  private static final long PERIOD_MILLIS = 500;

  private final StoredModel stored;
  private final Shell shell;
  private final Runnable changed;
  private final ScheduledExecutorService thread =
      Executors.newSingleThreadScheduledExecutor(Threads.named("patina-disk"));
  private volatile String settled = "";
  private boolean asking;
  private final Future<?> looking;

  DiskWatch(StoredModel stored, Shell shell, Runnable changed) {
    this.stored = stored;
    this.shell = shell;
    this.changed = changed;
    looking =
        thread.scheduleWithFixedDelay(
            this::look, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
  }

  /** Looks at once, so that a save never writes over a change that nobody has seen. */
  void catchUp() {
    String stamp = stored.stamp();
    if (!stamp.equals(settled)) {
      settle(stamp, stored.onDisk());
    }
  }

  void stop() {
    looking.cancel(false);
    thread.shutdown();
  }

  private void look() {
    String stamp = stored.stamp();
    if (!stamp.equals(settled)) {
      StoredModel.OnDisk disk = stored.onDisk();
      Background.onScreen(
          () -> {
            // A save of our own may have come between.
            if (!thread.isShutdown() && !stamp.equals(settled) && stamp.equals(stored.stamp())) {
              settle(stamp, disk);
            }
          });
    }
  }

  private void settle(String stamp, StoredModel.OnDisk disk) {
    if (asking) {
      return;
    }
    if (!stored.clashesWith(disk) || wantsReload()) {
      stored.take(disk);
    } else {
      stored.overrule(disk);
    }
    settled = stamp;
    changed.run();
  }

  private boolean wantsReload() {
    asking = true;
    try {
      return MessageDialog.open(
              MessageDialog.QUESTION,
              shell,
              "File Changed",
              stored.path().getFileName()
                  + " has changed on disk, and you have changes here that are not saved.\n\nIf you keep yours, the next save writes over the other version. If you reload, Undo brings your text back.",
              SWT.NONE,
              "&Keep Mine",
              "&Reload")
          == 1;
    } finally {
      asking = false;
    }
  }
}
