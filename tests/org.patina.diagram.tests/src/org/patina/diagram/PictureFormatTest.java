package org.patina.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Scene;
import org.patina.engine.Refusal;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** The files, read back by Java's own parsers. */
class PictureFormatTest {
  private static Element svg(Scene scene) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(PictureFormat.SVG.bytes(scene)))
        .getDocumentElement();
  }

  private static List<Node> all(Element root, String tag) {
    NodeList found = root.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(found::item).toList();
  }

  private static BufferedImage png(Scene scene) throws IOException {
    try {
      return ImageIO.read(new ByteArrayInputStream(PictureFormat.PNG.bytes(scene)));
    } catch (Refusal refusal) {
      Assumptions.assumeFalse(refusal.reason().contains("no fonts"), refusal.reason());
      throw refusal;
    }
  }

  @Test
  void svgKeepsTextAsTextUnderATitle() throws Exception {
    Element svg = svg(Drawn.of(Drawn.example("pump")).scene());
    assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
    assertThat(all(svg, "title").get(0).getTextContent()).isEqualTo("Pump: Cooling water pump");
    assertThat(all(svg, "text")).map(Node::getTextContent).contains("Broken", "0.010", "1.2 hours");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "</text><script>alert(1)</script>",
        "a & b ]]> &lt; <!--",
        "' onload='x",
        "泵 😀 مضخة"
      })
  void markupInATitleStaysText(String title) throws Exception {
    Element svg =
        svg(
            Drawn.of(
                    "model \""
                        + title
                        + "\" currency \""
                        + title
                        + "\" component C { state A { running cost 1 } }")
                .scene());
    assertThat(all(svg, "text")).map(Node::getTextContent).contains(title);
    assertThat(all(svg, "*"))
        .map(Node::getNodeName)
        .isSubsetOf("title", "g", "rect", "path", "text");
  }

  @Test
  void whatXmlForbidsIsLeftOutAndLongTitlesAreCut() throws Exception {
    String title = "a\u0001b\u202Ec\uFFFF" + "😀".repeat(5000);
    Drawn drawn = Drawn.of("model \"x" + title + "\" component C { state A }");
    assertThat(all(svg(drawn.scene()), "title").get(0).getTextContent())
        .startsWith("C: xa b c ")
        .hasSizeLessThan(500);
    assertThat(Tidiness.faults(drawn)).isEmpty();
  }

  @Test
  void pngHasTwiceThePixels() throws IOException {
    Drawn drawn = Drawn.of(Drawn.example("pump"), Optional.empty(), new Look(true, true));
    Box bounds = drawn.scene().bounds();
    BufferedImage image = png(drawn.scene());
    assertThat(image.getWidth()).isEqualTo((int) (2 * bounds.width()));
    assertThat(new Colour(image.getRGB(0, 0) & 0xFFFFFF)).isEqualTo(Palette.DARK.paper());
    Box broken = drawn.node("Broken").box();
    int inside =
        image.getRGB(
            (int) (2 * (broken.x() + 10 - bounds.x())), (int) (2 * (broken.y() + 10 - bounds.y())));
    assertThat(new Colour(inside & 0xFFFFFF)).isEqualTo(Palette.DARK.failed());
  }

  @Test
  void aLargePngIsScaledDownAndAVastOneRefused() throws IOException {
    assertThat(png(new Scene("", new Box(0, 0, 16_000, 20), new Colour(0), List.of())).getWidth())
        .isEqualTo(16_000);
    assertThatThrownBy(
            () ->
                PictureFormat.PNG.bytes(
                    new Scene("", new Box(0, 0, 1e6, 1e6), new Colour(0), List.of())))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("SVG");
  }

  @Test
  void theTableOfWidthsIsThatOfTheFont() throws IOException {
    png(new Scene("", new Box(0, 0, 1, 1), new Colour(0), List.of()));
    for (boolean bold : List.of(false, true)) {
      var font = new Font("Liberation Sans", bold ? Font.BOLD : Font.PLAIN, 1000);
      Assumptions.assumeTrue(font.getFamily(Locale.ROOT).equals("Liberation Sans"));
      for (int letter :
          IntStream.concat(IntStream.rangeClosed(' ', '~'), "éÖñ…".chars()).toArray()) {
        String text = Character.toString(letter);
        assertThat(new Type(1000, bold).width(text))
            .as(text)
            .isCloseTo(
                font.getStringBounds(text, new FontRenderContext(null, true, true)).getWidth(),
                within(1.0));
      }
    }
  }
}
