package org.patina.lang.validation;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LineAndColumn;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.patina.engine.solving.Strategies;
import org.patina.engine.strategy.Declaration;
import org.patina.lang.Document;
import org.patina.lang.Language;
import org.patina.lang.problem.Problem;
import org.patina.lang.problem.Span;
import org.patina.lang.problem.TextFault;

/** Gives Xtext's own tools the problems of a resource's text, as the command line words them. */
public final class ResourceValidator implements IResourceValidator {
  /**
   * The load option of a resource set that holds its {@link Strategies}. Without it, those on the
   * class path count.
   */
  public static final String STRATEGIES = "org.patina.strategies";

  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
    if (!(resource instanceof XtextResource read) || read.getParseResult() == null) {
      return List.of();
    }
    INode root = read.getParseResult().getRootNode();
    // Read afresh, since the resource may hold half a model.
    Document document = Language.parse(root.getText());
    List<Declaration> strategies = strategies(resource).declarations();
    return Stream.concat(
            document.syntaxProblems().stream(),
            document.model().stream()
                .flatMap(model -> Validator.check(model, strategies, Map.of()).stream()))
        .map(problem -> issue(problem, resource, root))
        .toList();
  }

  private static Strategies strategies(Resource resource) {
    return resource.getResourceSet() != null
            && resource.getResourceSet().getLoadOptions().get(STRATEGIES)
                instanceof Strategies given
        ? given
        : Strategies.installed();
  }

  private static Issue issue(Problem problem, Resource resource, INode root) {
    Span span = problem.span();
    LineAndColumn start = NodeModelUtils.getLineAndColumn(root, span.offset());
    LineAndColumn end = NodeModelUtils.getLineAndColumn(root, span.offset() + span.length());
    var part =
        NodeModelUtils.findActualSemanticObjectFor(
            NodeModelUtils.findLeafNodeAtOffset(root, span.offset()));
    var issue = new Issue.IssueImpl();
    issue.setSeverity(problem.isError() ? Severity.ERROR : Severity.WARNING);
    issue.setType(CheckType.FAST);
    issue.setCode(problem.code());
    issue.setMessage(problem.message());
    issue.setSyntaxError(
        Stream.of(TextFault.values()).anyMatch(fault -> fault.code().equals(problem.code())));
    issue.setUriToProblem(part == null ? resource.getURI() : EcoreUtil.getURI(part));
    issue.setOffset(span.offset());
    issue.setLength(span.length());
    issue.setLineNumber(start.getLine());
    issue.setColumn(start.getColumn());
    issue.setLineNumberEnd(end.getLine());
    issue.setColumnEnd(end.getColumn());
    return issue;
  }
}
