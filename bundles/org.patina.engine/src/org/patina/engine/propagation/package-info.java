/**
 * Carries the chances of a component under a policy forward in time. A {@code Network} holds what
 * can follow each step of the policy and after how long, and a {@code Sweep} moves chances through
 * it.
 */
@NullMarked
package org.patina.engine.propagation;

import org.jspecify.annotations.NullMarked;
