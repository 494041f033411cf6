package org.patina.workbench.text;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.patina.lang.ide.Highlighting;

/** The colour and weight of each tint, on a light or a dark background. */
final class Inks {
  private Inks() {}

  static StyleRange style(Highlighting.Stroke stroke, boolean dark) {
    int weight =
        switch (stroke.tint()) {
          case DECLARATION -> SWT.BOLD;
          case COMMENT, VARIABLE -> SWT.ITALIC;
          default -> SWT.NORMAL;
        };
    int rgb =
        switch (stroke.tint()) {
          case KEYWORD -> dark ? 0xCFA3F2 : 0x7A2EA8;
          case DECLARATION -> dark ? 0xF0F3F6 : 0x1F2933;
          case STATE -> dark ? 0x5FD3C4 : 0x0B7268;
          case PARAMETER, VARIABLE -> dark ? 0x8CC2FF : 0x1757B8;
          case CALL -> dark ? 0xE5D28A : 0x6E5A00;
          case LABEL -> dark ? 0xB4BEC9 : 0x52606D;
          case NUMBER -> dark ? 0xFFAE7A : 0xB04400;
          case TEXT -> dark ? 0xA5D68A : 0x33731D;
          case COMMENT -> dark ? 0x949FAB : 0x66727F;
        };
    return new StyleRange(
        stroke.span().offset(),
        stroke.span().length(),
        new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF),
        null,
        weight);
  }
}
