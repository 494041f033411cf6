/** What the command line, the report and the workbench all say of a fit to records. */
@NullMarked
package org.patina.dossier.fit;

import org.jspecify.annotations.NullMarked;
