/** Puts a model's report together. */
@NullMarked
package org.patina.dossier;

import org.jspecify.annotations.NullMarked;
