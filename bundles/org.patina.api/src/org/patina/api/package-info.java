/**
 * Loads, solves and annotates models. Start at {@link org.patina.api.Patina}.
 *
 * <pre>{@code
 * Model model = Patina.create().load(Path.of("pump.patina"));
 * Solution solution = model.with("breakdown", 20000).solve();
 * Result best = solution.study("Compare").best().orElseThrow();
 * solution.write();
 * }</pre>
 *
 * <p><b>Bad input</b> gives {@link org.patina.api.Problem}s or a {@link
 * org.patina.api.PatinaException}. No method takes or returns null, and no collection can be
 * changed.
 *
 * <p><b>Threads.</b> Any thread may use any object, whatever the size of its stack: the work is
 * done on a daemon thread while the caller waits. One model does one job at a time; different
 * models work in parallel. Interrupting a caller that waits cancels the job: the call throws {@link
 * java.util.concurrent.CancellationException}, the caller stays interrupted, and the model can be
 * used again.
 */
@NullMarked
package org.patina.api;

import org.jspecify.annotations.NullMarked;
