/** The searches that strategies share: over decisions, and over one length of time. */
@NullMarked
package org.patina.engine.search;

import org.jspecify.annotations.NullMarked;
