/** Describes the fields of each part of a model, for any form or table to show. */
@NullMarked
package org.patina.editing.form;

import org.jspecify.annotations.NullMarked;
