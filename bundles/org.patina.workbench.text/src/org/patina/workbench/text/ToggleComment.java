package org.patina.workbench.text;

import org.patina.lang.ide.Typing;

/** Turns the selected lines into comments, or back. */
public final class ToggleComment extends TextCommand {
  @Override
  void run(Target target) {
    Texts.apply(
        target.model().document(), Typing.toggleComment(target.model().text(), target.selection()));
  }
}
