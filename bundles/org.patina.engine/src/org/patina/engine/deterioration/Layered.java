package org.patina.engine.deterioration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patina.engine.blueprint.Steps;
import org.patina.engine.chain.Spread;
import org.patina.engine.law.Law;

/**
 * Copies of a deterioration, one after the other, for remembering something that only actions
 * change. Left alone, a component stays in its layer.
 */
public record Layered(Deterioration base, int layers) implements Deterioration {
  @Override
  public List<Condition> conditions() {
    return Collections.nCopies(layers, base.conditions()).stream().flatMap(List::stream).toList();
  }

  @Override
  public Steps steps() {
    return base.steps();
  }

  @Override
  public List<Integer> wearOrder() {
    int size = size();
    return IntStream.range(0, layers)
        .boxed()
        .flatMap(layer -> base.wearOrder().stream().map(condition -> layer * size + condition))
        .toList();
  }

  @Override
  public boolean mayStayFailed(int condition) {
    return base.mayStayFailed(condition % size());
  }

  @Override
  public boolean ages() {
    return base.ages();
  }

  @Override
  public boolean prepaid() {
    return base.prepaid();
  }

  @Override
  public double level(int condition) {
    return base.level(condition % size());
  }

  @Override
  public Map<Integer, Double> landing(Law measure) {
    return base.landing(measure);
  }

  @Override
  public Dynamics dynamics(Discount discount) {
    return new InLayers(base.dynamics(discount), size(), layers);
  }

  private int size() {
    return base.conditions().size();
  }

  private record ByLayer(List<Preview> previews, int size) implements Preview {
    @Override
    public double worth(int condition, double time) {
      return previews.get(condition / size).worth(condition % size, time);
    }

    @Override
    public double leaving(int condition, double time) {
      return previews.get(condition / size).leaving(condition % size, time);
    }
  }

  private record InLayers(Dynamics base, int size, int layers) implements Dynamics {
    @Override
    public Passage run(int condition, double age, double time) {
      return lift(condition, base.run(condition % size, age, time));
    }

    @Override
    public Passage runUnheeded(int condition, double age, double time) {
      return lift(condition, base.runUnheeded(condition % size, age, time));
    }

    @Override
    public Passage runToFailure(int condition, double age) {
      return lift(condition, base.runToFailure(condition % size, age));
    }

    @Override
    public Passage runToChange(int condition) {
      return lift(condition, base.runToChange(condition % size));
    }

    @Override
    public Passage runToChange(int condition, double age, double time) {
      return lift(condition, base.runToChange(condition % size, age, time));
    }

    @Override
    public Optional<Preview> preview(Preview.Worths worths) {
      List<Preview> previews = new ArrayList<>();
      for (int first = 0; first < size * layers; first += size) {
        base.preview(
                new Preview.Worths(
                    Arrays.copyOfRange(worths.unseen(), first, first + size),
                    Arrays.copyOfRange(worths.shown(), first, first + size),
                    worths.exposure()))
            .ifPresent(previews::add);
      }
      return previews.isEmpty() ? Optional.empty() : Optional.of(new ByLayer(previews, size));
    }

    @Override
    public List<Fate> fates() {
      return base.fates();
    }

    @Override
    public TimeScale timeScale() {
      return base.timeScale();
    }

    private Passage lift(int start, Passage passage) {
      int first = start - start % size;
      return new Passage(
          lift(first, passage.unseen()), lift(first, passage.shown()), passage.exposure());
    }

    private Spread lift(int first, Spread spread) {
      var lifted = new Spread.Builder();
      for (int entry = 0; entry < spread.size(); entry++) {
        int node = spread.node(entry);
        lifted.add(node + (node < size ? first : size * (layers - 1)), spread.weight(entry));
      }
      return lifted.build();
    }
  }
}
