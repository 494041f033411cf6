/** The Java services that the viewpoint calls. */
@NullMarked
package org.patina.sirius.services;

import org.jspecify.annotations.NullMarked;
