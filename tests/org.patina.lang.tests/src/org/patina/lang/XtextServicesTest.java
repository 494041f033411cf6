package org.patina.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.TextRegionAccessBuilder;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.Issue;
import org.junit.jupiter.api.Test;
import org.patina.model.Model;
import org.patina.model.PatinaFactory;

/** What tools that know only Xtext get from the language. */
class XtextServicesTest {
  private static XtextResource resource(String text) {
    return (XtextResource) Language.parse(text).model().orElseThrow().eResource();
  }

  private static List<Issue> issues(XtextResource resource) {
    return resource
        .getResourceServiceProvider()
        .getResourceValidator()
        .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl);
  }

  @Test
  void anIssueHasTheCodeThePlaceAndThePart() {
    XtextResource resource = resource("param a = 1\nparam b = 2 * c");
    assertThat(issues(resource))
        .singleElement()
        .satisfies(
            issue -> {
              assertThat(issue.getCode()).isEqualTo("unknown-name");
              assertThat(List.of(issue.getLineNumber(), issue.getColumn(), issue.getLength()))
                  .containsExactly(2, 15, 1);
              assertThat(resource.getEObject(issue.getUriToProblem().fragment()).eClass().getName())
                  .isEqualTo("Reference");
            });
  }

  @Test
  void aSyntaxErrorIsWordedForUsers() throws IOException {
    XtextResource resource = resource("");
    resource.reparse("param a = 0,5");
    assertThat(issues(resource))
        .singleElement()
        .matches(Issue::isSyntaxError)
        .extracting(Issue::getCode)
        .isEqualTo("decimal-comma");
  }

  @Test
  void theFormatterChangesOnlyWhiteSpace() {
    XtextResource resource = resource("param  a=1 // kept\ncomponent C{\nstate A\n}");
    var services = resource.getResourceServiceProvider();
    ITextRegionAccess regions =
        services.get(TextRegionAccessBuilder.class).forNodeModel(resource).create();
    FormatterRequest request = services.get(FormatterRequest.class).setTextRegionAccess(regions);
    assertThat(
            regions.getRewriter().renderToString(services.get(IFormatter2.class).format(request)))
        .matches("param a = 1 // kept\n+component C \\{\n  state A\n}\n");
  }

  @Test
  void aPartAddedToTheModelIsWrittenOnItsOwnLine() {
    XtextResource resource = resource("component C {\n  state A\n}\n");
    Model model = (Model) resource.getContents().get(0);
    var state = PatinaFactory.eINSTANCE.createState();
    state.setName("B");
    model.getComponents().get(0).getStates().add(state);
    assertThat(
            resource
                .getSerializer()
                .serialize(model, SaveOptions.newBuilder().format().getOptions()))
        .isEqualTo("component C {\n  state A\n  state B\n}\n");
  }
}
