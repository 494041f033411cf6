package org.patina.workbench.results;

import java.util.Optional;
import org.patina.study.Result;

/**
 * An answer as the view shows it.
 *
 * @param result the selected one; absent if the study has none
 */
record Sight(Answer answer, Optional<Result> result, boolean stale, Tints tints) {}
