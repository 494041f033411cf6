package org.patina.workbench.canvas;

import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.core.commands.operations.AbstractOperation;
import org.eclipse.core.commands.operations.IOperationHistory;
import org.eclipse.core.commands.operations.IOperationHistoryListener;
import org.eclipse.core.commands.operations.IUndoableOperation;
import org.eclipse.core.commands.operations.OperationHistoryEvent;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.patina.diagram.LayoutFile;
import org.patina.diagram.Placements;
import org.patina.diagram.Positions;

/** Moves states, as steps in the same undo history as the edits of the text. */
public final class Moves {
  private record Step(LayoutFile before, LayoutFile after) {}

  private final Placements placements;
  private final IDocumentUndoManager text;
  private final Runnable changed;
  private final IOperationHistory history = OperationHistoryFactory.getOperationHistory();
  private final Map<IUndoableOperation, Step> steps = new WeakHashMap<>();
  private final IOperationHistoryListener replay = this::replay;

  public Moves(Placements placements, IDocumentUndoManager text, Runnable changed) {
    this.placements = placements;
    this.text = text;
    this.changed = changed;
    history.addOperationHistoryListener(replay);
  }

  public void dispose() {
    history.removeOperationHistoryListener(replay);
  }

  Placements placements() {
    return placements;
  }

  /** Puts a component's states in these places, as a step of its own. */
  void move(String label, String component, Positions positions) {
    if (!positions.equals(placements.all().of(component))) {
      // Typing before and after it must not merge into one step.
      text.commit();
      var step = new Marker(label);
      step.addContext(text.getUndoContext());
      history.add(step);
      moveWithLastStep(component, positions);
    }
  }

  /** The same, as part of the step just taken. */
  void moveWithLastStep(String component, Positions positions) {
    var step = new Step(placements.all(), placements.all().with(component, positions));
    steps.put(history.getUndoOperation(text.getUndoContext()), step);
    placements.set(step.after);
    changed.run();
  }

  private void replay(OperationHistoryEvent event) {
    Step step = steps.get(event.getOperation());
    boolean undone = event.getEventType() == OperationHistoryEvent.UNDONE;
    if (step != null && (undone || event.getEventType() == OperationHistoryEvent.REDONE)) {
      placements.set(undone ? step.before : step.after);
      changed.run();
    }
  }

  /** Holds a move's place in the history. {@link #replay} does the work. */
  private static final class Marker extends AbstractOperation {
    Marker(String label) {
      super(label);
    }

    @Override
    public IStatus execute(IProgressMonitor monitor, IAdaptable info) {
      return Status.OK_STATUS;
    }

    @Override
    public IStatus redo(IProgressMonitor monitor, IAdaptable info) {
      return Status.OK_STATUS;
    }

    @Override
    public IStatus undo(IProgressMonitor monitor, IAdaptable info) {
      return Status.OK_STATUS;
    }
  }
}
