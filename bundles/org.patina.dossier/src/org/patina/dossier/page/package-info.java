/** A document of headings, sentences, tables and pictures, and how it is written out. */
@NullMarked
package org.patina.dossier.page;

import org.jspecify.annotations.NullMarked;
