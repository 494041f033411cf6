package org.patina.diagram;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.patina.diagram.scene.Box;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Point;
import org.patina.diagram.scene.Scene;
import org.patina.diagram.scene.Shape;
import org.patina.engine.Refusal;

/** Paints a scene with Java2D. No other class needs AWT, which some Javas lack. */
final class Png {
  private static final double SCALE = 2;
  private static final double SMALLEST_SCALE = 0.5;
  private static final double MOST_PIXELS = 32e6;
  private static final double LONGEST_SIDE = 16_000;

  private final Graphics2D graphics;
  private final Font font =
      Stream.of("Liberation Sans", "Arial", "Helvetica")
          .map(family -> new Font(family, Font.PLAIN, 1))
          .filter(it -> it.getFamily(Locale.ROOT).equals(it.getName()))
          .findFirst()
          .orElseGet(() -> new Font(Font.SANS_SERIF, Font.PLAIN, 1));

  private Png(Graphics2D graphics) {
    this.graphics = graphics;
  }

  static byte[] of(Scene scene) {
    Box bounds = scene.bounds();
    double scale =
        Math.min(
            Math.min(SCALE, LONGEST_SIDE / Math.max(bounds.width(), bounds.height())),
            Math.sqrt(MOST_PIXELS / bounds.width() / bounds.height()));
    if (scale < SMALLEST_SCALE) {
      throw new Refusal(
          "The picture is too large for a PNG that could be read. Save it as SVG, or move its states closer together.");
    }
    var image =
        new BufferedImage(
            (int) (bounds.width() * scale),
            (int) (bounds.height() * scale),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    try {
      graphics.setRenderingHints(
          Map.of(
              RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON,
              RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON,
              RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON,
              RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE));
      graphics.scale(scale, scale);
      graphics.translate(-bounds.x(), -bounds.y());
      var png = new Png(graphics);
      png.paint(Shapes.plate(bounds.grown(1), 0, scene.background()));
      scene.figures().forEach(figure -> figure.shapes().forEach(png::paint));
    } finally {
      graphics.dispose();
    }
    var bytes = new ByteArrayOutputStream();
    try (var stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return bytes.toByteArray();
  }

  private void paint(Shape shape) {
    if (shape instanceof Shape.Plate plate) {
      Box box = plate.box();
      double arc = 2 * plate.radius();
      paint(
          new RoundRectangle2D.Double(box.x(), box.y(), box.width(), box.height(), arc, arc),
          plate.fill(),
          plate.pen());
    } else if (shape instanceof Shape.Trace trace) {
      paint(path(trace), trace.fill(), trace.pen());
    } else if (shape instanceof Shape.Words words) {
      write(words);
    }
  }

  private void paint(java.awt.Shape outline, Optional<Colour> fill, Optional<Shape.Pen> pen) {
    if (fill.isPresent()) {
      graphics.setColor(new Color(fill.get().rgb()));
      graphics.fill(outline);
    }
    if (pen.isPresent()) {
      float[] dashes =
          switch (pen.get().dash()) {
            case SOLID -> null;
            case DASHED -> new float[] {6, 4};
            case DOTTED -> new float[] {2, 3};
          };
      graphics.setColor(new Color(pen.get().colour().rgb()));
      graphics.setStroke(
          new BasicStroke(
              (float) pen.get().width(),
              BasicStroke.CAP_BUTT,
              BasicStroke.JOIN_ROUND,
              1,
              dashes,
              0));
      graphics.draw(outline);
    }
  }

  private static Path2D path(Shape.Trace trace) {
    List<Point> points = trace.points();
    var path = new Path2D.Double();
    path.moveTo(points.get(0).x(), points.get(0).y());
    for (int at = 1; at < points.size(); at += trace.curved() ? 3 : 1) {
      Point next = points.get(at);
      if (trace.curved()) {
        Point control = points.get(at + 1);
        Point end = points.get(at + 2);
        path.curveTo(next.x(), next.y(), control.x(), control.y(), end.x(), end.y());
      } else {
        path.lineTo(next.x(), next.y());
      }
    }
    if (trace.fill().isPresent()) {
      path.closePath();
    }
    return path;
  }

  private void write(Shape.Words words) {
    // A named font has no stand-ins for the letters that it lacks, but Java's own has.
    Font family =
        font.canDisplayUpTo(words.text()) < 0 ? font : new Font(Font.SANS_SERIF, Font.PLAIN, 1);
    Font sized = family.deriveFont(words.bold() ? Font.BOLD : Font.PLAIN, (float) words.size());
    double width = sized.getStringBounds(words.text(), graphics.getFontRenderContext()).getWidth();
    Box box = words.box();
    double squeeze = width > box.width() ? box.width() / width : 1;
    double spare = box.width() - squeeze * width;
    double indent =
        switch (words.align()) {
          case LEFT -> 0;
          case CENTRE -> spare / 2;
          case RIGHT -> spare;
        };
    AffineTransform before = graphics.getTransform();
    graphics.translate(box.x() + indent, box.centre().y() + Svg.BASELINE * words.size());
    graphics.scale(squeeze, 1);
    graphics.setFont(sized);
    graphics.setColor(new Color(words.colour().rgb()));
    graphics.drawString(words.text(), 0, 0);
    graphics.setTransform(before);
  }
}
