/** The checks on a model's meaning, one class for each subject. */
@NullMarked
package org.patina.lang.validation;

import org.jspecify.annotations.NullMarked;
