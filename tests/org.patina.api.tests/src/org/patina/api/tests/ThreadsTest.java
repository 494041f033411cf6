package org.patina.api.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.patina.api.tests.Samples.LAMP;
import static org.patina.api.tests.Samples.PATINA;
import static org.patina.api.tests.Samples.strategy;
import static org.patina.api.tests.Samples.study;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.patina.api.Model;
import org.patina.api.Patina;
import org.patina.api.Solution;

@Timeout(120)
class ThreadsTest {
  private final CountDownLatch started = new CountDownLatch(1);
  private final CountDownLatch stopped = new CountDownLatch(1);

  private static double value(Solution solution) {
    return solution.study("Plain").best().orElseThrow().value();
  }

  @Test
  void theDeepestFormulaNeedsNothingOfTheCallersThread() throws Exception {
    String formula = "(".repeat(190) + "price" + " + 1".repeat(375) + " + 0)".repeat(190);
    var task =
        new FutureTask<>(
            () -> {
              Solution solution =
                  Patina.create().parse(LAMP.replace("cost price", "cost " + formula)).solve();
              assertThat(solution.annotatedText()).contains("@solved");
              assertThat(solution.textReport() + solution.jsonReport()).contains("run_to_failure");
              return value(solution);
            });
    var shallow = new Thread(null, task, "shallow", 256 * 1024);
    shallow.setContextClassLoader(new URLClassLoader(new URL[0], null));
    shallow.start();
    assertThat(task.get()).isCloseTo(7, within(1e-12));
  }

  @Test
  void progressComesOnTheCallersThreadAndInOrder() {
    Thread caller = Thread.currentThread();
    List<String> heard = new ArrayList<>();
    PATINA
        .parse(LAMP + study("Two", "strategy run_to_failure\n strategy age_replacement"))
        .solve(
            it -> {
              assertThat(Thread.currentThread()).isSameAs(caller);
              heard.add(it.study() + " " + it.name() + " " + it.step() + "/" + it.steps());
            });
    assertThat(heard.stream().distinct())
        .containsExactly(
            "Plain run_to_failure 1/1", "Two run_to_failure 1/2", "Two age_replacement 2/2");
  }

  @Test
  void anInterruptStopsTheWorkAndLeavesTheModelUsable() throws InterruptedException {
    Model model = endless();
    Thread caller = Thread.currentThread();
    new Thread(
            () -> {
              awaitStart();
              caller.interrupt();
            })
        .start();
    assertThatThrownBy(() -> model.solve("Endless")).isInstanceOf(CancellationException.class);
    assertThatThrownBy(() -> PATINA.parse(LAMP)).isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    stopped.await();
    assertThat(value(model.solve("Plain"))).isCloseTo(4, within(1e-12));
  }

  @Test
  void whatAListenerThrowsStopsTheWorkAndIsPassedOn() throws InterruptedException {
    var enough = new IllegalStateException("enough");
    assertThatThrownBy(
            () ->
                endless()
                    .solve(
                        progress -> {
                          awaitStart();
                          throw enough;
                        },
                        "Endless"))
        .isSameAs(enough);
    stopped.await();
  }

  @Test
  void threadsMayShareAModelAndItsCopies() throws Exception {
    Model model = PATINA.parse(LAMP);
    List<Callable<Double>> jobs =
        IntStream.rangeClosed(1, 24)
            .<Callable<Double>>mapToObj(
                at -> () -> value(model.with("price", 125 * at).solve()) + value(model.solve()))
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(6);
    List<Future<Double>> sums = pool.invokeAll(jobs);
    pool.shutdown();
    for (int at = 1; at <= sums.size(); at++) {
      assertThat(sums.get(at - 1).get()).isCloseTo(at + 4, within(1e-9));
    }
  }

  private Model endless() {
    Runnable untilInterrupted =
        () -> {
          started.countDown();
          try {
            new CountDownLatch(1).await();
          } catch (InterruptedException e) {
            stopped.countDown();
            throw new CancellationException();
          }
        };
    return PATINA
        .with(strategy("endless", untilInterrupted))
        .parse(LAMP + study("Endless", "strategy endless"));
  }

  private void awaitStart() {
    try {
      started.await();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
