/** Patina's language services and solvers, for any editor that speaks the LSP. */
@NullMarked
package org.patina.lsp;

import org.jspecify.annotations.NullMarked;
