/** A fleet's plan as a page. */
@NullMarked
package org.patina.dossier.plan;

import org.jspecify.annotations.NullMarked;
