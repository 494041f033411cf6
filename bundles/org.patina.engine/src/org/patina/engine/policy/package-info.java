/** What to do, and when. */
@NullMarked
package org.patina.engine.policy;

import org.jspecify.annotations.NullMarked;
