package org.patina.workbench.results;

import org.eclipse.swt.graphics.Color;
import org.patina.diagram.Palette;
import org.patina.workbench.canvas.Easel;

/** The view's own colours, in the light or the dark theme. */
record Tints(boolean dark) {
  Color ink() {
    return pick(0x22272B, 0xE8EAED);
  }

  /** For labels, and for all that is stale. */
  Color faint() {
    return pick(0x66707A, 0xA0A8B0);
  }

  Color accent() {
    return pick(0x1B7A6E, 0x5CCBBD);
  }

  Color bar() {
    return pick(0xA9B8C4, 0x66788A);
  }

  Color bestBar() {
    return pick(0x2A9D8F, 0x3DB8A9);
  }

  Color warning() {
    return pick(0x8A5A00, 0xF0B84A);
  }

  Color error() {
    return pick(0xB3261E, 0xFF8A80);
  }

  Color link() {
    return pick(0x0B62C4, 0x7DB8FF);
  }

  Color news() {
    return pick(0xE3F0FB, 0x1D3A52);
  }

  Color caution() {
    return pick(0xFFF1D6, 0x54401A);
  }

  Color calm() {
    return pick(0xE8F5F2, 0x203B38);
  }

  /** What charts are drawn on. */
  Color chartPaper() {
    return Easel.colour((dark ? Palette.DARK : Palette.LIGHT).paper());
  }

  private Color pick(int onLight, int onDark) {
    int rgb = dark ? onDark : onLight;
    return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
  }
}
