/** Keeps a text in step with an EMF model whose objects other tools hold on to. */
@NullMarked
package org.patina.editing.live;

import org.jspecify.annotations.NullMarked;
