/** Finds the strategies of an Eclipse installation, for the workbench and for Sirius. */
@NullMarked
package org.patina.installed;

import org.jspecify.annotations.NullMarked;
