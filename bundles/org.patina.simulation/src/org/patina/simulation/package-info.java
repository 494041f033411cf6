/**
 * Samples histories of a component under a policy. It reads only the description and shares no
 * numerics with the evaluator, so that each checks the other.
 */
@NullMarked
package org.patina.simulation;

import org.jspecify.annotations.NullMarked;
