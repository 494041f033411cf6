package org.patina.workbench.text;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.osgi.framework.FrameworkUtil;
import org.patina.lang.ide.Outline;
import org.patina.lang.problem.Problem;
import org.patina.workbench.Icons;

/** The icon of each kind of entry. They are shared, so not to be disposed. */
final class Pictures {
  private Pictures() {}

  static Image of(Problem problem) {
    return own(problem.isError() ? "error" : "warning");
  }

  static Image of(Outline.Kind kind) {
    return switch (kind) {
      case PARAMETER -> Icons.image("parameter");
      case COMPONENT -> Icons.image("component");
      case STATE -> Icons.image("state");
      case FAILED_STATE -> Icons.image("failed");
      case TRANSITION -> Icons.image("transition");
      case INSPECTION -> Icons.image("inspect");
      case REPAIR -> Icons.image("repair");
      case REPLACEMENT -> Icons.image("replace");
      case SYSTEM -> Icons.image("system");
      case PART -> Icons.image("part");
      case STUDY -> Icons.image("study");
      case POLICY -> Icons.image("policy");
      case DATA -> Icons.image("text");
      case FUNCTION -> own("function");
      case STRATEGY -> own("strategy");
    };
  }

  static Image of(ContentAssistEntry entry) {
    return switch (entry.getKind()) {
      case ContentAssistEntry.KIND_VARIABLE, ContentAssistEntry.KIND_PROPERTY ->
          Icons.image("parameter");
      case ContentAssistEntry.KIND_VALUE ->
          Icons.image(entry.getDescription().startsWith("failed") ? "failed" : "state");
      case ContentAssistEntry.KIND_REFERENCE ->
          Icons.image(
              switch (entry.getDescription()) {
                case "inspection" -> "inspect";
                case "repair" -> "repair";
                case "replacement" -> "replace";
                case "system", "part" -> entry.getDescription();
                default -> "component";
              });
      case ContentAssistEntry.KIND_FUNCTION -> own("function");
      case ContentAssistEntry.KIND_METHOD -> own("strategy");
      case ContentAssistEntry.KIND_SNIPPET -> own("template");
      default -> own("keyword");
    };
  }

  /** From this bundle's {@code icons} folder. */
  static Image own(String name) {
    String key = "org.patina.text." + name;
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.getDescriptor(key) == null) {
      images.put(
          key,
          ImageDescriptor.createFromURL(
              FrameworkUtil.getBundle(Pictures.class).getEntry("icons/" + name + ".svg")));
    }
    return images.get(key);
  }
}
