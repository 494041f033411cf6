/** JMH benchmarks. */
@NullMarked
package org.patina.benchmarks;

import org.jspecify.annotations.NullMarked;
