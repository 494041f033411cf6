package org.patina.lang.ide;

import java.util.List;
import java.util.Map;
import org.patina.lang.syntax.Role;
import org.patina.model.PatinaPackage.Literals;

/** What completion writes for a keyword that opens a block, or a line of several parts. */
final class Templates {
  /**
   * Text with gaps.
   *
   * @param detail tells it from others for the same keyword
   * @param text has each gap as {@code <words>}, a tab for each level of indentation, and a {@code
   *     |} where the caret ends up; {@code COMPONENT} and {@code OUTCOME} stand for what depends on
   *     the model
   */
  record Template(String detail, String text) {}

  /** With a class of the metamodel before it, a phrase holds only there. */
  private static final Map<String, List<Template>> BY_PHRASE =
      Map.ofEntries(
          one("model", "\"<Title>\""),
          one("currency", "\"<EUR>\""),
          one("param", "<name> = <value>"),
          one("def", "<name>(<x>) = <formula>"),
          Map.entry(
              "component",
              List.of(
                  new Template(
                      "with states",
                      "<Name> {\n\tstate New\n\tstate Worn\n\tfailed state Broken\n\n\tNew -> Worn rate <0.01>\n\tWorn -> Broken rate <0.02>\n\n\treplace Renew { cost <1000> }|\n}"),
                  new Template(
                      "with wear",
                      "<Name> {\n\twear gamma(shape = <0.5> * age, scale = <1>)\n\tfails at <10>\n\n\treplace Renew { cost <1000> }|\n}"),
                  new Template(
                      "with a lifetime",
                      "<Name> {\n\tlifetime weibull(shape = <2>, scale = <1000>)\n\n\treplace Renew { cost <1000> }|\n}"),
                  new Template("empty", "<Name> {\n\t|\n}"))),
          one("study", "<Plan> of <COMPONENT> {\n\tminimize average cost|\n}"),
          one("system", "<Line> {\n\tpart <Head>: <COMPONENT>\n\tsetup cost <500>|\n}"),
          one("part", "<Name>: <COMPONENT>"),
          one("minimize total cost over", "<20>"),
          one("ConditionRule.with", "<1> to <3> steps left"),
          one("PartRule.when", "stopped"),
          one("used", "<4000> <hours> per <year>"),
          one("failure", "{ cost <0> }"),
          one("inspect", "<Check> {\n\tcost <0>\n\ttakes <0>|\n}"),
          one("repair", "<Mend> {OUTCOME\n\tcost <0>\n\ttakes <0>|\n}"),
          one("replace", "<Renew> {\n\tcost <0>\n\ttakes <0>|\n}"),
          one("setting", "<name> in [<0>, <1>]"),
          one("at most", "<3> times"),
          one("minimize discounted cost", "at <5>% per <year>"),
          Map.entry(
              "data",
              List.of(
                  new Template(
                      "of inspections",
                      "<Visits> of <COMPONENT> {\n\tfile \"<visits.csv>\"\n\tcolumns(asset = \"<Asset>\", age = \"<Age>\", condition = \"<Condition>\")|\n}"),
                  new Template(
                      "of lifetimes",
                      "<Lives> of <COMPONENT> {\n\tfile \"<lives.csv>\"\n\tcolumns(age = \"<Age>\", failed = \"<Failed>\")|\n}"))),
          one("file", "\"<visits.csv>\""),
          one("sheet", "\"<Name>\""),
          one("years", "<2000> to <2020>"),
          one("missing", "\"<n/a>\""),
          one("codes", "{ \"<1>\": <State> }"),
          one("ranges", "{ <0> to <100>: <State> }"),
          one("policy", "<Today> {\n\t|\n}"));

  private Templates() {}

  /** What follows the keyword; none if the keyword alone is written. */
  static List<Template> after(Role keyword) {
    return keyword.isIn(Literals.SOLVED)
        ? List.of()
        : BY_PHRASE.getOrDefault(
            keyword.owner().getName() + "." + keyword.phrase(),
            BY_PHRASE.getOrDefault(keyword.phrase(), List.of()));
  }

  private static Map.Entry<String, List<Template>> one(String phrase, String text) {
    return Map.entry(phrase, List.of(new Template("", text)));
  }
}
