/** A {@code .patina} file as an EMF resource, whose text stays the source of truth. */
@NullMarked
package org.patina.sirius.resource;

import org.jspecify.annotations.NullMarked;
