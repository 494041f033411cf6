/** Hooks into Sirius' sessions, transactions and editors. */
@NullMarked
package org.patina.sirius.hooks;

import org.jspecify.annotations.NullMarked;
