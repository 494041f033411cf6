/** What a study's report says, one class for each section. */
@NullMarked
package org.patina.dossier.section;

import org.jspecify.annotations.NullMarked;
