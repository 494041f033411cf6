/** The pictures that suit each kind of component and each family of policies. */
@NullMarked
package org.patina.dossier.family;

import org.jspecify.annotations.NullMarked;
