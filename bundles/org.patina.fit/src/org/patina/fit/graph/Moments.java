package org.patina.fit.graph;

import java.util.Arrays;

/** The passages that take no time. */
final class Moments {
  private Moments() {}

  /** The end of a step, at which the probabilities move the state. */
  static final class StepEnd implements Passage {
    private final Blend moves;
    private final double[] staying;

    StepEnd(Blend moves, int size) {
      this.moves = moves;
      staying = moves.leaving(size);
      for (int state = 0; state < size; state++) {
        // A row written to sum to 1 may miss it by a rounding error, which is no way to stay.
        staying[state] = 1 - staying[state] > 1e-15 ? 1 - staying[state] : 0;
      }
    }

    @Override
    public void forward(double[] from, double[] to, boolean[] wanted) {
      for (int state = 0; state < to.length; state++) {
        to[state] = from[state] * staying[state];
      }
      for (int arrow = 0; arrow < moves.values.length; arrow++) {
        to[moves.arrows.to[arrow]] += from[moves.arrows.from[arrow]] * moves.values[arrow];
      }
    }

    @Override
    public void backward(double[] from, double[] after, double[] before, Slopes slopes) {
      for (int state = 0; state < before.length; state++) {
        before[state] = after[state] * staying[state];
      }
      for (int arrow = 0; arrow < moves.values.length; arrow++) {
        int source = moves.arrows.from[arrow];
        double moved = after[moves.arrows.to[arrow]];
        before[source] += moves.values[arrow] * moved;
        moves.credit(arrow, from[source] * (moved - after[source]), slopes);
      }
    }
  }

  /** A failure at this very moment, from whichever state came before. */
  static final class Failing implements Passage {
    private final Blend causes;
    private final int failure;

    Failing(Blend causes, int failure) {
      this.causes = causes;
      this.failure = failure;
    }

    @Override
    public void forward(double[] from, double[] to, boolean[] wanted) {
      Arrays.fill(to, 0);
      for (int arrow = 0; arrow < causes.values.length; arrow++) {
        if (causes.arrows.to[arrow] == failure) {
          to[failure] += from[causes.arrows.from[arrow]] * causes.values[arrow];
        }
      }
    }

    @Override
    public void backward(double[] from, double[] after, double[] before, Slopes slopes) {
      Arrays.fill(before, 0);
      for (int arrow = 0; arrow < causes.values.length; arrow++) {
        if (causes.arrows.to[arrow] == failure) {
          int source = causes.arrows.from[arrow];
          before[source] += causes.values[arrow] * after[failure];
          causes.credit(arrow, from[source] * after[failure], slopes);
        }
      }
    }
  }

  /** A visit that finds the state itself. */
  static final class Found implements Passage {
    private final int found;

    Found(int found) {
      this.found = found;
    }

    @Override
    public void forward(double[] from, double[] to, boolean[] wanted) {
      for (int state = 0; state < to.length; state++) {
        to[state] = state == found ? from[state] : 0;
      }
    }

    @Override
    public void backward(double[] from, double[] after, double[] before, Slopes slopes) {
      for (int state = 0; state < before.length; state++) {
        before[state] = state == found ? after[state] : 0;
      }
    }
  }

  /** A visit that gives a signal, whose chance in each state stands among the inputs. */
  static final class Reading implements Passage {
    private final double[] inputs;
    private final int offset;

    Reading(double[] inputs, int offset) {
      this.inputs = inputs;
      this.offset = offset;
    }

    @Override
    public void forward(double[] from, double[] to, boolean[] wanted) {
      for (int state = 0; state < to.length; state++) {
        to[state] = from[state] * inputs[offset + state];
      }
    }

    @Override
    public void backward(double[] from, double[] after, double[] before, Slopes slopes) {
      for (int state = 0; state < before.length; state++) {
        before[state] = after[state] * inputs[offset + state];
        slopes.inputs[offset + state] += from[state] * after[state];
      }
    }
  }
}
