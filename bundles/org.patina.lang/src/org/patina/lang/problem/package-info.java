/** What is wrong with a model, and where. */
@NullMarked
package org.patina.lang.problem;

import org.jspecify.annotations.NullMarked;
