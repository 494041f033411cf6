/** Tells what differs in meaning between two versions of a model. */
@NullMarked
package org.patina.lang.diff;

import org.jspecify.annotations.NullMarked;
