/** The values that the engine works on. It knows nothing of files, EMF or OSGi. */
@NullMarked
package org.patina.engine;

import org.jspecify.annotations.NullMarked;
