/** Small edits of a model's text that leave every other character alone. */
@NullMarked
package org.patina.lang.edit;

import org.jspecify.annotations.NullMarked;
