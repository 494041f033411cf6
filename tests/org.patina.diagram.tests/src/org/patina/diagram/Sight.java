package org.patina.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.patina.diagram.scene.Colour;
import org.patina.diagram.scene.Shape;

/** How colours look: contrast as WCAG 2 defines it, and distance in CIELAB. */
enum Sight {
  NORMAL(1, 0, 0, 0, 1, 0, 0, 0, 1),
  // The matrices of Machado, Oliveira and Fernandes (2009) for full severity, on linear RGB.
  PROTANOPIA(
      0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998),
  DEUTERANOPIA(
      0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881),
  TRITANOPIA(
      1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.303900);

  private final List<Double> matrix;

  Sight(double... matrix) {
    this.matrix = DoubleStream.of(matrix).boxed().toList();
  }

  /** The texts with less than 4.5 to 1 against the last plate that was painted below them. */
  static List<String> faintWords(Drawn drawn) {
    List<Shape.Plate> plates = new ArrayList<>();
    List<String> faint = new ArrayList<>();
    for (Shape shape : drawn.shapes()) {
      if (shape instanceof Shape.Plate plate && plate.fill().isPresent()) {
        plates.add(0, plate);
      } else if (shape instanceof Shape.Words words) {
        Colour below =
            plates.stream()
                .filter(plate -> plate.box().contains(words.box().centre()))
                .findFirst()
                .flatMap(Shape.Plate::fill)
                .orElse(drawn.scene().background());
        if (NORMAL.contrast(words.colour(), below) < 4.5) {
          faint.add(words.text() + " " + NORMAL.contrast(words.colour(), below));
        }
      }
    }
    return faint;
  }

  double contrast(Colour one, Colour other) {
    double ratio = (xyz(one)[1] + 0.05) / (xyz(other)[1] + 0.05);
    return Math.max(ratio, 1 / ratio);
  }

  /** About 2 is just noticeable. */
  double distance(Colour one, Colour other) {
    double[] first = lab(one);
    double[] second = lab(other);
    return Math.sqrt(
        IntStream.range(0, 3).mapToDouble(at -> Math.pow(first[at] - second[at], 2)).sum());
  }

  private double[] lab(Colour colour) {
    double[] root =
        DoubleStream.of(xyz(colour))
            .map(it -> it > 0.008856 ? Math.cbrt(it) : 7.787 * it + 16.0 / 116)
            .toArray();
    return new double[] {116 * root[1] - 16, 500 * (root[0] - root[1]), 200 * (root[1] - root[2])};
  }

  /** Relative to white. */
  private double[] xyz(Colour colour) {
    double[] linear =
        DoubleStream.of(colour.red(), colour.green(), colour.blue())
            .map(it -> it / 255)
            .map(it -> it <= 0.04045 ? it / 12.92 : Math.pow((it + 0.055) / 1.055, 2.4))
            .toArray();
    double[] seen =
        IntStream.range(0, 3)
            .mapToDouble(
                row ->
                    IntStream.range(0, 3)
                        .mapToDouble(at -> matrix.get(3 * row + at) * linear[at])
                        .sum())
            .map(it -> Math.max(0, Math.min(1, it)))
            .toArray();
    return new double[] {
      (0.4124 * seen[0] + 0.3576 * seen[1] + 0.1805 * seen[2]) / 0.9505,
      0.2126 * seen[0] + 0.7152 * seen[1] + 0.0722 * seen[2],
      (0.0193 * seen[0] + 0.1192 * seen[1] + 0.9505 * seen[2]) / 1.089
    };
  }
}
