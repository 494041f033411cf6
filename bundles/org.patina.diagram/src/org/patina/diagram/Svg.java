package org.patina.diagram;

import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Figure;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Scene;
import org.patina.diagram.scene.Shape;

/** Writes a scene as SVG, one shape a line, with its text as text. */
public final class Svg {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";

  /** How far below the middle of a line of Arial its letters stand, in font sizes. */
  static final double BASELINE = 0.347;

  private final XMLStreamWriter out;

  private final boolean inline;

  private Svg(XMLStreamWriter out, boolean inline) {
    this.out = out;
    this.inline = inline;
  }

  static String of(Scene scene) {
    return of(scene, false) + "\n";
  }

  /**
   * An element for an HTML page, with no prolog, no ids and no line breaks between shapes.
   *
   * @param alternative what it shows, for those who cannot see it
   */
  public static String inline(Scene scene, String alternative) {
    return of(new Scene(alternative, scene.bounds(), scene.background(), scene.figures()), true);
  }

  private static String of(Scene scene, boolean inline) {
    var text = new StringWriter();
    try {
      new Svg(XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text), inline)
          .write(scene);
    } catch (XMLStreamException impossible) {
      throw new IllegalStateException(impossible);
    }
    return text.toString();
  }

  private void write(Scene scene) throws XMLStreamException {
    Box bounds = scene.bounds();
    if (!inline) {
      out.writeStartDocument("UTF-8", "1.0");
    }
    newLine();
    out.writeStartElement("svg");
    out.writeDefaultNamespace(NAMESPACE);
    set("width", bounds.width());
    set("height", bounds.height());
    out.writeAttribute(
        "viewBox",
        DoubleStream.of(bounds.x(), bounds.y(), bounds.width(), bounds.height())
            .mapToObj(Svg::number)
            .collect(Collectors.joining(" ")));
    out.writeAttribute("font-family", "Arial, 'Liberation Sans', Helvetica, sans-serif");
    out.writeAttribute("stroke-linejoin", "round");
    out.writeAttribute("role", "img");
    if (inline) {
      // A title would pop up wherever the mouse rests, and repeat the caption.
      out.writeAttribute("aria-label", Source.plain(scene.title()));
    } else {
      title(scene.title());
    }
    write(Shapes.plate(bounds, 0, scene.background()));
    for (Figure figure : scene.figures()) {
      boolean tipped = !figure.tip().isEmpty();
      if (tipped) {
        newLine();
        out.writeStartElement("g");
        title(figure.tip());
      }
      for (Shape shape : figure.shapes()) {
        write(shape);
      }
      if (tipped) {
        out.writeEndElement();
      }
    }
    newLine();
    out.writeEndDocument();
    out.close();
  }

  private void newLine() throws XMLStreamException {
    if (!inline) {
      out.writeCharacters("\n");
    }
  }

  private void title(String text) throws XMLStreamException {
    out.writeStartElement("title");
    out.writeCharacters(text.lines().map(Source::printable).collect(Collectors.joining("\n")));
    out.writeEndElement();
  }

  private void write(Shape shape) throws XMLStreamException {
    newLine();
    if (shape instanceof Shape.Plate plate) {
      Box box = plate.box();
      out.writeEmptyElement("rect");
      set("x", box.x());
      set("y", box.y());
      set("width", box.width());
      set("height", box.height());
      if (plate.radius() > 0) {
        set("rx", plate.radius());
      }
      paint(plate.fill(), plate.pen());
    } else if (shape instanceof Shape.Trace trace) {
      out.writeEmptyElement("path");
      out.writeAttribute("d", inline && !trace.curved() ? briefPath(trace) : path(trace));
      paint(trace.fill(), trace.pen());
    } else if (shape instanceof Shape.Words words) {
      text(words);
    }
  }

  private void text(Shape.Words words) throws XMLStreamException {
    Box box = words.box();
    out.writeStartElement("text");
    switch (words.align()) {
      case LEFT -> set("x", box.x());
      case CENTRE -> {
        set("x", box.centre().x());
        out.writeAttribute("text-anchor", "middle");
      }
      case RIGHT -> {
        set("x", box.right());
        out.writeAttribute("text-anchor", "end");
      }
    }
    set("y", box.centre().y() + BASELINE * words.size());
    set("font-size", words.size());
    if (words.bold()) {
      out.writeAttribute("font-weight", "bold");
    }
    out.writeAttribute("fill", hex(words.colour()));
    out.writeCharacters(Source.printable(words.text()));
    out.writeEndElement();
  }

  private static String path(Shape.Trace trace) {
    var path = new StringBuilder();
    for (int at = 0; at < trace.points().size(); at++) {
      Point point = trace.points().get(at);
      path.append(at == 0 ? "M" : at > 1 ? " " : trace.curved() ? "C" : "L");
      path.append(number(point.x())).append(',').append(number(point.y()));
    }
    return path + (trace.fill().isPresent() ? "Z" : "");
  }

  /** Bars and steps take half the bytes with the commands for level and upright lines. */
  private static String briefPath(Shape.Trace trace) {
    var path = new StringBuilder();
    String lastX = "";
    String lastY = "";
    for (Point point : trace.points()) {
      String x = number(point.x());
      String y = number(point.y());
      if (x.equals(lastX)) {
        path.append('V').append(y);
      } else if (y.equals(lastY)) {
        path.append('H').append(x);
      } else {
        path.append(path.isEmpty() ? 'M' : 'L').append(x).append(',').append(y);
      }
      lastX = x;
      lastY = y;
    }
    return path + (trace.fill().isPresent() ? "Z" : "");
  }

  private void paint(Optional<Colour> fill, Optional<Shape.Pen> pen) throws XMLStreamException {
    out.writeAttribute("fill", fill.map(Svg::hex).orElse("none"));
    if (pen.isPresent()) {
      out.writeAttribute("stroke", hex(pen.get().colour()));
      set("stroke-width", pen.get().width());
      if (pen.get().dash() != Shape.Dash.SOLID) {
        out.writeAttribute(
            "stroke-dasharray", pen.get().dash() == Shape.Dash.DASHED ? "6 4" : "2 3");
      }
    }
  }

  private void set(String name, double value) throws XMLStreamException {
    out.writeAttribute(name, number(value));
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }

  private static String hex(Colour colour) {
    return "#" + HexFormat.of().toHexDigits(colour.rgb(), 6);
  }
}
