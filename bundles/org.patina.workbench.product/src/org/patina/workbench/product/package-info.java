/** The application: its window, menus and first start. */
@NullMarked
package org.patina.workbench.product;

import org.jspecify.annotations.NullMarked;
