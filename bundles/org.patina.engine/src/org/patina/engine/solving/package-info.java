/** Runs a strategy, prices what it proposes, and spots what the user must be warned of. */
@NullMarked
package org.patina.engine.solving;

import org.jspecify.annotations.NullMarked;
