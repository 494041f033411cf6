package org.patina.sirius.description;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sirius finds a misspelt name only when it needs it, and then merely logs it. */
class DescriptionTest {
  private static final String ODESIGN = "description/patina.odesign";
  private static final Path TESTS =
      Path.of(System.getProperty("patina.root"), "tests", "org.patina.sirius.tests", "src");

  private static String read(String file) throws IOException {
    return Files.readString(Description.BUNDLE.resolve(file));
  }

  @Test
  void allThatTheViewpointNamesExistsAndEveryServiceIsUsed() throws IOException {
    var description = new Description(read(ODESIGN));

    assertThat(description.faults).isEmpty();
    assertThat(description.services.unused()).isEmpty();
  }

  @Test
  void allThatTheBundleRegistersExistsAndIsShipped() throws IOException {
    assertThat(new Description(read("plugin.xml")).faults).isEmpty();
    assertThat(read("src/org/patina/sirius/Registration.java"))
        .contains("\"org.patina.sirius/" + ODESIGN + "\"");
    assertThat(read("build.properties")).contains("plugin.xml", "description/", "icons/");
  }

  /** A service {@code Tools.erase} is called as {@code tools.erase(...)} in {@code ToolsTest}. */
  @Test
  void everyServiceHasATest() throws IOException {
    var services = new Description(read(ODESIGN)).services.all();

    assertThat(services).isNotEmpty();
    for (Method service : services) {
      Class<?> owner = service.getDeclaringClass();
      String test =
          Files.readString(TESTS.resolve(owner.getName().replace('.', '/') + "Test.java"));
      String call = owner.getSimpleName().toLowerCase(Locale.ROOT) + "." + service.getName() + "(";
      assertThat(test.contains(call)).as("%sTest calls %s)", owner.getSimpleName(), call).isTrue();
    }
  }

  @Test
  void aServiceThatNothingCallsIsFound() throws IOException {
    String without = read(ODESIGN).replace(".addParameter()", "");

    assertThat(new Description(without).services.unused()).containsExactly("addParameter");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          domainClass="model::Transition" | domainClass="model::Transit"      | no class model::Transit
          domainClass="model::Assembly"   | domainClass="modle::Assembly"     | no class modle::Assembly
          oclIsKindOf(model::Repair)      | oclIsKindOf(model::Repare)        | no class model::Repare
          aql:self.components             | aql:self.component                | no feature component in Model
          aql:self.components             | aql:self.states                   | no feature states in Model
          aql:self.components             | aql:self.studies                  | Study[] is never a Component
          self.parts.component            | self.parts.asset                  | no feature asset in Part[]
          (model::State).failed           | (model::Study).failed             | no feature failed in Study
          self.target.errors()            | self.targte.errors()              | no feature targte in View
          aql:container.addStudy()        | aql:contianer.addStudy()          | no variable contianer
          aql:container.addStudy()        | aql:element.addStudy()            | no variable element
          aql:self.tip()                  | aql:element.tip()                 | no variable element
          <variables name="root"/>        | <variables name="container"/>     | no variable root
          mask="{0}"                      | mask="{1}"                        | no variable arg0
          self.caption()                  | self.captoin()                    | no service captoin
          addState(false)                 | addState()                        | no service addState[EObject]
          addState(false)                 | addState('false')                 | no service addState[EObject, String]
          aql:self.components             | aql:self.drawnStates()            | no service drawnStates[Model]
          addAction('REPAIR')             | addAction('REPARE')               | addAction does not know REPARE
          addComponent('WEAR')            | addComponent('wear')              | addComponent does not know wear
          piece('decision')               | piece('decison')                  | piece does not know decison
          pieces('line.')                 | pieces('lines.')                  | pieces does not know lines.
          shade('ink', 2)                 | shade('ink', 3)                   | shade does not know 3
          aql:self.isErasable()           | aql:self.caption()                | needs Boolean, not String
          services.Typing                 | services.Typeing                  | no Java class
          icons/solve.png                 | icons/slove.png                   | no icon
          @entries[name='Ink']            | @entries[name='Inc']              | nothing at @entries[name='Inc']
          @ownedTools[name='MoveEnd']     | @ownedTools[name='MoveEnds']      | nothing at @ownedTools[name='MoveEnds']
          @ownedTools[name='Type']        | @ownedTools[name='Delete']        | cannot be a DeleteElementDescription
          Mappings name="RunningCost"     | Mappings name="Running"           | nothing at @subContainerMappings
          urn:patina:model:1              | urn:patina:model:2                | no metamodel
          aql:self.studies                | aq:self.studies                   | not AQL
          aql:self.studies                | aql:self.studies->reverse()       | not understood: reverse
          aql:self.studies                | aql:self.studies self             | not understood: self
          headerLabelExpression           | headerLableExpression             | no scope is known
          """)
  void aMisspellingInTheViewpointIsFound(String right, String wrong, String fault)
      throws IOException {
    assertFound(ODESIGN, right, wrong, fault);
  }

  @ParameterizedTest
  @CsvSource({
    "sirius.Registration, sirius.Registraton, no Java class",
    "sirius.ResourceFactory, sirius.Registration, not a factory",
    "sirius.ResourceFactory, sirius.resource.Piece, no public constructor",
    "model.PatinaPackage, model.PatinaFactory, not the package",
    "urn:patina:model:1, urn:patina:1, no metamodel"
  })
  void aMisspellingInTheRegistrationIsFound(String right, String wrong, String fault)
      throws IOException {
    assertFound("plugin.xml", right, wrong, fault);
  }

  private static void assertFound(String file, String right, String wrong, String fault)
      throws IOException {
    assertThat(read(file).contains(right)).as("%s holds %s", file, right).isTrue();
    assertThat(new Description(read(file).replace(right, wrong)).faults)
        .anyMatch(it -> it.contains(fault));
  }
}
