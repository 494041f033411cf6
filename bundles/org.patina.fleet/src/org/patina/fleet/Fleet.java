package org.patina.fleet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.patina.engine.Refusal;
import org.patina.engine.propagation.Care;
import org.patina.engine.propagation.OutOfReach;
import org.patina.lang.Document;
import org.patina.lang.Reread;
import org.patina.lang.value.ValueException;
import org.patina.study.PatinaModel;

/** Takes in assets one by one, and then plans them. */
public final class Fleet {
  /** With more sets of parameters than this, each gets coarser grids. */
  private static final int FEW_COHORTS = 24;

  /** Their errors are small shares of the fleet's spend, and partly cancel. */
  private static final Care SHARED = new Care(2e-3, 300_000, Care.QUICK.mostWork(), 1_000);

  private record Kind(String study, Map<String, Double> parameters) {}

  private record Outcome(Optional<Cohort> cohort, List<Plan.Rejected> rejected) {}

  private final PatinaModel model;
  private final PlanRequest request;
  private final Studies studies;
  private final List<String> parameters;
  private final Map<Kind, List<Holding>> holdings = new LinkedHashMap<>();
  private final List<Plan.Rejected> rejected = new ArrayList<>();
  private final Map<String, String> texts = new HashMap<>();
  private final Map<LocalDate, LocalDate> dates = new HashMap<>();

  /**
   * Starts with no assets.
   *
   * @param model with no errors, and the values that hold where an asset has none of its own
   * @throws Refusal if the request does not fit the model
   */
  public Fleet(PatinaModel model, PlanRequest request) {
    if (request.years() < 1 || request.years() > PlanRequest.MOST_YEARS) {
      throw new Refusal(
          "A plan covers 1 to " + PlanRequest.MOST_YEARS + " years, not " + request.years() + ".");
    }
    if (request.budget().stream().anyMatch(it -> !(it >= 0 && Double.isFinite(it)))) {
      throw new Refusal("The budget must be an amount of 0 or more.");
    }
    this.model = model;
    this.request = request;
    studies = new Studies(model, request);
    parameters = PatinaModel.parameterNames(model.document()).orElseThrow();
  }

  /** Takes in an asset. If it cannot be planned, the plan says why. */
  public void add(Asset asset) {
    try {
      check(asset);
      var kind = new Kind(studies.of(asset.component()), Map.copyOf(asset.parameters()));
      String condition =
          asset.measure().isPresent() ? asset.condition() : shared(asset.condition());
      holdings
          .computeIfAbsent(kind, it -> new ArrayList<>())
          .add(
              new Holding(
                  asset.row(),
                  asset.name(),
                  condition,
                  asset.measure().orElse(Double.NaN),
                  shared(asset.inspected()),
                  asset.installed().map(this::shared).orElse(null)));
    } catch (Refusal refusal) {
      rejected.add(new Plan.Rejected(asset.row(), asset.name(), shared(refusal.reason())));
    }
  }

  private void check(Asset asset) {
    if (asset.inspected().isAfter(request.today())) {
      throw new Refusal(
          "Its date is after today, " + request.today() + ". Give that of the last inspection.");
    }
    if (asset.installed().filter(it -> it.isAfter(asset.inspected())).isPresent()) {
      throw new Refusal(
          "It was installed after its last inspection. If it has been replaced since, give the condition `new` and that date.");
    }
    asset
        .parameters()
        .forEach(
            (name, value) -> {
              if (!parameters.contains(name)) {
                throw new Refusal("The model has no parameter `" + name + "`.");
              }
              if (!Double.isFinite(value)) {
                throw new Refusal("Its `" + name + "` is not a finite number.");
              }
            });
  }

  private String shared(String text) {
    return texts.computeIfAbsent(text, it -> it);
  }

  private LocalDate shared(LocalDate date) {
    return dates.computeIfAbsent(date, it -> it);
  }

  /**
   * Plans what has been taken in, and lets go of it, so it serves once. Progress is told on the
   * calling thread.
   *
   * @throws Refusal if what a budget defers cannot be followed
   * @throws java.util.concurrent.CancellationException if the thread is interrupted meanwhile
   */
  public Plan plan(Consumer<PlanProgress> progress) {
    int assets = holdings.values().stream().mapToInt(List::size).sum();
    // Only one thread may touch a reading of the model.
    ThreadLocal<Document> documents =
        ThreadLocal.withInitial(() -> Reread.of(model.document().text()));
    try (var workers = new Workers(progress)) {
      List<Outcome> outcomes =
          workers.each(
              "Planning assets",
              assets,
              List.copyOf(holdings.entrySet()),
              it -> plan(it.getKey(), it.getValue(), documents.get(), workers));
      List<Cohort> cohorts = outcomes.stream().flatMap(it -> it.cohort().stream()).toList();
      List<Plan.Rejected> all =
          Stream.concat(rejected.stream(), outcomes.stream().flatMap(it -> it.rejected().stream()))
              .sorted(Comparator.comparingInt(Plan.Rejected::row))
              .toList();
      String currency =
          Objects.requireNonNullElse(model.document().model().orElseThrow().getCurrency(), "");
      return new Summary(request, cohorts, workers).plan(currency, all);
    }
  }

  private Outcome plan(Kind kind, List<Holding> alike, Document document, Workers workers) {
    Map<String, Double> set = new HashMap<>(model.set());
    set.putAll(kind.parameters());
    // A large cohort is worth its time, however many others there are.
    boolean weighty = holdings.size() <= FEW_COHORTS || alike.size() >= 10_000;
    int assets = alike.size();
    Cohort cohort = null;
    String cause;
    try {
      var basis =
          Recommendation.of(
              PatinaModel.of(document, model.strategies(), set),
              kind.study(),
              kind.parameters(),
              request.policy());
      cohort = new Cohort(basis, alike, request, weighty ? Care.FULL : SHARED, workers::advance);
      // The forecast needs their room.
      alike.clear();
      cohort.forecast();
      return new Outcome(Optional.of(cohort).filter(it -> !it.entries.isEmpty()), cohort.rejected);
    } catch (Refusal refusal) {
      cause = refusal.reason();
    } catch (ValueException fault) {
      cause =
          "A formula of the model has no value for this asset, or for one like it. "
              + fault.problem().message();
    } catch (OutOfReach tooLong) {
      cause =
          "One life has too many steps or changes to follow. Use a longer `step`, or merge states.";
    } finally {
      workers.advance(assets);
    }
    String reason = cause;
    return new Outcome(
        Optional.empty(),
        cohort != null
            ? cohort.allRejected(reason)
            : alike.stream().map(it -> it.rejected(reason)).toList());
  }
}
