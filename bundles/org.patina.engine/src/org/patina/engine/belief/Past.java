package org.patina.engine.belief;

import java.util.List;

/**
 * What the rules can ask about the life so far.
 *
 * @param age infinite once it plays no part; NaN after a failure at a random time
 * @param repairs how often each repair that the policy counts has been done
 */
record Past(double age, int timersFired, List<Integer> repairs) {}
